package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** ANOVA, confidence regions, and regression on several predictors. */
class InferenceCommandsTest {
  /** Each subject's second x is 1, 2, 3 and 4 more than its first. */
  private static final String PAIRS =
      "Subject,visit,x\n1,1,0\n1,2,1\n2,1,10\n2,2,12\n3,1,30\n3,2,33\n4,1,20\n4,2,24\n";

  @TempDir private Path out;

  @Test
  void anovaPermutesWithinBlocks() throws IOException {
    run("anova --term subject --term visit --factor subject --factor visit --blocks subject --permutations 9999 --seed 2")
        .assertSuccess();

    assertThat(column("anova", "Term")).containsExactly("Subject", "visit", "Residual", "Total");
    assertThat(column("anova", "Df")).containsExactly("3", "1", "3", "7");
    assertThat(cell("anova", "F", 1)).isCloseTo(15, within(1e-9));
    assertThat(cell("anova", "p", 1)).isCloseTo(2 / 16.0, within(0.01));
    assertThat(cell("pairwise", "Distance", 0)).isCloseTo(2.5, within(1e-9));
    assertThat(column("spreads", "Rows")).containsExactly("4", "4");
  }

  @Test
  void meanGivesARegionForEachGroup() throws IOException {
    run("mean --columns x --group visit --confidence 0.95 --resamples 4000 --seed 2")
        .assertSuccess();

    // Of the 256 resamples, 10 have a mean beyond 10 from 15, and 30 one at least so far.
    assertThat(cell("mean", "Confidence radius", 0)).isCloseTo(10, within(1e-9));
  }

  @Test
  void regressionHasARowForEachSlope() throws IOException {
    run("regression --predictor visit --predictor subject --factor subject").assertSuccess();

    assertThat(column("fit", "Predictor"))
        .containsExactly("visit", "Subject: 2 vs 1", "Subject: 3 vs 1", "Subject: 4 vs 1");
    assertThat(cell("fit", "Velocity (x)", 0)).isCloseTo(2.5, within(1e-9));
    assertThat(cell("fit", "Velocity (x)", 2)).isCloseTo(31, within(1e-9));
  }

  private Run run(String command) throws IOException {
    Path input = Files.writeString(out.resolve("input.csv"), PAIRS);
    return Run.line(command, out, "--manifold=euclidean(1)", "--input=" + input);
  }

  private List<String> column(String table, String name) throws IOException {
    return Run.column(out.resolve(table + ".csv"), name);
  }

  private double cell(String table, String name, int row) throws IOException {
    return Double.parseDouble(column(table, name).get(row));
  }
}
