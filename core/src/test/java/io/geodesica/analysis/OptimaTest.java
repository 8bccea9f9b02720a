package io.geodesica.analysis;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Cases;
import io.geodesica.Host;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data on which the nearest local optimum is not the best. */
class OptimaTest {
  private static final Analysis MEDIAN = new KarcherMeanAnalysis(RowSettings.DEFAULT, null, true);
  private static final Analysis ON_T =
      new GeodesicRegressionAnalysis(RowSettings.DEFAULT, "t", Optional.empty());

  @ParameterizedTest
  @ValueSource(strings = {"torus-degrees(3)", "torus-degrees(1) * torus-degrees(2)"})
  void theMeanOfAProductIsTheMeansOfItsFactors(String space) {
    Results mean = Results.mean(builtIn(space), Cases.hardTable("torus-mean-local-minimum/in.csv"));

    assertThat(mean.mean()).containsExactly(new double[] {69.8, 26.8, -79.6}, within(1e-9));
    assertThat(mean.number("mean", "Frechet variance")).isCloseTo(7.371181, within(1e-6));
  }

  @Test
  void theMeanOfAFlatTorusByItsMetricIsTheSame() {
    ManifoldDefinition torus =
        ManifoldDefinition.parse(
            """
            coordinates: chi1, chi2, chi3
            metric: 1, 0, 0
            metric: 0, 1, 0
            metric: 0, 0, 1
            period: chi1 = 360
            period: chi2 = 360
            period: chi3 = 360
            """);
    assertThat(Results.mean(torus, Cases.hardTable("torus-mean-local-minimum/in.csv")).mean())
        .containsExactly(new double[] {69.8, 26.8, -79.6}, within(1e-6));
  }

  @Test
  void theMeanOfTwentyAngles() {
    TextTable table = Cases.hardTable("torus-mean-local-minimum/twenty.csv");
    assertThat(Results.mean(builtIn("torus-degrees(20)"), table).number("mean", "Frechet variance"))
        .isCloseTo(43.741213, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"120, not unique", "120.2, not well determined"})
  void aMeanWithARivalSaysSo(double angle, String doubt) {
    TextTable table = TextTable.of("a\n0\n-120\n" + angle);
    assertThat(Results.mean(builtIn("torus-degrees(1)"), table).warnings())
        .singleElement()
        .asString()
        .startsWith("The mean is " + doubt);
  }

  @Test
  void theDirectionInTheHyperbolicPlaneLiesInARowsNarrowDip() {
    TextTable table = Cases.hardTable("poincare-pga-local-optimum/in.csv");
    Results pga = Results.exact(builtIn("hyperbolic(2)"), table, 1, Objective.RESIDUAL);

    assertThat(pga.number("components", "Residual")).isCloseTo(32.27101, within(1e-5));
    assertThat(Vectors.normalized(pga.directions()[0]))
        .containsExactly(new double[] {-0.2436, 0.9699}, within(1e-4));
    assertThat(pga.column("components", "Converged")).containsExactly(true);
  }

  @Test
  void theDirectionInManyDimensionsIsTheBestOfCloseRivals() {
    TextTable table = Cases.hardTable("sphere-pga-local-optimum/sphere20-5.csv");
    Results pga = Results.exact(builtIn("sphere(20)"), table, 1, Objective.RESIDUAL);

    // The least of 160 random starts of SciPy's BFGS on the closed form.
    assertThat(pga.number("components", "Residual")).isCloseTo(1.218849659, within(1e-7));
    assertThat(pga.warnings())
        .anyMatch(text -> text.startsWith("Component 1 is not well determined"));
  }

  @ParameterizedTest
  @CsvSource({"1e6, false", "1e12, false", "1e12, true", "1e90, false"})
  void theMedianIsTheSameHoweverFarAnOutlierLies(double distance, boolean typed) {
    double[][] rows = Cases.hardTable("median-with-outlier/median-outlier-1e12.csv").numbers();
    rows[rows.length - 1] = Vectors.times(distance, Vectors.normalized(rows[rows.length - 1]));
    ManifoldDefinition plane =
        typed
            ? ManifoldDefinition.parse("coordinates: x, y\nmetric: 1, 0\nmetric: 0, 1")
            : builtIn("euclidean(2)");
    Results median = Results.of(MEDIAN, plane, TextTable.of("x,y", rows));

    double[] pull = new double[2];
    for (double[] row : rows) {
      Vectors.addTo(pull, 1, Vectors.normalized(Vectors.minus(row, median.mean())));
    }
    assertThat(median.mean()).containsExactly(new double[] {-0.0592, 0.0162}, within(1e-4));
    assertThat(pull).containsExactly(new double[2], within(1e-5));
    assertThat(median.warnings()).isEmpty();
  }

  @Test
  void theMedianResistsAlmostHalfTheRows() {
    TextTable table = TextTable.of("x\n1e15\n2e15\n3e15\n4e15\n1\n2\n3\n4\n5");
    Results median = Results.of(MEDIAN, builtIn("euclidean(1)"), table);

    assertThat(median.mean()).containsExactly(5);
    assertThat(median.warnings()).isEmpty();
  }

