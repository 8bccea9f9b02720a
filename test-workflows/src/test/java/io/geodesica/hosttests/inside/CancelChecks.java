package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.knime.core.node.workflow.NodeContainer;

class CancelChecks extends OnSphere {
  private static final int ROWS = 100_000;

  @Test
  @Timeout(120)
  void longAnalysisShowsProgressAndStopsOnCancel() throws Exception {
    workflow.node("Sphere").set("{constants: [{name: c, value: -1}]}");
    workflow.addTable("Many", pointsOnHyperboloid());
    Node pga = workflow.add("PGA", "Exact PGA", "Sphere", "Many");
    NodeContainer container = pga.container();
    workflow.start();
    while (Objects.requireNonNullElse(container.getProgressMonitor().getProgress(), 0.0) == 0) {
      assertThat(container.getNodeContainerState().isExecutionInProgress())
          .as(pga.message())
          .isTrue();
      Thread.sleep(5);
    }
    assertThat(container.getProgressMonitor().getProgress())
        .as("the analysis is still under way")
        .isLessThan(0.5);

    container.getParent().cancelExecution(container);
    workflow.await();
    assertThat(pga.isConfigured()).isTrue();
    assertThat(pga.message()).containsIgnoringCase("canceled");
  }

  private static String pointsOnHyperboloid() {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("x,y,z\n");
    for (int row = 0; row < ROWS; row++) {
      double x = 0.8 * random.nextGaussian();
      double angle = 0.4 * random.nextGaussian();
      double radius = Math.hypot(1, x);
      csv.append(x + "," + radius * Math.sin(angle) + "," + radius * Math.cos(angle) + "\n");
    }
    return csv.toString();
  }
}
