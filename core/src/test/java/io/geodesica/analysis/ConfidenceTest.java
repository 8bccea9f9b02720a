package io.geodesica.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfidenceTest {
  private static Analysis analysis(String group, int resamples) {
    return new KarcherMeanAnalysis(
        RowSettings.DEFAULT, group, false, Optional.of(new Confidence(0.95, resamples, 1)));
  }

  private static Results mean(String space, Table table, String group) {
    return Results.of(analysis(group, 4000), ManifoldDefinition.builtIn(space), table);
  }

  /** The mean of 400 rows is normal, with variances 9 / 400 and 1 / 400; chi-squared is 5.991. */
  @Test
  void flatSpaceGivesTheNormalEllipse() {
    double[][] rows = new double[400][];
    Arrays.setAll(
        rows,
        i ->
            Vectors.times(
                Math.sqrt(2),
                new double[] {Math.cos(i * Math.PI / 200), 3 * Math.sin(i * Math.PI / 200)}));
    Results results = mean("euclidean(2)", TextTable.of("x,y", rows), null);
    assertThat(results.number("mean", "Major semi-axis"))
        .isCloseTo(0.15 * Math.sqrt(5.991), withinPercentage(4));
    assertThat(results.number("mean", "Minor semi-axis"))
        .isCloseTo(0.05 * Math.sqrt(5.991), withinPercentage(4));
    assertThat(results.matrix("mean", "Major axis.*")[0])
        .containsExactly(new double[] {0, 1}, within(0.02));
    assertThat(results.names("mean")).doesNotContain("alpha95");
    assertThat(results.warnings()).isEmpty();
  }

  /** Reversed directions count by their other end, as in PmagPy. */
  @ParameterizedTest
  @CsvSource({
    "polarity, 0, 1.324515, 51.805857, 21.28936930, 29.551214, 5.799333, 5.6",
    "polarity, 1, 357.277921, 43.423362, 12.54434630, 26.335789, 8.230644, 7.6",
    ", 0, 359.669509, 48.716860, 33.74042448, 26.993221, 4.752779, 4.6"
  })
  void matchesPmagPyOnTheAzores(
      String group,
      int row,
      double dec,
      double inc,
      double length,
      double k,
      double alpha,
      double cone) {
    Results results = mean("axes-degrees", TextTable.measured("sphere_azores_directions"), group);
    assertThat(results.matrix("mean", "Fisher mean.*|Resultant length|k|alpha95")[row])
        .containsExactly(new double[] {dec, inc, length, k, alpha}, within(1e-6));
    assertThat(Math.toDegrees(results.numbers("mean", "Confidence radius")[row]))
        .isCloseTo(cone, withinPercentage(4));
  }

  @Test
  void matchesCircularOnThePigeons() {
    Results results =
        mean("torus-degrees(1)", TextTable.measured("circle_pigeon_bearings"), "treatment");
    Map<String, double[]> expected =
        Map.of(
            "c", new double[] {6.319825, 0.74557412},
            "v1", new double[] {10.366259, 0.73822747},
            "on", new double[] {54.636975, 0.09261777});
    expected.forEach(
        (group, figures) -> {
          int row = results.column("mean", "treatment").indexOf(group);
          assertThat(results.matrix("mean", "Fisher mean.*|Mean resultant length")[row])
              .containsExactly(figures, within(1e-6));
        });
  }

  /** Four directions at the cosine 0.8 from the pole have R = 3.2. */
  @Test
  void fishersFiguresFollowTheirFormulas() {
    Results results =
        mean(
            "sphere(2)", TextTable.of("x,y,z\n0.6,0,0.8\n-0.6,0,0.8\n0,0.6,0.8\n0,-0.6,0.8"), null);
    double alpha = Math.toDegrees(Math.acos(1 - (Math.cbrt(20) - 1) * 0.8 / 3.2));
    assertThat(
            results
                .matrix("mean", "Fisher mean.*|Resultant length|Mean resultant length|k|alpha95")[
                0])
        .containsExactly(new double[] {0, 0, 1, 3.2, 0.8, 3.75, alpha}, within(1e-12));
    assertThat(results.warnings()).singleElement().asString().contains("fewer than 20 rows");
  }

  /** For tight angles, alpha95 is Student's interval: 4.3027 standard errors for three rows. */
  @Test
  void eachAngleOfATorusHasItsOwnFigures() {
    Results results = mean("torus-degrees(2)", TextTable.of("phi,psi\n359,98\n0,100\n1,102"), null);
    assertThat(results.matrix("mean", "alpha95.*")[0])
        .containsExactly(
            new double[] {4.3027 / Math.sqrt(3), 2 * 4.3027 / Math.sqrt(3)}, within(0.005));
  }

  @Test
  void formulasAgreeWithTheBuiltInAtAnyNumberOfThreads() {
    Random random = new Random(1);
    TextTable table = Studies.SPHERE.table(25, row -> Studies.SPHERE.noise(random));
    Analysis analysis = analysis(null, 100);
    Results formulas = Results.of(analysis, Spaces.SPHERE, table);
    String region = "Confidence radius|M..or .*";
    assertThat(formulas.matrix("mean", region)[0])
        .containsExactly(
            Results.of(analysis, Studies.SPHERE.space(), table).matrix("mean", region)[0],
            within(1e-3));
    assertThat(new Results(analysis.run(Spaces.SPHERE, table, Host.plain(1)), table).cells("mean"))
        .isEqualTo(formulas.cells("mean"));
  }

  /** Three like clusters have three means, a third of a turn apart, and chance picks one. */
  @Test
  void theRadiusReachesARivalMean() {
    Random random = new Random(1);
    double[][] rows = new double[3000][];
    Arrays.setAll(rows, i -> new double[] {120 * (i % 3) + random.nextGaussian()});
    Results results =
        Results.of(
            analysis(null, 100),
            ManifoldDefinition.builtIn("torus-degrees(1)"),
            TextTable.of("angle", rows));
    assertThat(results.number("mean", "Confidence radius"))
        .isCloseTo(2 * Math.PI / 3, within(0.15));
  }

  @Test
  void tinyAndEqualGroupsGetNoMadeUpFigures() {
    Results results =
        mean(
            "globe",
            TextTable.of("g,lat,lon\none,10,20\nsame,5,6\nsame,5,6\nsame,5,6\nnone,,"),
            "g");
    assertThat(results.column("mean", "Confidence radius")).containsExactly(null, 0.0, null);
    assertThat(results.column("mean", "k")).containsOnlyNulls();
    assertThat(results.column("mean", "alpha95")).containsExactly(null, 0.0, null);
    assertThat(results.warnings())
        .anyMatch(warning -> warning.contains("no confidence region for the mean of group 'one'"));
  }

  /** The median of 1 to 25 moves by at most 4 in 94% of resamples, and by at most 5 in 98%. */
  @ParameterizedTest
  @CsvSource({"1, 5", "0, 0"})
  void aMedianHasARegionToo(int step, double radius) {
    double[][] rows = new double[25][];
    Arrays.setAll(rows, i -> new double[] {i == 24 ? 1000 : step * i});
    Analysis analysis =
        new KarcherMeanAnalysis(
            RowSettings.DEFAULT, null, true, Optional.of(new Confidence(0.96, 4000, 1)));
    Results results =
        Results.of(analysis, ManifoldDefinition.builtIn("euclidean(1)"), TextTable.of("x", rows));
    assertThat(results.number("mean", "Confidence radius")).isCloseTo(radius, within(0.1));
  }

  @Test
  void weightsAreNotTakenForCountsInSilence() {
    RowSettings rows = new RowSettings(List.of(), "w", UnusableRows.FAIL, 0.01);
    Analysis analysis =
        new KarcherMeanAnalysis(rows, null, false, Optional.of(new Confidence(0.95, 1000, 1)));
    Results results =
        Results.of(
            analysis,
            ManifoldDefinition.builtIn("euclidean(1)"),
            TextTable.of("x,w\n-1,2\n0,1\n1,2\n7,0"));
    // The same outer row is drawn three times in 2 of 27 resamples.
    assertThat(results.number("mean", "Confidence radius")).isCloseTo(1, within(1e-9));
    assertThat(results.warnings()).singleElement().asString().contains("whatever its weight");
  }

  @ParameterizedTest
  @CsvSource({"95, 1000, such as 0.95", "NaN, 1000, level", "0.999, 500, Use 999 to"})
  void badSettingsAreRefused(double level, int resamples, String message) {
    assertThatThrownBy(() -> new Confidence(level, resamples, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
