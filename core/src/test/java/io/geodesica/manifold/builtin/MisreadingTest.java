package io.geodesica.manifold.builtin;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Cases;
import io.geodesica.TextTable;
import io.geodesica.analysis.KarcherMeanAnalysis;
import io.geodesica.analysis.Objective;
import io.geodesica.analysis.Results;
import io.geodesica.analysis.RowSettings;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.Edge;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that fit another manifold than the one that was chosen, or that have singular rows. */
class MisreadingTest {
  @ParameterizedTest
  @CsvSource({
    "landmarks-3d-read-as-planar/named.csv, planar-shapes(4), shapes-3d(4)",
    "landmarks-3d-read-as-planar/named.csv, planar-shapes(6), shapes-3d(4)",
    "landmarks-3d-read-as-planar/named.csv, planar-size-and-shapes(5), size-and-shapes-3d(4)",
    "landmarks-3d-read-as-planar/numbered.csv, planar-shapes(4), shapes-3d(4)",
    "correlation-hint/in.csv, spd(4), correlations(4)",
    "euler-angles/in.csv, quaternions, euler-angles(sequence) or euler-degrees(sequence)",
    "euler-angles/in.csv, rotation-vectors, euler-angles(sequence) or euler-degrees(sequence)",
    "declination-inclination/in.csv, sphere(2), globe",
    "declination-inclination/in.csv, axes(2), axes-degrees"
  })
  void aRefusalNamesTheManifoldThatFits(String file, String expression, String fitting) {
    assertThatThrownBy(() -> Results.mean(builtIn(expression), Cases.hardTable(file)))
        .hasMessageEndingWith("They would fit " + fitting + ".");
  }

  @ParameterizedTest
  @CsvSource({
    "landmarks-3d-read-as-planar/numbered.csv, planar-shapes(5)",
    "correlation-hint/in.csv, spd(5)"
  })
  void aCountThatFitsInTwoWaysGivesNoHint(String file, String expression) {
    assertThatThrownBy(() -> Results.mean(builtIn(expression), Cases.hardTable(file)))
        .hasMessageContaining("A point needs")
        .hasMessageNotContaining("would fit");
  }

  @Test
  void correlationsReadAsSmallerCovariancesAreToldApart() {
    TextTable table = Cases.hardTable("correlation-hint/in.csv");
    assertThatThrownBy(() -> Results.mean(builtIn("spd(3)"), table))
        .hasMessageContaining("use correlations(4)");
    assertThat(Results.mean(builtIn("correlations(4)"), table).warnings()).isEmpty();
  }

  /** The rows are rounded to five decimals. */
  @ParameterizedTest
  @ValueSource(strings = {"named.csv", "numbered.csv"})
  void oneTetrahedronUnderFiveRotationsHasNoVariance(String file) {
    Results mean =
        Results.mean(
            builtIn("shapes-3d(4)"), Cases.hardTable("landmarks-3d-read-as-planar/" + file));
    assertThat(mean.number("mean", "Frechet variance")).isLessThan(1e-11);
    assertThat(mean.warnings()).isEmpty();
  }

  @Test
  void numberedLandmarksGiveAwayTheirAxes() {
    assertThat(
            warning(
                "planar-shapes(6)", Cases.hardTable("landmarks-3d-read-as-planar/numbered.csv")))
        .contains("use shapes-3d(4)");
    // Far from the origin, the wrong reading sees little but the offset, and so much the same
    // shape.
    double[][] far = Rows.cloud("shapes-3d(6)", 10, 0.3);
    Arrays.stream(far).forEach(row -> Arrays.setAll(row, i -> row[i] + 1000 * (i % 3)));
    assertThat(
            warning(
                "shapes-3d(6)", TextTable.of(String.join(",", Names.numbered("V", 1, 18)), far)))
        .isEmpty();
  }

