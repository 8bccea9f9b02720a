package io.geodesica.analysis;

import static io.geodesica.analysis.Digits.assertFigure;
import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;

import io.geodesica.Host;
import io.geodesica.TextTable;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures from scikit-learn, pyRiemann, geomstats and SciPy, on real tables. */
class ClassStudiesTest {
  private static final String WATCH = "spd6_watch_covariances";

  @ParameterizedTest
  @CsvSource({
    "watch, EMPIRICAL, 0.0000000000, 0.09887141265, 0.05282491693, 0.0000000000",
    "watch, LEDOIT_WOLF, 0.0799185819, 0.1164894353, 0.04860322448, 0.1354460766",
    "watch, OAS, 0.0391105088, 0.1074933103, 0.05075890755, 0.0622246735",
    "vowels, EMPIRICAL, 0.0000000000, 0.06492472466, 0.03024305244, 0.0000000000",
    "vowels, LEDOIT_WOLF, 0.0503378417, 0.06255850453, 0.02872068246, 0.0877191406",
    "vowels, OAS, 0.1306624642, 0.05878270223, 0.02629142068, 0.1828708931"
  })
  void covariances(
      String study,
      CovarianceEstimator estimator,
      String shrinkage,
      String first,
      String second,
      String mean) {
    Results found =
        study.equals("watch")
            ? estimated("series_watch_motions", "recording", "s", 6, estimator)
            : vowels(estimator);

    assertFigure(found.number("covariances", "Shrinkage"), shrinkage);
    assertFigure(found.number("covariances", "s1_1"), first);
    assertFigure(found.number("covariances", "s1_2"), second);
    assertFigure(
        Arrays.stream(found.numbers("covariances", "Shrinkage")).average().orElseThrow(), mean);
    assertThat(
            found.column("covariances", "Status").stream().filter(status -> !status.equals("OK")))
        .hasSize(study.equals("vowels") && estimator == CovarianceEstimator.EMPIRICAL ? 134 : 0);
  }

  @ParameterizedTest
  @CsvSource({"spd(12), 313", "spd-log-euclidean(12), 309"})
  void vowelsByTheNearestMean(String expression, int right) {
    TextTable all = table(vowels(CovarianceEstimator.LEDOIT_WOLF), "covariances");
    TextTable test = split(all, "test");
    Results means =
        Results.of(
            new KarcherMeanAnalysis(RowSettings.DEFAULT, "speaker"),
            builtIn(expression),
            split(all, "train"));
    Results found =
        Results.of(
            new NearestCentreAnalysis(RowSettings.DEFAULT, table(means, "mean"), null, true),
            builtIn(expression),
            test);

    List<Object> nearest = found.column("points", "Nearest");
    List<String> speakers = test.labels("speaker");
    assertThat(IntStream.range(0, 370).filter(i -> nearest.get(i).equals(speakers.get(i))))
        .hasSize(right);
    if (expression.equals("spd(12)")) {
      assertFigures(
          found.matrix("points", "Distance \\([1-4]\\)")[0],
          "3.4226959 5.3750273 4.3233686 4.4338648");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "6, -4.09656170 -0.15157811 0.76347527, 38.36340926",
    "12, 0.03242863 0.98830974 2.27850524, 15.91285271"
  })
  void tangentFeatures(int order, String first, String variance) {
    TextTable table =
        order == 6
            ? TextTable.measured(WATCH)
            : table(vowels(CovarianceEstimator.LEDOIT_WOLF), "covariances");
    double[][] features =
        Results.of(
                new TangentFeaturesAnalysis(RowSettings.DEFAULT, BasePoint.mean()),
                builtIn("spd(" + order + ")"),
                table)
            .matrix("features", "T\\d+");

    assertFigures(features[0], first);
    assertFigure(
        Arrays.stream(features).mapToDouble(row -> Vectors.dot(row, row)).average().orElseThrow(),
        variance);
  }

  @ParameterizedTest
  @CsvSource({
    "spd6_watch_covariances, spd(6), 380.720905, 20 20 20 20",
    "sphere_volcanic_eruptions, globe, 246.666011, 500 165 162",
    "sphere_volcanic_eruptions, globe, 114.188262, 251 180 161 132 103"
  })
  void kMeansReachesTheBestKnownClusters(
      String file, String expression, String objective, String sizes) {
    List<Object> expected = Stream.of(sizes.split(" ", -1)).<Object>map(Integer::valueOf).toList();
    for (long seed = 1; seed <= 3; seed++) {
      Results found =
          Results.of(
              new KMeansAnalysis(RowSettings.DEFAULT, expected.size(), OptionalInt.empty(), seed),
              builtIn(expression),
              TextTable.measured(file));

      assertFigure(Arrays.stream(found.numbers("centres", "Sum of squares")).sum(), objective);
      assertThat(found.column("centres", "Rows")).containsExactlyInAnyOrderElementsOf(expected);
      assertThat(found.warnings()).isEmpty();
    }
  }

  private static void assertFigures(double[] actual, String published) {
    String[] figures = published.split(" ", -1);
    for (int i = 0; i < figures.length; i++) {
      assertFigure(actual[i], figures[i]);
    }
  }

  private static Results vowels(CovarianceEstimator estimator) {
    return estimated("series_japanese_vowels", "utterance", "c", 12, estimator);
  }

  private static Results estimated(
      String file, String series, String prefix, int count, CovarianceEstimator estimator) {
    TextTable frames = TextTable.measured(file);
    List<String> channels = IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i).toList();
    return new Results(
        new CovarianceAnalysis(
                series, channels, estimator, false, Optional.empty(), UnusableRows.FAIL)
            .run(frames, Host.plain(2)),
        frames);
  }

  private static TextTable table(Results results, String name) {
    return new TextTable(
        results.names(name),
        results.cells(name).stream()
            .map(row -> row.stream().map(String::valueOf).toList())
            .toList());
  }

  private static TextTable split(TextTable all, String part) {
    return new TextTable(
        all.header(), all.rows().stream().filter(row -> row.get(1).equals(part)).toList());
  }
}