  @Test
  void anAngleWindsBesideAnotherFactor() {
    TextTable table = Cases.hardTable("winding-regression/wind-product.csv");
    Results fit = Results.of(ON_T, builtIn("torus(1) * euclidean(1)"), table);

    assertThat(fit.matrix("fit", "Velocity.*")[0][0]).isCloseTo(6 * Math.PI, within(0.05));
    assertThat(fit.number("fit", "Residual")).isCloseTo(5.96, within(0.005));
    assertThat(fit.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"builtin: torus(1)", "coordinates: a\nmetric: 1\nperiod: a = 2*pi"})
  void anAngleWindsFortyTimes(String space) {
    TextTable table = Cases.hardTable("winding-regression/wind40.csv");
    Results fit = Results.of(ON_T, ManifoldDefinition.parse(space), table);

    assertThat(fit.matrix("fit", "Velocity.*")[0][0]).isCloseTo(80 * Math.PI, within(0.05));
    assertThat(fit.number("fit", "R squared")).isCloseTo(1, within(0.005));
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void manyNoisyRowsWindEachAngleAtItsOwnSpeed() {
    Random random = new Random(1);
    double[][] rows =
        random
            .doubles(5000)
            .mapToObj(
                t ->
                    new double[] {
                      t, 2000 * t + 1.3 * random.nextGaussian(), -70 * t + random.nextGaussian()
                    })
            .toArray(double[][]::new);
    Results fit = Results.of(ON_T, builtIn("torus(2)"), TextTable.of("t,a,b", rows));

    // The standard errors of the slopes are below 0.1.
    assertThat(fit.matrix("fit", "Velocity.*")[0])
        .containsExactly(new double[] {2000, -70}, within(0.3));
  }

  @Test
  void anAngleWindsMoreOftenThanThePeriodogramLooks() {
    double[][] rows =
        IntStream.range(0, 10_000)
            .mapToObj(t -> new double[] {t, 2.0 * t})
            .toArray(double[][]::new);
    Results fit = Results.of(ON_T, builtIn("torus(1)"), TextTable.of("t,a", rows));
    assertThat(fit.matrix("fit", "Velocity.*")[0][0]).isCloseTo(2, within(1e-9));
  }

  /** The best line from the origin is found here by following each row's descent on a fine scan. */
  @Test
  void theDirectionOnATorusIsTheBestBesideAJump() {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      double[][] rows =
          Stream.generate(() -> random.doubles(2, -3.1, 3.1).toArray())
              .limit(20)
              .toArray(double[][]::new);
      double least =
          IntStream.range(0, 20_000)
              .mapToDouble(i -> onTorus(rows, i * Math.PI / 20_000))
              .min()
              .orElseThrow();
      PgaSettings settings = new PgaSettings(RowSettings.DEFAULT, 1, BasePoint.at(0, 0));
      Results pga =
          Results.of(
              new ExactPgaAnalysis(settings, Objective.RESIDUAL),
              builtIn("torus(2)"),
              TextTable.of("a,b", rows));

      assertThat(pga.number("components", "Residual")).isLessThan(least + 1e-4);
    }
  }

  @Test
  void pureNoiseDoesNotWindButWarns() {
    Random random = new Random(1);
    double[][] rows =
        IntStream.range(0, 200)
            .mapToObj(t -> new double[] {t, random.nextDouble(-Math.PI, Math.PI)})
            .toArray(double[][]::new);
    Results fit = Results.of(ON_T, builtIn("torus(1)"), TextTable.of("t,a", rows));

    assertThat(fit.matrix("fit", "Velocity.*")[0][0]).isCloseTo(0, within(0.1));
    assertThat(fit.warnings()).singleElement().asString().contains("winds", "chance");
  }

  @ParameterizedTest
  @ValueSource(ints = {70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85})
  void aRegressionThatWouldLeaveTheSimplexGivesThatReason(int percent) {
    TextTable table =
        TextTable.of(
            "t,p,q\n0,0,1\n1,0,1\n2,0,1\n3,0.5,0.5\n4,0.%s,0.%s".formatted(percent, 100 - percent));
    Results fit = Results.of(ON_T, builtIn("simplex(1)"), table);

    assertThat(fit.column("fitted", "Status")).containsOnly("OK");
    assertThat(fit.column("fit", "Converged")).containsExactly(false);
    assertThat(fit.warnings()).singleElement().asString().contains("would cross an edge");
  }

  @Test
  void furtherStartsGiveTheSameBitsOnAnyNumberOfThreads() {
    Random random = new Random(2);
    double[][] rows =
        Stream.generate(
                () ->
                    Vectors.joined(
                        random.doubles(1).toArray(),
                        Vectors.normalized(random.doubles(4, -1, 1).toArray())))
            .limit(300)
            .toArray(double[][]::new);
    TextTable table = TextTable.of("t,w,x,y,z", rows);
    for (Analysis analysis :
        List.of(MEDIAN, ON_T, new ExactPgaAnalysis(Results.settings(2), Objective.RESIDUAL))) {
      Outcome one = analysis.run(builtIn("quaternions"), table, Host.plain(1));
      Outcome three = analysis.run(builtIn("quaternions"), table, Host.plain(3));
      String name = one.tables().get(0).layout().name();
      assertThat(new Results(three, table).cells(name))
          .isEqualTo(new Results(one, table).cells(name));
    }
  }

  /** Projects each row's nearest copy onto the line, until that copy stays the nearest. */
  private static double onTorus(double[][] rows, double angle) {
    double[] line = {Math.cos(angle), Math.sin(angle)};
    double sum = 0;
    for (double[] row : rows) {
      double[] miss = row.clone();
      for (int round = 0; round < 5; round++) {
        Vectors.addTo(miss, -Vectors.dot(miss, line), line);
        Arrays.setAll(miss, i -> miss[i] - 2 * Math.PI * Math.rint(miss[i] / (2 * Math.PI)));
      }
      sum += Vectors.dot(miss, miss);
    }
    return sum / rows.length;
  }
}
