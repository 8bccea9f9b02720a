package io.geodesica.hosttests.inside;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints how long the largest jobs take, and how long they take to stop. */
@EnabledIfSystemProperty(named = "geodesica.checks", matches = "Speed")
class SpeedChecks {
  private static final int CHANNELS = 64;
  private static final String SPD = "{builtIn: {kind: spd, matrixSize: " + CHANNELS + "}}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sphere(2) | 1000000 | 0.5, 0.25 | {builtIn: {kind: sphere, dimension: 2}}",
        "hyperboloid | 100000 | 0.8, 0.4 | {form: EQUATIONS, constants: [{name: c, value: -1}]}"
      })
  void exactPga(String name, int rows, String spread, String manifold) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      workflow.add("Space", "Manifold Definition").set(manifold);
      workflow
          .add("Points", "Manifold Sampler", "Space")
          .set("{basePoint: '0, 0, 1', spread: '%s', rows: %d}".formatted(spread, rows));
      workflow.execute();
      measure(workflow, "%s, %d rows".formatted(name, rows), "Exact PGA", 1);
    }
  }

  @Test
  void covariancesInOneVectorColumn() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      workflow.add("Points", new VectorSource(LargeTables.covariances(500, CHANNELS)));
      bothKinds(workflow, "eeg64 as vectors", SPD);
    }
  }

  @Test
  void covariancesInAColumnForEachEntry() throws Exception {
    List<String> lines = new ArrayList<>();
    lines.add(
        IntStream.range(0, CHANNELS * CHANNELS)
            .filter(k -> k / CHANNELS <= k % CHANNELS)
            .mapToObj(k -> "s%d_%d".formatted(k / CHANNELS + 1, k % CHANNELS + 1))
            .collect(joining(",")));
    for (double[] row : LargeTables.covariances(500, CHANNELS)) {
      lines.add(Arrays.stream(row).mapToObj(Double::toString).collect(joining(",")));
    }
    Path file = Files.write(Files.createTempFile("eeg64", ".csv"), lines);
    try (Workflow workflow = Workflow.create()) {
      BaseNodes.readCsv(workflow, "Points", file);
      bothKinds(workflow, "eeg64 as columns", SPD);
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void embeddingsInOneVectorColumn() throws Exception {
    try (Workflow workflow = Workflow.create()) {
      workflow.add("Points", new VectorSource(LargeTables.embeddings(20_000, 768)));
      bothKinds(workflow, "embeddings as vectors", "{builtIn: {kind: sphere, dimension: 767}}");
    }
  }

  private static void bothKinds(Workflow workflow, String data, String manifold) throws Exception {
    workflow.add("Space", "Manifold Definition").set(manifold);
    workflow.execute();
    measure(workflow, data, "Linearized PGA", 5);
    measure(workflow, data, "Exact PGA", 2);
  }

  /** Adds the node, and leaves it executed, so that it takes no part in later runs. */
  private static void measure(Workflow workflow, String data, String name, int components)
      throws Exception {
    Node node = workflow.add(name, name, "Space", "Points").set("{components: " + components + "}");
    String job = name + ", " + data + ", ";
    execute(workflow, node, job + "the first run");
    long whole = execute(workflow, node, job + "the second run");
    for (int percent : new int[] {3, 50, 85}) {
      String what = job + "Cancel at " + percent + "% of its time";
      cancel(workflow, node, what, elapsed -> elapsed > whole * percent / 100);
    }
    // The analysis has the first 0.9 of the progress bar.
    cancel(workflow, node, job + "Cancel while it writes", elapsed -> node.progress() > 0.91);
    workflow.execute();
  }

  private static long execute(Workflow workflow, Node node, String what)
      throws InterruptedException {
    node.reset();
    long start = System.nanoTime();
    workflow.execute();
    long whole = System.nanoTime() - start;
    print(what, start);
    assertThat(node.isExecuted()).as(node.message()).isTrue();
    return whole;
  }

  private static void cancel(Workflow workflow, Node node, String what, LongPredicate isDue)
      throws InterruptedException {
    node.reset();
    long start = System.nanoTime();
    workflow.start();
    while (node.isRunning() && !isDue.test(System.nanoTime() - start)) {
      Thread.sleep(2);
    }
    long pressed = System.nanoTime();
    node.cancel();
    workflow.await();
    print(node.isExecuted() ? what + " (too late)" : what, pressed);
  }

  private static void print(String what, long start) {
    System.out.printf(
        Locale.ROOT, "Measured: %s: %.3f s%n", what, (System.nanoTime() - start) / 1e9);
  }
}
