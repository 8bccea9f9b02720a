package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The example workflows, as a user imports and runs them. */
class ExampleChecks {
  private static final Path FOLDER = Project.file("examples/workflows");

  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString().replace(".knwf", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void importsAndRunsWithoutAWarning(String name) throws Exception {
    try (Workflow workflow = example(name)) {
      assertThat(workflow.annotations())
          .as("where the data come from")
          .anyMatch(text -> text.contains("generated") || text.contains("data/NOTICE.txt"));
      for (Node node : workflow.nodes()) {
        assertThat(node.message()).as("%s before it runs", node.label()).isEmpty();
      }
      workflow.execute();
      for (Node node : workflow.nodes()) {
        assertThat(node.message()).as(node.label()).isEmpty();
        assertThat(node.isExecuted()).as(node.label()).isTrue();
        if (node.hasView()) {
          assertThat(node.view().report().getAsJsonArray("panels")).as(node.label()).isNotEmpty();
        }
      }
    }
  }

  @Test
  void hingeTurnsAsItsAnnotationSays() throws Exception {
    try (Workflow workflow = example("rotations")) {
      workflow.execute();
      assertThat(
              (Double)
                  workflow.node("Angular velocity").table("Fit").get("Velocity (about x)").get(0))
          .isCloseTo(Math.toRadians(1.5), within(1e-3));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void surfaceTakesTheConstantsThatItsAnnotationSuggests(double c) throws Exception {
    try (Workflow workflow = example("own-manifold")) {
      workflow.node("Surface").set("{constants: [{name: c, value: " + c + "}]}");
      workflow.execute();
      assertThat(workflow.nodes()).allMatch(Node::isExecuted);
    }
  }

  /** The references here and below are those of docs/studies.md. */
  @Test
  void skullsFollowSizeAndFamily() throws Exception {
    try (Workflow workflow = example("skulls")) {
      workflow.execute();
      Node anova = workflow.node("Size, then family");

      assertStated(
          workflow,
          "%.1f%%",
          100 * number(workflow.node("Modes"), "Components", "Share", 0),
          24.618962);
      assertStated(
          workflow,
          "%.1f%%",
          100 * number(workflow.node("Allometry"), "Fit", "R squared", 0),
          13.6017);
      assertStated(workflow, "F = %.2f", number(anova, "ANOVA", "F", 0), 2.8444247);
      assertStated(workflow, "F = %.2f", number(anova, "ANOVA", "F", 1), 2.1612208);
    }
  }

  @Test
  void vowelsGoFromFramesToTheirSpeakers() throws Exception {
    try (Workflow workflow = example("vowels")) {
      workflow.execute();
      Node scorer = workflow.node("Accuracy");
      List<Object> accuracy = scorer.table(scorer.portNames().get(1)).get("Accuracy");

      assertStated(
          workflow, "%.0f of the 370", 370 * (Double) accuracy.get(accuracy.size() - 1), 313);
    }
  }

  @Test
  void cameraHasItsMeanSharesAndRegion() throws Exception {
    try (Workflow workflow = example("camera")) {
      workflow.execute();
      Node motion = workflow.node("Main motions");

      assertStated(
          workflow, "(%.3f,", number(workflow.node("Mean pose"), "Mean", "tx", 0), 1.25016843);
      assertStated(workflow, "%.1f%%", 100 * number(motion, "Components", "Share", 0), 47.778528);
      assertStated(workflow, "%.1f%%", 100 * number(motion, "Components", "Share", 1), 24.332639);
      assertStated(workflow, "%.1f%%", 100 * number(motion, "Components", "Share", 2), 19.653139);
      // The percentile of 1,000 resamples has a standard error of about 2.5%.
      assertThat(number(workflow.node("Mean orientation"), "Mean", "Confidence radius", 0))
          .isCloseTo(0.0420, withinPercentage(7.5));
    }
  }

  private static double number(Node node, String port, String column, int row) {
    return (Double) node.table(port).get(column).get(row);
  }

  /** The result is the reference value, and an annotation prints that value in these words. */
  private static void assertStated(
      Workflow workflow, String words, double result, double reference) {
    assertThat(result).as(words).isCloseTo(reference, within(1e-4));
    assertThat(String.join(" ", workflow.annotations()))
        .contains(String.format(Locale.ROOT, words, reference));
  }

  private static Workflow example(String name) throws Exception {
    return Workflow.importFrom(FOLDER.resolve(name + ".knwf"));
  }
}
