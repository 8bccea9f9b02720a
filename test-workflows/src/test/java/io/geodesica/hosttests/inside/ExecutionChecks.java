package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.workflow.NodeContainer;

/** Nodes while they run. */
class ExecutionChecks extends OnSphere {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Karcher Mean",
        "Linearized PGA",
        "Exact PGA",
        "Conjugate Point Scan",
        "PGA Apply"
      })
  @Timeout(120)
  void longAnalysisShowsProgressAndStopsOnCancel(String name) throws Exception {
    workflow.node("Sphere").set("{constants: [{name: c, value: -1}]}");
    workflow.addTable("Many", pointsOnHyperboloid(100_000));
    workflow
        .node("Points")
        .editSettings(model -> TableCreator.fill(model, pointsOnHyperboloid(20)));
    Node node = analysis(name, name, "Many");
    if (name.equals("Conjugate Point Scan")) {
      node.set("{profileSteps: 0, directions: 4}");
    }
    NodeContainer container = node.container();
    workflow.start();
    while (!hasProgressed(node)) {
      assertThat(isRunning(node)).as(node.message()).isTrue();
      Thread.sleep(5);
    }
    assertThat(container.getProgressMonitor().getProgress())
        .as("the analysis is still under way")
        .isLessThan(0.5);

    container.getParent().cancelExecution(container);
    workflow.await();
    assertThat(node.isConfigured()).isTrue();
    assertThat(node.message()).containsIgnoringCase("canceled");
  }

  @Test
  void twoNodesRunAtOnceOnOneManifold() throws Exception {
    workflow.node("Sphere").set("{constants: [{name: c, value: -1}]}");
    workflow.addTable("Many", pointsOnHyperboloid(1000));
    Node alone = analysis("Alone", "Exact PGA", "Many");
    workflow.execute();
    List<Node> pair =
        List.of(analysis("A", "Exact PGA", "Many"), analysis("B", "Exact PGA", "Many"));
    workflow.start();
    while (!pair.stream().allMatch(ExecutionChecks::hasProgressed)) {
      assertThat(pair).as("the nodes overlap").allMatch(ExecutionChecks::isRunning);
      Thread.sleep(1);
    }
    workflow.await();
    assertThat(pair).allSatisfy(node -> assertThat(node.tables()).isEqualTo(alone.tables()));
  }

  private static boolean hasProgressed(Node node) {
    return Objects.requireNonNullElse(node.container().getProgressMonitor().getProgress(), 0.0) > 0;
  }

  private static boolean isRunning(Node node) {
    return node.container().getNodeContainerState().isExecutionInProgress();
  }

  private static String pointsOnHyperboloid(int rows) {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("x,y,z\n");
    for (int row = 0; row < rows; row++) {
      double x = 0.8 * random.nextGaussian();
      double angle = 0.4 * random.nextGaussian();
      double radius = Math.hypot(1, x);
      csv.append(x + "," + radius * Math.sin(angle) + "," + radius * Math.cos(angle) + "\n");
    }
    return csv.toString();
  }
}
