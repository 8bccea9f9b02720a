package io.geodesica.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.BadInputException;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MultipleRegressionTest {
  private static final ManifoldDefinition LINE = ManifoldDefinition.builtIn("euclidean(1)");

  /** x is 1 + 2 t, and 5 more in group b and 1 less in c. */
  private static final TextTable EXACT =
      TextTable.of("t,g,x\n0,b,6\n1,b,8\n0,a,1\n3,a,7\n2,c,4\n5,c,10\n4,a,9");

  private static Results fit(
      ManifoldDefinition space, Table table, String predictors, Table... newRows) {
    return Results.of(
        new GeodesicRegressionAnalysis(
            RowSettings.DEFAULT,
            List.of(predictors.split(" ")),
            List.of(),
            Stream.of(newRows).findAny()),
        space,
        table);
  }

  @Test
  void flatSpaceGivesLeastSquaresAndPredicts() {
    Results results = fit(LINE, EXACT, "t g", TextTable.of("g,t\nc,10\nd,1\nb,-1\n,1"));
    assertThat(results.column("fit", "Predictor")).containsExactly("t", "g: b vs a", "g: c vs a");
    assertThat(results.numbers("fit", "Velocity (x)"))
        .containsExactly(new double[] {2, 5, -1}, within(1e-10));
    assertThat(results.numbers("fit", "Speed"))
        .containsExactly(new double[] {2, 5, 1}, within(1e-10));
    assertThat(results.numbers("fit", "R squared"))
        .containsExactly(new double[] {1, 1, 1}, within(1e-12));
    assertThat(results.column("predictions", "Status"))
        .containsExactly(
            "OK", "No fitted row has 'd' in column 'g'", "OK", "No value in column 'g'");
    assertThat((Double) results.column("predictions", "Predicted (x)").get(0))
        .isCloseTo(20, within(1e-9));
    assertThat((Double) results.column("predictions", "Predicted (x)").get(2))
        .isCloseTo(4, within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("io.geodesica.analysis.Studies#clouds")
  void recoversTheModelThatMadeTheRows(Studies.Cloud cloud) {
    Random random = new Random(1);
    double[][] slopes = {Vectors.times(0.2, cloud.noise(random)), cloud.noise(random)};
    // Both predictors have mean 0, and they are correlated.
    double[][] values = {{-3, -1}, {-2, 0}, {-1, -1}, {0, 1}, {1, -0.5}, {2, 1}, {3, 0.5}};
    TextTable points = cloud.table(values.length, row -> Vectors.combine(slopes, values[row]));
    TextTable table =
        Studies.with(Studies.with(points, "s", row -> values[row][0]), "t", row -> values[row][1]);
    Results results = fit(cloud.space(), table, "s t");
    for (int j = 0; j < slopes.length; j++) {
      assertThat(results.matrix("fit", "Velocity.*")[j])
          .containsExactly(
              cloud.space().manifold().vectorRow(cloud.base(), slopes[j]), within(1e-7));
    }
    assertThat(results.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shape_plethodon_sites  | planar-shapes(12) | log(size) species site | 0.09860673786 | 0.50027707 | 0.07126305 0.05253231 0.07984819 | 1e-7
          shape_gorilla_skulls   | planar-shapes(8)  | log(size) sex          | 0.12560313    | 0.3041174  | 0.268 0.0573 | 5e-4
          shape3d_macaque_skulls | shapes-3d(7)      | log(size) sex          | 0.07570318125 | 0.23723437 | |
          shape3d_hand_poses     | shapes-3d(22)     | log(size) pose         | 4.453660853   | 0.26882472 | |
          sphere_fiji_quakes     | globe             | depth_km magnitude     | 17.27799009   | 0.02667592 | 0.0000564397 0.03850738 | 1e-8
          """)
  void matchesGeodRegr(
      String file,
      String space,
      String predictors,
      double sse,
      double rSquared,
      String speeds,
      Double digits) {
    TextTable table = Studies.withSize(file);
    Results results = fit(ManifoldDefinition.builtIn(space), table, predictors);
    assertThat(results.number("fit", "Residual") * table.rowCount()).isCloseTo(sse, within(1e-8));
    assertThat(results.number("fit", "R squared")).isCloseTo(rSquared, within(1e-7));
    assertThat(results.column("fit", "Converged")).containsOnly(true);
    if (speeds != null) {
      assertThat(results.numbers("fit", "Speed"))
          .containsExactly(
              Stream.of(speeds.split(" ")).mapToDouble(Double::parseDouble).toArray(),
              within(digits));
    }
  }

  /** No fit that is the best can be worse than the model that made the rows. */
  @ParameterizedTest
  @CsvSource({
    "15, 0.5, 1",
    "15, 0, 3",
    "9, 7, 0",
    "9, 7, 2",
    "0, 0, 2.4",
    "2, 3, 2.8",
    "-25, 4, 2.1"
  })
  void anglesMayWindAlongAnyPredictor(double first, double second, double offset) {
    Random random = new Random(1);
    for (int set = 0; set < 5; set++) {
      StringBuilder text = new StringBuilder("s,t,g,angle");
      double truth = 0;
      for (int row = 0; row < 90; row++) {
        double s = random.nextDouble();
        double t = random.nextDouble();
        double error = 0.3 * random.nextGaussian();
        truth += error * error / 90;
        double angle =
            Math.IEEEremainder(first * s + second * t + offset * (row % 3) + error, 2 * Math.PI);
        text.append("\n" + s + "," + t + ",g" + row % 3 + "," + angle);
      }
      Results results =
          fit(ManifoldDefinition.builtIn("torus(1)"), TextTable.of(text.toString()), "s t g");
      assertThat(results.number("fit", "Residual")).as("set %d", set).isLessThanOrEqualTo(truth);
    }
  }

  @Test
  void pointsOfASphereMayWindAlongOnePredictor() {
    Random random = new Random(1);
    double[][] slopes = {{0.25, 0}, {0, 0.1}};
    // Two and a half turns, with both predictors centred.
    IntFunction<double[]> values = row -> new double[] {row - 29.5, row % 3 - 1};
    TextTable points =
        Studies.SPHERE.table(
            60,
            row ->
                Vectors.plus(
                    Vectors.combine(slopes, values.apply(row)),
                    0.05,
                    Studies.SPHERE.noise(random)));
    TextTable table = Studies.with(Studies.with(points, "s", row -> row), "t", row -> row % 3);
    assertThat(fit(Studies.SPHERE.space(), table, "t s").numbers("fit", "Speed"))
        .containsExactly(new double[] {0.1, 0.25}, within(0.02));
  }

  @Test
  void aWeightCountsLikeEqualRows() {
    String rows = "t,g,w,lat,lon\n0,a,1,10,5\n1,a,1,20,30\n3,b,1,-5,60\n2,b,1,3,20\n";
    ManifoldDefinition globe = ManifoldDefinition.builtIn("globe");
    RowSettings weighted = new RowSettings(List.of(), "w", UnusableRows.LEAVE_OUT, 0.01);
    Results once =
        Results.of(
            new GeodesicRegressionAnalysis(
                weighted, List.of("t", "g"), List.of(), Optional.empty()),
            globe,
            TextTable.of(rows + "4,a,2,40,50\n1,c,0,0,0"));
    Results twice = fit(globe, TextTable.of(rows + "4,a,1,40,50\n4,a,1,40,50"), "t g");
    assertThat(once.numbers("fit", "Speed"))
        .containsExactly(twice.numbers("fit", "Speed"), within(1e-8));
    assertThat(once.column("fitted", "Status"))
        .last()
        .isEqualTo("No fitted row has 'c' in column 'g'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          t inches | 'inches' is aliased
          t t      | 't' is aliased
          t same   | 'same' is the same in every usable row
          id       | 'id' is a factor with another level in every row
          """)
  void predictorsThatHaveNoSlopeAreNamed(String predictors, String message) {
    TextTable inches =
        Studies.with(EXACT, "inches", row -> EXACT.numbers(List.of("t"))[row][0] / 2.54);
    TextTable table =
        Studies.with(Studies.with(inches, "same", row -> "a"), "id", row -> "r" + row);
    assertThatThrownBy(() -> fit(LINE, table, predictors))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
