package io.geodesica.analysis;

import static io.geodesica.Spaces.SPHERE;
import static io.geodesica.analysis.Toolkit.CIRCLE;
import static io.geodesica.analysis.Toolkit.STRICT;
import static io.geodesica.analysis.Toolkit.fubiniStudy;
import static io.geodesica.analysis.Toolkit.names;
import static io.geodesica.analysis.Toolkit.quadric;
import static io.geodesica.analysis.Toolkit.row;
import static io.geodesica.analysis.Toolkit.scanAlong;
import static io.geodesica.analysis.Toolkit.scanAround;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Cases;
import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConjugatePointAnalysisTest {
  /** A hundredth of the error that is promised. */
  private static final double CLOSE = 1e-8;

  private static final String POINTS = "conjugate-points";
  private static final TextTable ALONG_Y = row("x,y,z,a,b,c", 0, 0, 1, 0, 2, 0);

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2, 400})
  void anEllipsoidFocusesAtMultiplesOfPiOverRootC(double c) {
    Results scan = Results.of(scanAlong("a,b,c", 7), quadric(c), ALONG_Y);
    double first = PI / sqrt(c);

    assertPoints(
        scan, IntStream.rangeClosed(1, (int) (7 / first)).mapToDouble(k -> k * first).toArray());
    assertThat(scan.column(POINTS, "Multiplicity")).containsOnly(1);
    assertThat(scan.matrix(POINTS, "Direction .*|[xyz]")[0])
        .containsExactly(new double[] {0, 1, 0, 0, sin(first), cos(first)}, within(CLOSE));
    assertThat(scan.number("bounds", "Injectivity bound")).isCloseTo(first, within(CLOSE));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, -3})
  void findingNoneIsAResult(double c) {
    Results scan = Results.of(scanAlong("a,b,c", 10), quadric(c), ALONG_Y);

    assertThat(scan.cells(POINTS)).isEmpty();
    assertThat(scan.cells("bounds").get(0)).containsExactly(null, 10.0, "OK");
    assertThat(scan.warnings()).isEmpty();
  }

  @Test
  void normalDistributionsHaveNone() {
    Cases.Case given = Cases.read("normal-distributions");
    Results scan = Results.of(scanAround(5, 10), given.definition(), given.points());

    assertThat(scan.cells(POINTS)).isEmpty();
    assertThat(scan.warnings()).isEmpty();
  }

  @Test
  void theThreeSphereHasEvenMultiplicity() {
    ManifoldDefinition sphere =
        ManifoldDefinition.parse("coordinates: x, y, z, w\nequation: x^2 + y^2 + z^2 + w^2 = 1");
    Results scan = Results.of(scanAround(3, 4), sphere, row("x,y,z,w", 0.5, 0.5, 0.5, 0.5));

    assertPoints(scan, PI, PI, PI);
    assertThat(scan.column(POINTS, "Multiplicity")).containsOnly(2);
    assertThat(scan.column(POINTS, "Geodesic")).containsExactly(1, 2, 3);
    assertThat(scan.matrix(POINTS, "[xyzw]")[2]).containsOnly(new double[] {-0.5}, within(CLOSE));
  }

  @Test
  void twoPointsThatNearlyMeetStayApart() {
    ManifoldDefinition space =
        ManifoldDefinition.parse(
            "coordinates: x, y, z, w\nequation: 1.00001*x^2 + y^2 + z^2 + w^2 = 1");
    TextTable start = row("x,y,z,w,a,b,c,d", 0, 0, 0, 1, 0, 0, 1, 0);
    Results scan = Results.of(scanAlong("a,b,c,d", 4), space, start);

    assertPoints(scan, PI / sqrt(1.00001), PI);
    assertThat(scan.column(POINTS, "Multiplicity")).containsOnly(1);
  }

  @Test
  void theProjectivePlaneHasTwoKindsOfPoint() {
    TextTable start = row("a,b,c,d,p,q,r,s", 0.3, -0.2, 0.5, 0.9, 1, 0, 0, 0.2);
    Results scan = Results.of(scanAlong("p,q,r,s", 4), fubiniStudy(), start);

    assertPoints(scan, PI / 2, PI);
    assertThat(scan.column(POINTS, "Multiplicity")).containsExactly(1, 3);
  }

  /** Round lengths put conjugate points on the ends of steps, and at the end of the scan. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8, 16})
  void noPointIsLostOrDoubledAtTheEndOfAStep(int halfTurns) {
    assertPoints(
        Results.of(scanAlong("a,b,c", halfTurns * PI), SPHERE, ALONG_Y),
        IntStream.rangeClosed(1, halfTurns).mapToDouble(k -> k * PI).toArray());
  }

  @Test
  void theTorusFocusesAlongItsOuterEquator() {
    TextTable start = row("u,v,du,dv", 0, 0, 1, 0);

    assertPoints(Results.of(scanAlong("du,dv", 7), Spaces.TORUS_BY_EMBEDDING, start), PI * sqrt(3));
    assertPoints(Results.of(scanAlong("du,dv", 7), Spaces.TORUS_BY_METRIC, start), PI * sqrt(3));
  }

  /** The reference is the torus's geodesic equation with J'' = -K J, typed out and integrated. */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.7, 1.0})
  void whereCurvatureVariesThePointsAreTheZerosOfTheScalarEquation(double angle) {
    double[] state = {0, cos(angle) / 3, sin(angle), 0, 1};
    TextTable start = row("u,v,du,dv", 0, 0, state[1], state[2]);
    List<Double> zeros = new ArrayList<>();
    double step = 1e-3;
    ClassicalRungeKuttaIntegrator integrator = new ClassicalRungeKuttaIntegrator(step);
    for (int i = 0; i < 30_000; i++) {
      double[] next = integrator.singleStep(new TorusJacobi(), 0, state, step);
      if (state[3] * next[3] < 0) {
        zeros.add(step * (i + state[3] / (state[3] - next[3])));
      }
      state = next;
    }

    assertThat(zeros).isNotEmpty();
    assertPoints(
        Results.of(scanAlong("du,dv", 30), Spaces.TORUS_BY_EMBEDDING, start),
        zeros.stream().mapToDouble(Double::doubleValue).toArray());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 6371})
  void theAnswerScalesWithTheManifold(double radius) {
    ManifoldDefinition sphere = Spaces.surface("x^2 + y^2 + z^2 = " + radius * radius);
    Results scan = Results.of(scanAround(1, 4 * radius), sphere, row("x,y,z", 0, 0, radius));

    assertThat(scan.number("bounds", "Injectivity bound") / radius).isCloseTo(PI, within(CLOSE));
  }

  /** No point can come before pi over the root of the greatest curvature, which is 2. */
  @ParameterizedTest
  @CsvSource({
    "'x,y,z', (0.28*x + 0.96*y)^2 + x^2 + y^2 + z^2",
    "'x,y,z,w', (0.48*x + 0.6*y + 0.64*w)^2 + x^2 + y^2 + z^2 + w^2"
  })
  void theBoundIsRefinedBeyondTheScannedDirections(String names, String quadric) {
    ManifoldDefinition space =
        ManifoldDefinition.parse("coordinates: " + names + "\nequation: " + quadric + " = 1");
    Results scan =
        Results.of(scanAround(3, 4), space, row(names, Vectors.axis(names(names).size(), 2)));

    assertThat(Arrays.stream(scan.numbers(POINTS, "Distance")).min().orElseThrow())
        .isGreaterThan(PI / sqrt(2) + 1e-3);
    assertThat(scan.number("bounds", "Injectivity bound")).isCloseTo(PI / sqrt(2), within(CLOSE));
    assertThat(scan.warnings()).isEmpty();
  }

  @Test
  void theProfileHasTheLeastAndGreatestNorm() {
    TextTable start = row("x1,x2,x3,x4,x5,a,b,c,d,e", 0, 0, 0, 0, 1, 1, 0, 0, 0, 0);
    Results scan = Results.of(scanAlong("a,b,c,d,e", 4), Cases.read("m4").definition(), start);

    assertThat(scan.matrix("profile", "t|M.*")).hasNumberOfRows(21);
    for (double[] cells : scan.matrix("profile", "t|M.*")) {
      double t = cells[0];
      assertThat(cells)
          .containsExactly(
              new double[] {t, Math.abs(sin(t)), Math.sinh(sqrt(2) * t) / sqrt(2)}, within(CLOSE));
    }
  }

  @Test
  void whatLiesBeforeTheEdgeOfTheDomainIsKept() {
    ManifoldDefinition capped =
        ManifoldDefinition.parse(
            "coordinates: u, v\nmetric: cos(v)^2, 0\nmetric: 0, 1\ndomain: u < 4\ndomain: v^2 < 1");
    TextTable start = row("u,v,du,dv", 0, 0, 1, 0);
    Results scan = Results.of(scanAlong("du,dv", 7), capped, start);

    assertPoints(scan, PI);
    assertThat(scan.number("bounds", "Scanned length")).isCloseTo(4, within(1e-6));
    assertThat(scan.column("bounds", "Status"))
        .containsExactly("The geodesic leaves the domain at distance 4");
    assertThat(scan.cells("profile")).hasSize(12);
    assertThat(scan.warnings()).singleElement().asString().contains("incomplete", "row 1");
    assertThatThrownBy(
            () ->
                Results.of(
                    new ConjugatePointAnalysis(STRICT, names("du,dv"), 1, 7, 0), capped, start))
        .hasMessageContaining("Cannot use row 1: the geodesic leaves the domain");
  }

  @Test
  void theTipOfAConeEndsTheScan() {
    TextTable start = row("x,y,z,a,b,c", 1, 0, 1, -1, 0, -1);
    Results scan = Results.of(scanAlong("a,b,c", 3), Spaces.surface("x^2 + y^2 = z^2"), start);

    assertThat(scan.cells(POINTS)).isEmpty();
    assertThat(scan.number("bounds", "Scanned length")).isCloseTo(sqrt(2), within(1e-6));
    assertThat(scan.column("bounds", "Status").get(0)).asString().contains("singular point");
  }

  @Test
  void anUnusableRowKeepsTheOthersNumbers() {
    Results scan = Results.of(scanAround(2, 4), SPHERE, TextTable.of("x,y,z\n0,0,5\n0,0,1\n1,0,0"));

    assertThat(scan.column(POINTS, "Row")).containsExactly(2, 2, 3, 3);
    assertThat(scan.column("bounds", "Status").get(0)).asString().startsWith("Off the manifold");
  }

  @Test
  void aCurveHasNone() {
    Results scan = Results.of(scanAround(16, 7), CIRCLE, row("x,y", 1, 0));

    assertThat(scan.cells("bounds").get(0)).containsExactly(null, 7.0, "OK");
    assertThat(scan.cells("profile")).isEmpty();
  }

  /** The state is v, u', v', J and J'. */
  private static final class TorusJacobi implements OrdinaryDifferentialEquation {
    @Override
    public int getDimension() {
      return 5;
    }

    @Override
    public double[] computeDerivatives(double t, double[] y) {
      double r = 2 + cos(y[0]);
      return new double[] {
        y[2],
        2 * sin(y[0]) / r * y[1] * y[2],
        -r * sin(y[0]) * y[1] * y[1],
        y[4],
        -cos(y[0]) / r * y[3]
      };
    }
  }

  private static void assertPoints(Results scan, double... distances) {
    assertThat(scan.numbers(POINTS, "Distance")).containsExactly(distances, within(CLOSE));
  }
}
