package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.analysis.PgaModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on the shipped examples, against figures from an independent solver. */
class ExamplesTest {
  private static final Offset<Double> CLOSE = within(1e-6);

  @TempDir private Path out;

  @Test
  void exactPgaOnTheHyperboloid() throws IOException {
    Run run =
        run("exact-pga --base-point 0,0,1 --objective variance --components 1", "hyperboloid");

    Path components = out.resolve("components.csv");
    assertThat(Run.first(components, "Variance")).isCloseTo(0.51707087, CLOSE);
    assertThat(Run.first(components, "Linearized variance")).isCloseTo(0.45852683, CLOSE);
    assertThat(Run.first(components, "Angle (deg)")).isCloseTo(32.7198, within(0.05));
    assertThat(Run.column(components, "Converged")).containsExactly("true");
    assertThat(Files.readAllLines(out.resolve("scores.csv")))
        .hasSize(21)
        .startsWith("x,y,z,PG1,Distance,Status");
    assertThat(PgaModel.fromJson(Files.readString(out.resolve("model.json"))).components())
        .isEqualTo(1);
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "components.csv", "scores.csv", "base-point.csv", "model.json", "report.html");
    assertThat(run.output()).containsPattern("Variance +0.51707").contains("Wrote components.csv");
  }

  @Test
  void theMeanOnTheTorusServesAsABasePoint() throws IOException {
    Path mean = out.resolve("mean.csv");
    run("mean", "torus");
    assertThat(Run.first(mean, "u")).isCloseTo(0.31783932, CLOSE);
    assertThat(Run.first(mean, "v")).isCloseTo(1.19754276, CLOSE);

    Run.of(
            "linearized-pga",
            "--base-point=" + mean,
            "--out=" + out,
            "--manifold=" + Run.EXAMPLES.resolve("torus.manifold"),
            "--input=" + Run.EXAMPLES.resolve("torus.csv"))
        .assertSuccess();
    assertThat(Run.first(out.resolve("components.csv"), "Eigenvalue")).isCloseTo(0.87717382, CLOSE);
  }

  @Test
  void theDefaultObjectiveIsTheResidual() throws IOException {
    run("exact-pga --components 1", "normal-distributions");

    assertThat(Run.first(out.resolve("components.csv"), "Residual")).isCloseTo(0.60505041, CLOSE);
  }

  @Test
  void threadsDoNotChangeABit() throws IOException {
    run("exact-pga --threads 1", "torus");
    String alone = Files.readString(out.resolve("scores.csv"));

    run("--threads 3 exact-pga", "torus");

    assertThat(Files.readString(out.resolve("scores.csv"))).isEqualTo(alone);
  }

  private Run run(String command, String example) {
    Run run = Run.of(Run.onExample(command, example, out));
    run.assertSuccess();
    return run;
  }
}
