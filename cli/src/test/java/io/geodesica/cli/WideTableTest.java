package io.geodesica.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WideTableTest {
  private static final int WIDTH = 40;

  @TempDir private Path folder;

  @Test
  void theSummaryGivesTheFiguresBeforeManyCoordinates() throws IOException {
    Run run = meanOfTwoAxes(i -> "v" + i);

    assertThat(run.output().lines().map(line -> line.replaceAll(" +\\S+$", "")))
        .startsWith("Frechet variance", "Rows", "Converged", "v1", "v2");
    assertThat(run.output()).contains("0.6168503");
  }

  @Test
  void columnsAreFoundInAnyOrderAndLetterCase() throws IOException {
    meanOfTwoAxes(i -> "X" + (WIDTH + 1 - i));

    assertThat(Files.readString(folder.resolve("mean.csv"))).startsWith("X1,X2,");
    assertThat(Run.first(folder.resolve("mean.csv"), "X" + WIDTH))
        .isCloseTo(Math.sqrt(0.5), within(1e-12));
  }

  private Run meanOfTwoAxes(IntFunction<String> name) throws IOException {
    Path input = folder.resolve("in.csv");
    Files.writeString(
        input, line(name) + line(i -> i == 1 ? "1" : "0") + line(i -> i == 2 ? "1" : "0"));
    Run run = Run.line("mean --manifold=sphere(" + (WIDTH - 1) + ")", folder, "--input=" + input);
    run.assertSuccess();
    return run;
  }

  private static String line(IntFunction<String> cell) {
    return IntStream.rangeClosed(1, WIDTH).mapToObj(cell).collect(joining(",", "", "\n"));
  }
}
