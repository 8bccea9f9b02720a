package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.ThreadPool;

/** Nodes while they run. */
class ExecutionChecks extends OnSphere {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Karcher Mean",
        "Linearized PGA",
        "Exact PGA",
        "Manifold k-Means",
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
    workflow.start();
    while (!hasProgressed(node)) {
      assertThat(node.isRunning()).as(node.message()).isTrue();
      Thread.sleep(5);
    }
    assertThat(node.progress()).as("the analysis is still under way").isLessThan(0.5);

    node.cancel();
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
      assertThat(pair).as("the nodes overlap").allMatch(Node::isRunning);
      Thread.sleep(1);
    }
    workflow.await();
    assertThat(pair).allSatisfy(node -> assertThat(node.tables()).isEqualTo(alone.tables()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void nodeUsesAsManyThreadsAsKnimeAllows(int limit) throws Exception {
    workflow.node("Sphere").set("{constants: [{name: c, value: -1}]}");
    workflow.addTable("Many", pointsOnHyperboloid(3000));
    workflow.execute();
    Node node = analysis("Limited", "Exact PGA", "Many");
    ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
    int usual = pool.getMaxThreads();
    long most = 0;
    try {
      pool.setMaxThreads(limit);
      for (workflow.start(); node.isRunning(); Thread.sleep(2)) {
        most = Math.max(most, threadsInAnalyses());
      }
    } finally {
      pool.setMaxThreads(usual);
    }
    assertThat(node.isExecuted()).as(node.message()).isTrue();
    assertThat(most).isEqualTo(Math.min(limit, Runtime.getRuntime().availableProcessors()));
  }

  @Test
  void helpersDoNotQueueInAFullPool() throws Exception {
    workflow.node("Sphere").set("{constants: [{name: c, value: -1}]}");
    workflow.addTable("Many", pointsOnHyperboloid(3000));
    workflow.execute();
    List<Node> pair =
        List.of(analysis("A", "Exact PGA", "Many"), analysis("B", "Exact PGA", "Many"));
    ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
    int usual = pool.getMaxThreads();
    int longest = 0;
    try {
      pool.setMaxThreads(2);
      for (workflow.start(); pair.stream().anyMatch(Node::isRunning); Thread.sleep(1)) {
        longest = Math.max(longest, pool.getQueueSize());
      }
    } finally {
      pool.setMaxThreads(usual);
    }
    assertThat(pair).allMatch(Node::isExecuted);
    assertThat(longest).as("only a node may wait for a thread").isLessThanOrEqualTo(1);
  }

  private static long threadsInAnalyses() {
    return Thread.getAllStackTraces().values().stream()
        .filter(
            stack ->
                Stream.of(stack)
                    .anyMatch(frame -> frame.getClassName().startsWith("io.geodesica.numerics.")))
        .count();
  }

  private static boolean hasProgressed(Node node) {
    return node.progress() > 0;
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
