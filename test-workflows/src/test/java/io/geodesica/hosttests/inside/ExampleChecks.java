package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example workflows, as a user imports and runs them. */
class ExampleChecks {
  @ParameterizedTest
  @ValueSource(strings = {"first-tour", "globe", "shapes", "rotations", "own-manifold"})
  void importsAndRunsWithoutAWarning(String name) throws Exception {
    try (Workflow workflow = example(name)) {
      assertThat(workflow.annotations()).anyMatch(text -> text.contains("generated"));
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

  private static Workflow example(String name) throws Exception {
    return Workflow.importFrom(Project.file("examples/workflows/" + name + ".knwf"));
  }
}
