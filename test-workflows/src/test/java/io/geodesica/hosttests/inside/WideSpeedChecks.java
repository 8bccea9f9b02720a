package io.geodesica.hosttests.inside;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Prints how long PGA of large matrices and vectors takes, and how long it takes to stop. */
@EnabledIfSystemProperty(named = "geodesica.checks", matches = "WideSpeed")
class WideSpeedChecks {
  private static final int CHANNELS = 64;
  private static final String SPD = "{builtIn: {kind: spd, matrixSize: " + CHANNELS + "}}";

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
    Stopwatch.measure(workflow, data, "Linearized PGA", 5);
    Stopwatch.measure(workflow, data, "Exact PGA", 2);
  }
}
