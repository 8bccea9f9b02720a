package io.geodesica;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.geodesica.manifold.geometry.Conventions;
import io.geodesica.manifold.geometry.Format;
import io.geodesica.manifold.geometry.Manifold;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final List<String> LAYERS =
      List.of(
          "formula",
          "numerics",
          "manifold",
          "curvature",
          "statistics",
          "analysis",
          "landmarks",
          "report");

  private static final List<String> ROOMS =
      Stream.of(
              "geometry",
              "algebra",
              "morphometrics",
              "generic",
              "formulas",
              "symmetric",
              "quotient",
              "product",
              "columns",
              "format")
          .map(name -> "manifold." + name)
          .toList();

  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.geodesica");

  @Test
  void eachLayerUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAnyPackage("io.geodesica", "io.geodesica." + LAYERS.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(i + 1, LAYERS.size())))
          .check(CORE);
    }
  }

  @Test
  void theHelpersOfAnalysesAndReportsUseOnlyThoseBeforeThem() {
    requireOrder(
        "analysis.messages",
        "analysis.output",
        "analysis.rows",
        "analysis.series",
        "analysis.classes",
        "analysis.pga");
    requireOrder("analysis.rows", "analysis.design", "analysis.anova");
    requireOrder("report.page", "report.scenery", "report.view");
    noClasses()
        .that()
        .resideInAPackage("io.geodesica.analysis.*")
        .should()
        .dependOnClassesThat()
        .haveSimpleNameEndingWith("Analysis")
        .check(CORE);
  }

  @Test
  void statisticsKnowNoParticularManifold() {
    List<String> particular =
        ROOMS.stream().filter(room -> !room.matches(".*(geometry|columns)")).toList();
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of("curvature", "statistics", "analysis")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(particular))
        .check(CORE);
  }

  @Test
  void eachPackageOfManifoldsUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < ROOMS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(ROOMS.subList(i, i + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(ROOMS.subList(i + 1, ROOMS.size())))
          .orShould()
          .dependOnClassesThat()
          .resideInAPackage("io.geodesica.manifold")
          .check(CORE);
    }
  }

  @Test
  void geometriesKnowNothingOfColumns() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(ROOMS.subList(1, ROOMS.indexOf("manifold.columns"))))
        .and()
        .resideOutsideOfPackage("..formulas")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Format.class, Manifold.class, Conventions.class)
        .check(CORE);
  }

  private static void requireOrder(String... names) {
    for (int i = 0; i < names.length - 1; i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(List.of(names[i])))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(List.of(names).subList(i + 1, names.length)))
          .check(CORE);
    }
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "io.geodesica." + name + "..").toArray(String[]::new);
  }
}