  @Test
  void eulerAnglesNearGimbalLockAreOneRotation() {
    TextTable table = Cases.hardTable("euler-angles/in.csv");
    for (String expression : List.of("euler-degrees(ZYX)", "euler-degrees(xyz)")) {
      Results mean = Results.mean(builtIn(expression), table);
      assertThat(
              Stream.of("yaw", "pitch", "roll")
                  .mapToDouble(name -> mean.number("mean", name))
                  .toArray())
          .containsExactly(new double[] {18.8147, 87.6710, 29.3174}, within(1e-4));
      assertThat(mean.warnings()).isEmpty();
    }
    assertThat(warning("torus-degrees(3)", table)).contains("use euler-degrees");
    assertThat(warning("euler-angles(ZYX)", table)).contains("look like degrees");
    assertThat(warning("euler-degrees(YXZ)", table)).contains("as the angles about y, x, z");
  }

  @Test
  void oppositeClustersAreAxes() {
    TextTable table = Cases.hardTable("axial-data/in.csv");
    assertThat(warning("sphere(2)", table)).contains("use axes(2)");
    assertThat(warning("globe", TextTable.of("dec,inc\n5,50\n350,45\n10,40\n185,-48\n170,-40")))
        .contains("use axes-degrees");
    Results mean = Results.mean(builtIn("axes(2)"), table);
    assertThat(mean.mean()).containsExactly(new double[] {0.9998, 0.0001, 0.017}, within(5e-4));
    assertThat(mean.warnings()).allMatch(warning -> warning.contains("moved"));
  }

