package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands of the geodesic toolkit, on the paper's surfaces at (0, 0, 1). */
class ToolkitCommandsTest {
  private static final Offset<Double> CLOSE = within(1e-6);
  private static final String POLE = " --manifold @paper/surface.manifold --input @paper/pole.csv ";

  @TempDir private Path out;

  @Test
  void curvatureGivesTheFigureOfTable3() throws IOException {
    run(
        "curvature"
            + POLE
            + "--constant c=-2 --first vx,vy,vz --second wx,wy,wz --jacobi-step 0.1");

    assertThat(first("curvature", "Sectional curvature")).isCloseTo(-2, CLOSE);
    assertThat(first("curvature", "Jacobi estimate")).isCloseTo(-2.002, within(5e-4));
  }

  @Test
  void curvatureTakesItsPlaneAndManifoldFromAModel() throws IOException {
    run("linearized-pga @normal-distributions");

    Run.line("curvature", out, "--model=" + out.resolve("model.json")).assertSuccess();

    assertThat(first("curvature", "Sectional curvature")).isCloseTo(-0.5, CLOSE);
    assertThat(out.resolve("report.html")).content().contains("\"title\":\"Curvature\"");
  }

  @Test
  void conjugatePointsAlongOneDirection() throws IOException {
    run(
        "conjugate-points"
            + POLE
            + "--constant c=2 --direction vx,vy,vz --length 3 --profile-steps 10");

    assertThat(first("conjugate-points", "Distance")).isCloseTo(Math.PI / Math.sqrt(2), CLOSE);
    assertThat(first("bounds", "Scanned length")).isEqualTo(3);
    assertThat(Run.column(out.resolve("profile.csv"), "t")).hasSize(11);
  }

  @Test
  void distanceToColumnsOrFromABasePoint() throws IOException {
    run("distance" + POLE + "--to vx,vy,vz");
    assertThat(first("distances", "Distance")).isCloseTo(Math.PI / 2, CLOSE);

    run("distance" + POLE + "--base-point 0.6,0,0.8");
    assertThat(first("distances", "Distance")).isCloseTo(Math.acos(0.8), CLOSE);
  }

  @Test
  void traceFollowsAGreatCircleWithItsField() throws IOException {
    run(
        "trace"
            + POLE
            + "--velocity vx,vy,vz --steps 4 --end-time 2 --jacobi-value wx,wy,wz --jacobi-rate wx,wy,wz");

    assertThat(numbers("trace", "y"))
        .hasSize(5)
        .last()
        .satisfies(y -> assertThat(y).isCloseTo(Math.sin(2), CLOSE));
    assertThat(numbers("trace", "Jacobi norm").get(4)).isCloseTo(Math.cos(2) + Math.sin(2), CLOSE);
  }

  @Test
  void sampleHasTheSpreadAskedForAndRepeatsWithItsSeed() throws IOException {
    String command =
        "sample --manifold euclidean(2) --base-point -5,7 --spread 2,0 --rows 4000 --seed ";
    run(command + 3);
    List<Double> xs = numbers("points", "x");

    assertThat(xs.stream().mapToDouble(x -> (x + 5) * (x + 5)).sum() / 4000)
        .isCloseTo(4, within(0.3));
    assertThat(numbers("points", "y")).containsOnly(7.0);
    run(command + 3);
    assertThat(numbers("points", "x")).isEqualTo(xs);
    run(command + 4);
    assertThat(numbers("points", "x")).isNotEqualTo(xs);
  }

  @Test
  void describeTellsTheDimensionOfAProduct() {
    Run run = Run.line("describe", out, "--manifold=spd(3) * globe^2");

    run.assertSuccess();
    assertThat(run.output()).contains("dimension 10");
  }

  @Test
  void describeShowsFormulasAsUnderstoodAndWarnsOfAMissingPeriod(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("cylinder.manifold");
    Files.writeString(file, "coordinates: u, v\nembedding: {2 Cos[u], 2 Sin[u], v}");
    Run run = Run.line("describe", out, "--manifold=" + file);

    assertThat(run.output()).contains("embedding: 2*cos(u)");
    assertThat(run.errors()).contains("'u = 2*pi'");
  }

  @Test
  void theMedianOfThreeNumbersIsTheMiddleOne() throws IOException {
    Path input = Files.writeString(out.resolve("input.csv"), "size\n1\n2\n1000\n");

    Run.line("mean --median --manifold positive", out, "--input=" + input).assertSuccess();

    assertThat(first("mean", "size")).isCloseTo(2, CLOSE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          describe --manifold sphear(2) | sphere
          describe --manifold gone.manifold | no such file
          curvature --manifold globe | --input
          curvature @torus --model model.json | either
          conjugate-points @torus --direction u,v --directions 3 | one or the other
          trace @torus | --velocity
          sample --manifold globe --base-point 0,0 --spread -1 | spread
          mean @torus --colour height | height
          """)
  void badOptionsGetAMessage(String command, String words) {
    Run.line(command, out).assertBadInput(words);

    assertThat(out).isEmptyDirectory();
  }

  private void run(String command) {
    Run.line(command, out).assertSuccess();
  }

  private double first(String table, String column) throws IOException {
    return numbers(table, column).get(0);
  }

  private List<Double> numbers(String table, String column) throws IOException {
    return Run.column(out.resolve(table + ".csv"), column).stream().map(Double::valueOf).toList();
  }
}
