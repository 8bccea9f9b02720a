package io.geodesica.analysis;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Host;
import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.Report;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** k-means and Nearest Centre. */
class ClassesTest {
  private static final ManifoldDefinition LINE = builtIn("euclidean(1)");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "globe | 0,179;0,-179;0,88;0,92",
        "coordinates: u, v#metric: (pi/180)^2, 0#metric: 0, (pi/180)^2#period: v = 360 | 0,179;0,-179;0,88;0,92"
      })
  void clustersReachAcrossTheSeam(String space, String rows) {
    ManifoldDefinition definition =
        space.contains(":") ? ManifoldDefinition.parse(space.replace('#', '\n')) : builtIn(space);
    Results found =
        kMeans(
            definition,
            TextTable.of(
                String.join(",", definition.coordinates()) + "\n" + rows.replace(';', '\n')),
            2);

    assertThat(found.column("points", "Cluster")).containsExactly(1, 1, 2, 2);
    assertThat(Vectors.times(180 / Math.PI, found.numbers("points", "Distance")))
        .containsExactly(new double[] {1, 1, 2, 2}, within(1e-6));
    assertThat(found.warnings()).isEmpty();
  }

  /** On a line the best clusters are runs of the sorted values, so all can be tried. */
  @Test
  void findsTheOptimumOnALineWithWeights() {
    Random random = new Random(1);
    for (int trial = 0; trial < 10; trial++) {
      double[][] rows =
          random
              .doubles(25)
              .sorted()
              .mapToObj(x -> new double[] {x * x, 1 + random.nextInt(3)})
              .toArray(double[][]::new);
      double best = Double.POSITIVE_INFINITY;
      for (int i = 1; i < rows.length; i++) {
        for (int j = i + 1; j < rows.length; j++) {
          best =
              Math.min(
                  best, squares(rows, 0, i) + squares(rows, i, j) + squares(rows, j, rows.length));
        }
      }
      RowSettings weighted = new RowSettings(List.of("a"), "w", UnusableRows.FAIL, 0);
      Results found =
          Results.of(
              new KMeansAnalysis(weighted, 3, OptionalInt.empty(), trial),
              LINE,
              TextTable.of("a,w", rows));

      assertThat(Arrays.stream(found.numbers("centres", "Sum of squares")).sum())
          .isCloseTo(best, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sphere(2) | 0,0,1 | 1.5",
        "hyperbolic(2) | 0,0 | 2",
        "spd(2) * torus(1) | 2,1,3,0 | 1.5",
        "spd-bures-wasserstein(2) | 9,1,8 | 0.3",
        "shapes-3d(4) | 0,0,0,1,0,0,0,1,0,0,0,1 | 0.1"
      })
  void centresAreMeansAndRowsAreWithTheNearestAtAnyNumberOfThreads(
      String expression, String point, double spread) {
    ManifoldDefinition definition = builtIn(expression);
    BasePoint base =
        BasePoint.at(Stream.of(point.split(",", -1)).mapToDouble(Double::parseDouble).toArray());
    TextTable rows =
        Results.of(
                new ManifoldSamplerAnalysis(base, List.of(spread), 90, 1),
                definition,
                Table.empty())
            .asInput("points", "(?!Status).*");
    KMeansAnalysis analysis = new KMeansAnalysis(RowSettings.DEFAULT, 4, OptionalInt.of(5), 7);
    Results found = Results.of(analysis, definition, rows);

    List<Object> clusters = found.column("points", "Cluster");
    for (int j = 0; j < 4; j++) {
      Integer cluster = j + 1;
      TextTable own =
          new TextTable(
              rows.header(),
              IntStream.range(0, 90)
                  .filter(i -> clusters.get(i).equals(cluster))
                  .mapToObj(rows.rows()::get)
                  .toList());
      assertThat(found.numbers("centres", "Frechet variance")[j])
          .isCloseTo(
              Results.mean(definition, own).number("mean", "Frechet variance"), within(1e-9));
    }
    Table centres = found.asInput("centres", "(?!Cluster|Rows|Converged).*");
    assertThat(nearest(definition, rows, centres).numbers("points", "Distance"))
        .containsExactly(found.numbers("points", "Distance"), within(1e-8));
    assertThat(new Results(analysis.run(definition, rows, Host.plain(1)), rows).cells("centres"))
        .isEqualTo(found.cells("centres"));
    assertThat(Report.of(definition, rows, found.outcome(), null, Host.plain(1)).toJson())
        .contains("90 rows in 4 clusters");
  }

  @Test
  void tooManyClustersAreRefused() {
    assertThatThrownBy(() -> kMeans(LINE, TextTable.of("a\n1\n2"), 3))
        .hasMessageContaining("2 usable rows, too few for 3 clusters");
    assertThatThrownBy(
            () ->
                kMeans(
                    builtIn("quaternions"),
                    TextTable.of("w,x,y,z\n0.6,0.8,0,0\n-0.6,-0.8,0,0\n1,0,0,0"),
                    3))
        .hasMessageContaining("2 different points");
    assertThat(kMeans(LINE, TextTable.of("a\n5\n1\n5\n2"), 3).column("points", "Cluster"))
        .containsExactly(1, 2, 1, 3);
  }

  @Test
  void nearestCentreTellsOfTiesAndOfCentresLeftOut() {
    Results found =
        nearest(
            LINE,
            TextTable.of("a\n1\n2\n9\nNA"),
            TextTable.of("kind,a,Frechet variance\nlow,0,1\nlost,,\nhigh,4,1"));

    assertThat(found.names("points"))
        .containsExactly("Nearest", "Distance", "Distance (low)", "Distance (high)", "Status");
    assertThat(found.column("points", "Nearest")).containsExactly("low", "low", "high", null);
    assertThat(found.column("points", "Distance (high)")).containsExactly(3.0, 2.0, 5.0, null);
    assertThat(String.join(" ", found.warnings()))
        .contains("1 of 4 rows", "1 of 3 centres", "equally near to 1 row");
  }

  @Test
  void centresAreMatchedByNameAndTheirFaultsAreTheirs() {
    TextTable rows = TextTable.of("lat,lon\n10,50");
    assertThat(
            nearest(
                    builtIn("globe"),
                    rows,
                    TextTable.of("longitude,latitude,city\n10,50,A\n50,10,B"))
                .column("points", "Nearest"))
        .containsExactly("B");
    assertThatThrownBy(() -> nearest(builtIn("globe"), rows, TextTable.of("city,lat,Rows\nA,1,2")))
        .hasMessageStartingWith("In the table of centres");
    assertThatThrownBy(() -> nearest(builtIn("globe"), rows, TextTable.of("city,lat,lon")))
        .hasMessageContaining("no rows");
  }

  @Test
  void aCentreOnAnotherSheetIsNotPassedOverInSilence() {
    Results found =
        nearest(
            Spaces.surface("z^2 - x^2 - y^2 = 1"),
            TextTable.of("x,y,z\n0,0,-1"),
            TextTable.of("sheet,x,y,z\nup,0,0,1\ndown,0.75,0,-1.25"));

    assertThat(found.column("points", "Nearest")).containsExactly("down");
    assertThat(found.column("points", "Status")).singleElement().asString().contains("'up'");
  }

  private static double squares(double[][] rows, int from, int to) {
    double weight = Arrays.stream(rows, from, to).mapToDouble(row -> row[1]).sum();
    double mean = Arrays.stream(rows, from, to).mapToDouble(row -> row[0] * row[1]).sum() / weight;
    return Arrays.stream(rows, from, to)
        .mapToDouble(row -> row[1] * Math.pow(row[0] - mean, 2))
        .sum();
  }

  private static Results kMeans(ManifoldDefinition definition, Table rows, int clusters) {
    return Results.of(
        new KMeansAnalysis(RowSettings.DEFAULT, clusters, OptionalInt.empty(), 1),
        definition,
        rows);
  }

  private static Results nearest(ManifoldDefinition definition, Table rows, Table centres) {
    return Results.of(
        new NearestCentreAnalysis(RowSettings.DEFAULT, centres, null, true), definition, rows);
  }
}