  @Test
  void oppositeClustersAreNoFaultWhereEachIsAGroup() {
    TextTable table =
        TextTable.of(
            "dec,inc,polarity,site\n5,50,N,a\n350,45,N,b\n10,40,N,c\n185,-48,R,a\n170,-40,R,d");
    Function<String, List<String>> warnings =
        group ->
            Results.of(new KarcherMeanAnalysis(RowSettings.DEFAULT, group), builtIn("globe"), table)
                .warnings();
    assertThat(warnings.apply("polarity")).isEmpty();
    assertThat(warnings.apply("site")).anyMatch(warning -> warning.contains("use axes-degrees"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"dec,inc", "trend,plunge", "Azimuth,Elevation", "ra,dec", "RA_deg,Dec_deg"})
  void theGlobeKnowsEachFieldsNames(String header) {
    TextTable table = Cases.hardTable("declination-inclination/in.csv");
    Results mean = Results.mean(builtIn("globe"), TextTable.of(header, table.numbers()));
    assertThat(
            Stream.of(header.split(",")).mapToDouble(name -> mean.number("mean", name)).toArray())
        .containsExactly(new double[] {52.13238, 77.23065}, within(1e-5));
    assertThat(mean.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      shapes-3d(4)             | 0,0,0, 1,1,1, 2,2,2, 5,5,5                           | lie on one line
      size-and-shapes-3d(3)    | 0,0,0, 0.33333,0.14286,0.09091, 1,0.42857,0.27273    | lie on one line
      size-and-shapes-3d(3)    | 1,2,3, 1,2,3, 1,2,3                                  | coincide
      planar-size-and-shapes(3)| 1,2, 1,2, 1,2                                        | coincide
      axes(2)                  | 0, 0, 0                                              | no direction
      axes-degrees             | 10, 120                                              | plunge is not between
      grassmann(3, 2)          | 1,2, 2,4, 3,6                                        | depend on each other
      grassmann(3, 2)          | 0.3333,1, 0.1429,0.4286, 0.2222,0.6667               | depend on each other
      grassmann(3, 2)          | 1,0, 2,0, 3,0                                        | is 0
      correlations(3)          | 0.9, -0.9, 0.9                                       | Not positive definite
      correlations(3)          | 1.2, 0, 0                                            | Fisher's z
      correlations(2)          | 1                                                    | singular
      correlations(2)          | 0, 0.5, 0.5, 0                                       | diagonal is not positive
      spd-bures-wasserstein(2) | 1, 1, 1                                              | singular
      poses                    | 1,0,0,0, 0,1,0,0, 0,0,1,0, 4,5,6,1                   | not by columns
      poses                    | 1,0,0,0, 0,1,0,0, 0,0,-1,0                           | reflection
      """)
  void aSingularRowSaysWhy(String expression, String row, String reason) {
    assertThatThrownBy(() -> Rows.at(expression, Rows.numbers(row)))
        .isInstanceOf(GeometryException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aCollinearRowCostsOnlyItself() {
    double[][] rows = Rows.cloud("shapes-3d(6)", 6, 0.2);
    rows[2] = Rows.numbers("0,0,0, 1,1,1, 2,2,2, 5,5,5, 3,3,3, 4,4,4");
    ManifoldDefinition shapes = builtIn("shapes-3d(6)");
    assertThat(
            Results.exact(shapes, Rows.table(shapes, rows), 1, Objective.RESIDUAL)
                .column("scores", "Status"))
        .containsExactly(
            "OK",
            "OK",
            "All landmarks lie on one line, which is a singular shape in space",
            "OK",
            "OK",
            "OK");
  }

  /** The velocities shrink the point, or all but its first axis, to nothing at time 1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      planar-size-and-shapes(3) | -1,0, 1,0, 0,3                  | 1,1, -1,1, 0,-2                   | coincide
      size-and-shapes-3d(4)     | 1,1,1, 1,-1,-1, -1,1,-1, -1,-1,1 | 0,-1,-1, 0,1,1, 0,-1,1, 0,1,-1   | lie on one line
      size-and-shapes-3d(3)     | -1,0,0, 1,0,0, 0,3,0            | 0,1,0, 0,1,0, 0,-2,0              | lie on one line
      spd-bures-wasserstein(2)  | 4, 0, 1                         | 0, 0, -2                          | leaves the positive definite
      """)
  void aGeodesicEndsAtASingularPoint(
      String expression, String row, String velocity, String reason) {
    TangentSpace start = Rows.at(expression, Rows.numbers(row));
    double[] vector = builtIn(expression).manifold().vector(start, Rows.numbers(velocity));
    assertThat(start.log(start.exp(Vectors.times(0.99, vector))))
        .containsExactly(Vectors.times(0.99, vector), within(1e-10));
    assertThatThrownBy(() -> start.exp(Vectors.times(1.01, vector))).hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "spd-bures-wasserstein(3) | 4, 1, 0, 3, 0.5, 2",
        "shapes-3d(3) | 0,0,0, 4,0,1, 1,3,0"
      })
  void anEdgeIsWhereExpFails(String expression, String row) {
    TangentSpace start = Rows.at(expression, Rows.numbers(row));
    double[] velocity = Rows.vector(new Random(3), builtIn(expression).dimension(), 30);
    Edge edge = start.edge(velocity).orElseThrow();
    double[] contact = Vectors.times(edge.time(), velocity);
    double[] rim = builtIn(expression).manifold().row(start.exp(contact), Rows.numbers(row));
    assertThatThrownBy(() -> Rows.at(expression, rim)).hasMessageContaining("singular");
    double[] along =
        Vectors.rejection(
            Rows.vector(new Random(4), velocity.length, 1e-5), new double[][] {edge.normal()});
    for (double side : new double[] {-1, 1}) {
      double[] beside = Vectors.plus(contact, side, along);
      assertThat(start.exp(Vectors.plus(beside, -1e-7, edge.normal()))).isNotEmpty();
      assertThatThrownBy(() -> start.exp(Vectors.plus(beside, 1e-7, edge.normal())))
          .isInstanceOf(GeometryException.class);
    }
  }

  private static String warning(String expression, TextTable table) {
    return String.join(" ", Results.mean(builtIn(expression), table).warnings());
  }
}
