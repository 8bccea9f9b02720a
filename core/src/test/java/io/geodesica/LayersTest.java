package io.geodesica;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final List<String> LAYERS =
      List.of("formula", "numerics", "manifold", "curvature", "statistics", "analysis", "report");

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
  void statisticsKnowNoParticularManifold() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of("curvature", "statistics", "analysis")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(List.of("manifold.typed", "manifold.builtin")))
        .check(CORE);
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "io.geodesica." + name + "..").toArray(String[]::new);
  }
}
