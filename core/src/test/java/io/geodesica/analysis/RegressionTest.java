package io.geodesica.analysis;

import static io.geodesica.Spaces.SPHERE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.BadInputException;
import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RegressionTest {
  private static final ManifoldDefinition PLANE =
      ManifoldDefinition.parse("coordinates: x, y\nmetric: 1, 0\nmetric: 0, 1");
  private static final GeodesicRegressionAnalysis ON_T =
      new GeodesicRegressionAnalysis(RowSettings.DEFAULT, "t", Optional.empty());

  @Test
  void inFlatSpaceItIsWeightedLeastSquares() {
    // With the last row twice: t = 0, 1, 2, 5, 5 has mean 2.6 and sum of squares 21.2.
    TextTable table = TextTable.of("t,x,y,w\n0,1,3,1\n1,2,1,1\n2,2,2,1\n5,7,0,2");
    RowSettings weighted = new RowSettings(List.of(), "w", UnusableRows.FAIL, 0.01);
    Results fit =
        Results.of(new GeodesicRegressionAnalysis(weighted, "t", Optional.empty()), PLANE, table);

    double explained = (26.6 * 26.6 + 10.6 * 10.6) / 21.2;
    double total = 34.8 + 6.8;
    assertThat(fit.matrix("fit", "(?!Converged).*")[0])
        .containsExactly(
            new double[] {
              3.8, 1.2, 26.6 / 21.2, -0.5, (total - explained) / 5, explained / total, 2.6
            },
            within(1e-9));
    assertThat(fit.matrix("fitted", "Fitted.*")[0])
        .containsExactly(new double[] {3.8 - 2.6 * 26.6 / 21.2, 2.5}, within(1e-9));
  }

  @Test
  void recoversTheEquatorOfAnEllipsoid() {
    ManifoldDefinition ellipsoid = Spaces.surface("x^2 + y^2 + 4*z^2 = 1");
    assertRecovers(
        ellipsoid, t -> new double[] {Math.cos(0.7 * t), Math.sin(0.7 * t), 0}, 0, 0.7, 0);
  }

  @Test
  void recoversAnObliqueGeodesicOfAnEllipsoid() {
    ManifoldDefinition ellipsoid = Spaces.surface("x^2/2 + y^2 + 3*z^2 = 1");
    var base = ellipsoid.manifold().at(new double[] {0, 1, 0});
    double[] velocity = {0.6, 0, 0.3};
    assertRecovers(ellipsoid, t -> base.exp(Vectors.times(t, base.vector(velocity))), velocity);
  }

  @Test
  void recoversAHalfCircleOfTheHyperbolicPlane() {
    ManifoldDefinition halfPlane =
        ManifoldDefinition.parse(
            "coordinates: x, y\nmetric: 1/y^2, 0\nmetric: 0, 1/y^2\ndomain: y > 0");
    assertRecovers(halfPlane, t -> new double[] {2 * Math.tanh(t), 2 / Math.cosh(t)}, 2, 0);
  }

  @Test
  void followsDataSeveralTimesRoundTheSphere() {
    assertRecovers(
        SPHERE,
        t -> new double[] {Math.cos(5 * t), 0.6 * Math.sin(5 * t), 0.8 * Math.sin(5 * t)},
        0,
        3,
        4);
  }

  /** The figures are from Gauss-Newton steps on the closed-form distances, in another program. */
  @Test
  void ratSkullsChangeShapeWithAge() {
    Results fit =
        Results.of(
            new GeodesicRegressionAnalysis(RowSettings.DEFAULT, "age_days", Optional.empty()),
            ManifoldDefinition.builtIn("planar-shapes(8)"),
            TextTable.measured("shape_rat_skulls"));

    assertThat(fit.number("fit", "Residual")).isCloseTo(0.00194453207425, within(1e-13));
    assertThat(fit.number("fit", "R squared")).isCloseTo(0.6258198274, within(1e-9));
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void predictsTheRowsOfASecondTable() {
    TextTable later = TextTable.of("name,t\na,3\nb,");
    TextTable table = along(SPHERE, t -> new double[] {Math.cos(t / 2), Math.sin(t / 2), 0});
    Results fit =
        Results.of(
            new GeodesicRegressionAnalysis(RowSettings.DEFAULT, "t", Optional.of(later)),
            SPHERE,
            table);

    assertThat((Double) fit.column("predictions", "Predicted (y)").get(0))
        .isCloseTo(Math.sin(1.5), within(1e-8));
    assertThat(fit.column("predictions", "Status"))
        .containsExactly("OK", "No number in column 't'");
    assertThat(fit.warnings())
        .singleElement()
        .asString()
        .startsWith("In the rows to predict: Left out 1");
  }

  @Test
  void aHugePredictorOnlyScalesTheVelocity() {
    Results fit = Results.of(ON_T, PLANE, TextTable.of("t,x,y\n1e200,0,0\n3e200,1,0\n,5,5"));
    assertThat(fit.number("fit", "Velocity (x)") * 1e200).isCloseTo(0.5, within(1e-9));
    assertThat(fit.column("fitted", "Status"))
        .containsExactly("OK", "OK", "No number in column 't'");
  }

  @Test
  void equalPointsHaveNoRSquared() {
    Results fit = Results.of(ON_T, SPHERE, TextTable.of("t,x,y,z\n1,0,0.6,0.8\n2,0,0.6,0.8"));
    assertThat(fit.column("fit", "R squared")).containsOnlyNulls();
    assertThat(fit.column("fit", "Converged")).containsExactly(true);
    assertThat(fit.matrix("fit", "Velocity.*")[0]).containsExactly(new double[3], within(1e-12));
    assertThat(fit.warnings()).singleElement().asString().contains("same point");
  }

  @Test
  void refusesAPredictorThatDoesNotVary() {
    assertThatThrownBy(
            () -> Results.of(ON_T, PLANE, TextTable.of("t,x,y\n0.1,0,0\n0.1,1,0\n0.1,1,1")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'t' is the same in every usable row");
  }

  private static void assertRecovers(
      ManifoldDefinition definition, DoubleFunction<double[]> geodesic, double... velocity) {
    Results fit = Results.of(ON_T, definition, along(definition, geodesic));
    String point = String.join("|", definition.coordinates());
    assertThat(fit.matrix("fit", point)[0]).containsExactly(geodesic.apply(0), within(1e-8));
    assertThat(fit.matrix("fit", "Velocity.*")[0]).containsExactly(velocity, within(1e-8));
    assertThat(fit.numbers("fitted", "Distance")).containsOnly(new double[] {0}, within(1e-8));
    assertThat(fit.number("fit", "R squared")).isCloseTo(1, within(1e-12));
    assertThat(fit.warnings()).isEmpty();
  }

  /** Points at uneven times whose mean is 0. */
  private static TextTable along(ManifoldDefinition definition, DoubleFunction<double[]> geodesic) {
    double[][] rows =
        IntStream.rangeClosed(-12, 12)
            .mapToDouble(i -> i / 8.0 + (i * i - 52) / 400.0)
            .mapToObj(t -> Vectors.joined(new double[] {t}, geodesic.apply(t)))
            .toArray(double[][]::new);
    return TextTable.of("t," + String.join(",", definition.coordinates()), rows);
  }
}
