package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that put a model to work, and regression. */
class ModelCommandsTest {
  private static final Offset<Double> CLOSE = within(1e-7);

  /** Its first geodesic is the equator, through longitude 0. */
  private static final String CROSS = "lat,lon\n0,50\n0,-50\n20,0\n-20,0\n";

  @TempDir private Path out;

  @Test
  void applyScoresNewRowsAcrossChunksAndWarnsOnce() throws IOException {
    fit();
    int count = 70_000;
    StringBuilder rows = new StringBuilder("lon,lat\n,1\n");
    IntStream.range(0, count).forEach(i -> rows.append(i / 1000.0).append(",30\n"));

    Run run = run("apply --components 1 --projected-point", rows + "2,\n", model());

    run.assertSuccess();
    assertThat(run.errors()).hasLineCount(1).contains("2 of 70002 rows", "line 2");
    assertThat(Run.column(out.resolve("scores.csv"), "Status")).hasSize(count + 2);
    assertThat(Math.abs(cell("scores", "PG1", count))).isCloseTo(Math.toRadians(69.999), CLOSE);
    assertThat(cell("scores", "Distance", count)).isCloseTo(Math.PI / 6, CLOSE);
    assertThat(cell("scores", "Projected (lon)", count)).isCloseTo(69.999, within(1e-5));
  }

  @Test
  void aFailureInALateChunkLeavesEarlierScoresWhole() throws IOException {
    fit();
    String earlier = Files.readString(out.resolve("scores.csv"));

    run("apply --unusable-rows fail", "lat,lon\n" + "1,2\n".repeat(40_000) + "1,\n", model())
        .assertBadInput("line 40002");

    assertThat(out.resolve("scores.csv")).hasContent(earlier);
    assertThat(out).isDirectoryNotContaining("glob:**/.geodesica-*");
  }

  @Test
  void reconstructUndoesTheScoresAndKeepsTheOriginals() throws IOException {
    fit();

    Run.line("reconstruct", out, model(), "--input=" + out.resolve("scores.csv")).assertSuccess();

    assertThat(Run.column(out.resolve("points.csv"), "Original (lon)"))
        .containsExactly("50", "-50", "0", "0");
    assertThat(cell("points", "lon", 1)).isCloseTo(-50, CLOSE);
    assertThat(cell("points", "lat", 2)).isCloseTo(20, CLOSE);
  }

  @Test
  void reconstructReadsOtherColumnsOrGivesTheModesAlone() throws IOException {
    fit();

    Run.line("reconstruct", out, model()).assertSuccess();
    assertThat(out.resolve("points.csv")).doesNotExist();
    assertThat(Math.abs(cell("modes", "lon", 0))).isCloseTo(2 * 50 / Math.sqrt(2), CLOSE);

    run("reconstruct --scores s", "s\n1\n", model()).assertSuccess();
    assertThat(Math.abs(cell("points", "lon", 0))).isCloseTo(Math.toDegrees(1), CLOSE);
  }

  @Test
  void aDamagedModelIsNamed() throws IOException {
    Files.writeString(out.resolve("model.json"), "{");

    run("apply", CROSS, model()).assertBadInput("model.json", "damaged");
  }

  @Test
  void aFreeBasePointLeavesNoMoreResidual() throws IOException {
    Run.line("exact-pga @normal-distributions --components 1 --free-base-point", out)
        .assertSuccess();

    // The residual through the mean, from an independent solver.
    assertThat(cell("components", "Residual", 0)).isLessThan(0.60505041 - 1e-4);
  }

  @Test
  void regressionOfPositiveNumbersIsExponentialAndPredicts() throws IOException {
    Path later = Files.writeString(out.resolve("later.csv"), "name;year\nnext;4,5\n");

    run(
            "regression --manifold positive --predictor year",
            "year,size\n0,1\n1,4\n3,64\n",
            "--predict=" + later)
        .assertSuccess();

    assertThat(cell("fit", "R squared", 0)).isCloseTo(1, CLOSE);
    assertThat(Run.column(out.resolve("predictions.csv"), "name")).containsExactly("next");
    assertThat(cell("predictions", "Predicted (size)", 0)).isCloseTo(512, within(1e-5));
  }

  private void fit() throws IOException {
    run("exact-pga --manifold globe", CROSS).assertSuccess();
  }

  private String model() {
    return "--model=" + out.resolve("model.json");
  }

  private Run run(String command, String csv) throws IOException {
    return run(command, csv, "--threads=2");
  }

  private Run run(String command, String csv, String option) throws IOException {
    return Run.line(
        command, out, option, "--input=" + Files.writeString(out.resolve("input.csv"), csv));
  }

  private double cell(String table, String column, int row) throws IOException {
    return Double.parseDouble(Run.column(out.resolve(table + ".csv"), column).get(row));
  }
}
