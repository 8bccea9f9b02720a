package io.geodesica.analysis;

import static io.geodesica.analysis.Toolkit.ROWS;
import static io.geodesica.analysis.Toolkit.curvature;
import static io.geodesica.analysis.Toolkit.scanAlong;
import static io.geodesica.analysis.Toolkit.trace;
import static java.lang.Math.PI;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Cases;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The experiments of Sommer, Lauze and Nielsen, on the files of {@code examples/paper}. */
class PaperTest {
  private static final Path FOLDER = Path.of("../examples/paper");

  /** Half a unit in the last printed place. */
  private static final double PRINTED = 5e-4;

  /** The files have twelve decimals. */
  private static final double STORED = 1e-11;

  /**
   * Table 1's figures are in {@link ReferenceCasesTest}, whose points an independent solver made.
   */
  @ParameterizedTest
  @ValueSource(strings = {"1", "0", "-2", "-5"})
  void tracingTheTwoLinesGivesThePointsOfTable1(String c) throws IOException {
    Results trace =
        Results.of(trace("vx,vy,vz", 1, 1, ""), surface(Double.parseDouble(c)), table("two-lines"));
    double[][] traced = trace.matrix("trace", "[xyz]");
    double[][] expected = Cases.read("table1/c" + c).points().numbers();

    assertThat(traced).hasNumberOfRows(2 * expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertThat(traced[2 * i + 1]).containsExactly(expected[i], within(1e-6));
    }
  }

  @Test
  void table2sSampleIsTheSamplers() throws IOException {
    List<Double> spread = List.of(sqrt(2), 1.0, sqrt(2.0 / 3), sqrt(1.0 / 3));
    Analysis sampler = new ManifoldSamplerAnalysis(BasePoint.at(0, 0, 0, 0, 1), spread, 32, 1);
    double[][] drawn = Results.of(sampler, manifold("m4"), Table.empty()).matrix("points", "x.");
    double[][] stored = table("m4-points").numbers();

    assertThat(stored).hasNumberOfRows(32);
    for (int i = 0; i < stored.length; i++) {
      assertThat(drawn[i]).containsExactly(stored[i], within(STORED));
    }
  }

  /** The paper's sample is not published, so only the pattern of its figures can be matched. */
  @Test
  void table2sPatternHolds() throws IOException {
    Results pga = Results.exact(manifold("m4"), table("m4-points"), 4, Objective.VARIANCE);
    double[] exact = pga.numbers("components", "Variance");
    double[] linearized = pga.numbers("components", "Linearized variance");
    double[] gains = Vectors.minus(exact, linearized);
    double total =
        Results.mean(manifold("m4"), table("m4-points")).number("mean", "Frechet variance");

    assertThat(exact).isSorted();
    assertThat(gains[0] / linearized[0]).isGreaterThan(0.1);
    assertThat(new double[] {gains[1] / linearized[1], gains[2] / linearized[2]})
        .containsOnly(new double[] {0}, within(0.03));
    assertThat(new double[] {exact[3], linearized[3]})
        .containsOnly(new double[] {total}, within(1e-8));
    assertThat(Arrays.stream(pga.numbers("components", "Angle (deg)")))
        .allMatch(angle -> angle > 5);
    assertThat(pga.column("components", "Converged")).containsOnly(true);
  }

  @ParameterizedTest
  @CsvSource({"1, 1.000", "0, 0.000", "-1, -1.001", "-2, -2.002", "-3, -3.005"})
  void table3(double c, double printed) throws IOException {
    Results fine = Results.of(curvature("vx,vy,vz", "wx,wy,wz", 0.01), surface(c), table("pole"));
    Results coarse = Results.of(curvature("vx,vy,vz", "wx,wy,wz", 0.1), surface(c), table("pole"));

    assertThat(fine.number("curvature", "Sectional curvature")).isCloseTo(c, within(1e-9));
    assertThat(fine.number("curvature", "Jacobi estimate")).isCloseTo(c, within(PRINTED));
    assertThat(coarse.number("curvature", "Jacobi estimate"))
        .isCloseTo(printed, within(PRINTED))
        .isCloseTo(6 * (0.1 - jacobiNorm(c, 0.1)) / 0.001, within(1e-8));
    assertThat(fine.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 1, 0, -1})
  void jacobiNorms(double c) throws IOException {
    Results trace = Results.of(trace("vx,vy,vz", 20, PI, "wx,wy,wz"), surface(c), table("pole"));
    Results scan = Results.of(scanAlong("vx,vy,vz", PI), surface(c), table("pole"));
    double[] expected =
        IntStream.rangeClosed(0, 20).mapToDouble(i -> jacobiNorm(c, PI * i / 20)).toArray();

    assertThat(trace.numbers("trace", "Jacobi norm")).containsExactly(expected, within(1e-9));
    assertThat(scan.numbers("profile", "Min Jacobi norm")).containsExactly(expected, within(1e-9));
  }

