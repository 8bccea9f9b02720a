package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassCommandsTest {
  @TempDir Path folder;

  /** The series have the variances 1, 4 and 100, which are ln 4 and ln 25 apart. */
  @Test
  void framesBecomeMatricesClustersAndLabels() throws IOException {
    Path frames =
        Files.writeString(
            folder.resolve("frames.csv"),
            "ID,kind,v\na,007,1\na,007,-1\nb,007,2\nb,007,-2\nc,x,10\nc,x,-10\n");
    Run.line(
            "covariances --series id --columns V --estimator empirical",
            folder,
            "--input=" + frames)
        .assertSuccess();
    String[] matrices = {"--manifold=spd(1)", "--input=" + folder.resolve("covariances.csv")};

    Run.line("k-means --clusters 2 --seed 3", folder, matrices).assertSuccess();
    assertThat(Run.column(folder.resolve("points.csv"), "Cluster")).containsExactly("1", "1", "2");
    assertThat(Run.first(folder.resolve("centres.csv"), "s1_1")).isCloseTo(2, within(1e-9));

    Run.line("mean --group kind", folder, matrices).assertSuccess();
    Run.line(
            "nearest --label KIND",
            folder,
            matrices[0],
            matrices[1],
            "--centres=" + folder.resolve("mean.csv"))
        .assertSuccess();
    assertThat(Run.column(folder.resolve("points.csv"), "Nearest"))
        .containsExactly("007", "007", "x");
    assertThat(Run.first(folder.resolve("points.csv"), "Distance (x)"))
        .isCloseTo(Math.log(100), within(1e-9));

    Run.line("tangent-features --base-point 4", folder, matrices).assertSuccess();
    Run.line("apply", folder, matrices[1], "--model=" + folder.resolve("model.json"))
        .assertSuccess();
    assertThat(Run.first(folder.resolve("scores.csv"), "T1")).isCloseTo(-Math.log(4), within(1e-9));

    Run.line("distance --all-pairs", folder, matrices).assertSuccess();
    assertThat(Run.first(folder.resolve("distances.csv"), "line 3"))
        .isCloseTo(Math.log(4), within(1e-9));
  }

  @Test
  void aShareLiftsTheUsualNumberOfComponents() throws IOException {
    Path rows =
        Files.writeString(
            folder.resolve("rows.csv"), "a,b,c\n4,0,0\n-4,0,0\n0,2,0\n0,-2,0\n0,0,1\n0,0,-1\n");
    Run.line("exact-pga --manifold euclidean(3) --share 0.99", folder, "--input=" + rows)
        .assertSuccess();

    assertThat(Run.column(folder.resolve("components.csv"), "Share")).hasSize(3);
  }

  @Test
  void optionsThatCannotHoldAreRefused() {
    Run.line("distance @torus --all-pairs --base-point 0,0", folder).assertBadInput("--all-pairs");
    Run.line("k-means @torus --clusters 41", folder).assertBadInput("40 usable rows");
    Run.line("linearized-pga @torus --share 0", folder).assertBadInput("share");
  }
}