  @Test
  void onTheSphereTheResidualFollowsTheGreatCircle() throws IOException {
    Results pga = onGreatCircle(Objective.RESIDUAL);

    assertThat(pga.directions()[0]).containsExactly(new double[] {0, 1, 0}, within(1e-8));
    assertThat(pga.number("components", "Residual")).isCloseTo(0, within(1e-12));
    assertThat(pga.warnings()).isEmpty();
  }

  /**
   * In the limit, the eight southern points project to the south pole and the rest to the north.
   */
  @Test
  @Timeout(120)
  void onTheSphereTheVarianceTurnsSquareToItAndWarns() throws IOException {
    Results pga = onGreatCircle(Objective.VARIANCE);

    assertThat(degreesFromY(pga)).isCloseTo(90, within(0.05));
    assertThat(pga.number("components", "Variance")).isCloseTo(PI * PI * 8 / 20, within(1e-3));
    assertThat(pga.warnings()).anyMatch(warning -> warning.contains("Prefer the residual"));
  }

  /** The noise of 0.1 across points that spread by 1.5 allows a tilt of some degrees. */
  @Test
  void onTheEllipsoidTheResidualFollowsTheGeodesic() throws IOException {
    Results pga = onEllipsoid(Objective.RESIDUAL);

    assertThat(degreesFromY(pga)).isLessThan(4);
    assertThat(pga.number("components", "Residual")).isLessThan(2 * 0.1 * 0.1);
    assertThat(pga.warnings()).isEmpty();
  }

  @Test
  @Timeout(120)
  void onTheEllipsoidTheVarianceTurnsAwayStopsAndWarns() throws IOException {
    Results pga = onEllipsoid(Objective.VARIANCE);

    assertThat(degreesFromY(pga)).isGreaterThan(80);
    assertThat(pga.number("components", "Variance"))
        .isGreaterThan(pga.number("components", "Linearized variance"));
    assertThat(pga.column("components", "Converged")).containsExactly(false);
    assertThat(pga.warnings()).anyMatch(warning -> warning.contains("stopped before it converged"));
  }

  private static Results onGreatCircle(Objective objective) throws IOException {
    PgaSettings settings = new PgaSettings(ROWS, 1, BasePoint.at(0, 0, 1));
    return Results.of(new ExactPgaAnalysis(settings, objective), surface(1), table("great-circle"));
  }

  private static Results onEllipsoid(Objective objective) throws IOException {
    return Results.exact(manifold("ellipsoid"), table("noisy-geodesic"), 1, objective);
  }

  private static double degreesFromY(Results pga) {
    return Math.toDegrees(Vectors.angleBetweenLines(pga.directions()[0], Vectors.axis(3, 1)));
  }

  /** The curvature is c all along the circle x = 0. */
  private static double jacobiNorm(double c, double t) {
    double root = sqrt(Math.abs(c));
    return c == 0 ? t : Math.abs(c > 0 ? sin(root * t) : Math.sinh(root * t)) / root;
  }

  private static ManifoldDefinition surface(double c) throws IOException {
    return manifold("surface").withConstant("c", c);
  }

  private static ManifoldDefinition manifold(String name) throws IOException {
    return ManifoldDefinition.parse(Files.readString(FOLDER.resolve(name + ".manifold")));
  }

  private static TextTable table(String name) throws IOException {
    return TextTable.of(Files.readString(FOLDER.resolve(name + ".csv")));
  }
}
