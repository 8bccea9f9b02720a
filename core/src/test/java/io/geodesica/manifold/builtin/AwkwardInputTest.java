package io.geodesica.manifold.builtin;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.TextTable;
import io.geodesica.analysis.KarcherMeanAnalysis;
import io.geodesica.analysis.Results;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables on which manifold libraries tend to fail. */
class AwkwardInputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      spd(2)               | a,b,c;7.38905609893065,0,1;1,0,1       | 2.718281828459045, 0, 1
      spd(2)               | a,b,c,d;4,0,0,1;1,0,0,9                | 2, 0, 0, 3
      spd-log-euclidean(2) | a,b,c,d;4,0,0,1;1,0,0,9                | 2, 0, 0, 3
      positive             | size;2;8                               | 4
      globe                | lat,lon;0,179;0,-177                   | 0, -179
      globe                | lat,lon;0,359;0,355                    | 0, 357
      globe                | lat,lon;0,359;0,3                      | 0, 1
      globe                | lat,lon;90,0;90,120;70,-60;70,120      | 90
      torus-degrees(2)     | a,b;350,170;20,-160                    | 5, -175
      torus(1)             | a;6.2;0.2                              | 0.058407346410207
      quaternions          | w,x,y,z;0.6,0.8,0,0;-0.6,-0.8,0,0      | 0.6, 0.8, 0, 0
      quaternions          | w,x,y,z;-0.6,0.8,0,0;-0.6,0.8,0,0      | -0.6, 0.8, 0, 0
      quaternions-xyzw     | a,b,c,d;0.6,0,0,0.8;0.6,0,0,-0.8       | 0, 0, 0, 1
      planar-shapes(3)     | x1,y1,x2,y2,x3,y3;0,0,1,0,0,1;10,10,13,10,10,13 | 5, 5, 7, 5, 5, 7
      simplex(1)           | a,b;0.1,0.9;0.9,0.1                    | 0.5, 0.5
      """)
  void theMeanIsKnownAndInTheDatasFormat(String expression, String rows, String figures) {
    Results mean = Results.mean(builtIn(expression), table(rows));
    double[] expected = Rows.numbers(figures);
    assertThat(Arrays.copyOf(mean.mean(), expected.length)).containsExactly(expected, within(1e-7));
    assertThat(mean.names("mean")).startsWith(table(rows).header().toArray(String[]::new));
    assertThat(mean.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sphere(2)         | x,y,z;0,0,1;0,0,-1
      globe             | lat,lon;0,0;0,180
      torus-degrees(1)  | a;0;180
      quaternions       | w,x,y,z;1,0,0,0;0,1,0,0
      planar-shapes(4)  | a,b,c,d,e,f,g,h;1,0,0,1,-1,0,0,-1;1,0,0,-1,-1,0,0,1
      """)
  void oppositePointsHaveNoUniqueMean(String expression, String rows) {
    Results mean = Results.mean(builtIn(expression), table(rows));
    assertThat(mean.warnings()).singleElement().asString().contains("not unique");
    double[] distances = mean.numbers("points", "Distance");
    assertThat(distances[0]).isCloseTo(distances[1], within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-27, 1e27})
  void flatEllipsesAverageToACircleAtAnyScale(double scale) {
    double[][] rows = new double[3][];
    for (int i = 0; i < 3; i++) {
      double cos = Math.cos(Math.PI * i / 3);
      double sin = Math.sin(Math.PI * i / 3);
      rows[i] =
          Vectors.times(
              scale,
              new double[] {
                100 * cos * cos + 0.01 * sin * sin,
                99.99 * cos * sin,
                100 * sin * sin + 0.01 * cos * cos
              });
    }
    for (String expression : List.of("spd(2)", "spd-log-euclidean(2)")) {
      Results mean = Results.mean(builtIn(expression), TextTable.of("a,b,c", rows));
      assertThat(Vectors.times(1 / scale, mean.mean()))
          .containsExactly(new double[] {1, 0, 1}, within(1e-8));
      assertThat(mean.number("mean", "Frechet variance"))
          .isCloseTo(2 * Math.pow(Math.log(100), 2), within(1e-9));
      assertThat(mean.column("mean", "Converged")).containsExactly(true);
    }
  }

  @Test
  void matricesHaveWeights() {
    RowSettings weighed = new RowSettings(List.of(), "n", UnusableRows.FAIL, 0.01);
    Results mean =
        Results.of(
            new KarcherMeanAnalysis(weighed, null),
            builtIn("spd(2)"),
            table("a,b,c,n;1,0,1,3;16,0,1,1"));
    assertThat(mean.mean()).containsExactly(new double[] {2, 0, 1}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      quaternions      | w,x,y,z;0.5,0.5,-0.5,0.5;-0.5,-0.5,0.5,-0.5
      planar-shapes(3) | a,b,c,d,e,f;0,0,0.3,0,0,0.1;1000.1,1000.1,1000.1,1000.4,1000,1000.1
      torus-degrees(1) | a;0.1;360.1;-719.9
      globe            | lat,lon;90,0;90,77
      """)
  void rowsThatMeanOnePointHaveNoSpread(String expression, String rows) {
    assertThat(Results.mean(builtIn(expression), table(rows)).number("mean", "Frechet variance"))
        .isLessThan(1e-24);
    assertThatThrownBy(() -> Results.linearized(builtIn(expression), table(rows), 1))
        .hasMessageContaining("no spread");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      spd(2)               | 1,0,1             | 1,1,1              | Not positive definite
      spd(2)               | 1,0,1             | 0.1,0.3,0.9        | Not positive definite
      spd(2)               | 1,0,1             | 0,0,0              | Not positive definite
      spd-log-euclidean(2) | 1,0,1             | 1,2,1              | Not positive definite
      spd(2)               | 1,0,0,1           | 1,0.5,0,1          | Off the manifold
      rotation-matrices    | 1,0,0,0,1,0,0,0,1 | 1,0,0,0,1,0,0,0,-1 | reflection
      rotation-matrices    | 1,0,0,0,1,0,0,0,1 | 2,0,0,0,2,0,0,0,2  | Off the manifold
      planar-shapes(3)     | 0,0,1,0,0,1       | 0.1,7,0.1,7,0.1,7  | coincide
      planar-shapes(3)     | 0,0,1,0,0,1       | 0,0,0,0,0,0        | coincide
      sphere(2)            | 0,0,1             | 0,0,0              | no direction
      sphere(2)            | 0,0,1             | 0,0,2              | Off the manifold
      quaternions          | 1,0,0,0           | 0,0,0,0            | no direction
      globe                | 10,120            | 120,10             | latitude
      globe                | 10,120            | 10,-999            | longitude
      positive             | 1                 | 0                  | Not a positive number
      hyperbolic(2)        | 0,0               | 0.6,0.8            | unit ball
      simplex(1)           | 0.5,0.5           | -0.1,1.1           | is negative
      simplex(1)           | 0.5,0.5           | 30,70              | Off the manifold
      euclidean(1)         | 1                 | 1e200              | too large
      torus(1)             | 1                 | 1e20               | too large
      positive^2           | 1,1               | 1,-1               | (factor 2)
      """)
  void aBadRowIsNamedAndLeftOut(String expression, String good, String bad, String reason) {
    double[] row = Rows.numbers(good);
    String header = String.join(",", Rows.manifold(expression, row).coordinates());
    Results mean = Results.mean(builtIn(expression), TextTable.of(header, row, Rows.numbers(bad)));
    assertThat(mean.mean()).containsExactly(row, within(1e-12));
    assertThat(mean.column("points", "Status").get(1)).asString().contains(reason);
    assertThat(mean.warnings()).singleElement().asString().contains("row 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sphere(3)", "quaternions", "rotation-matrices", "simplex(2)"})
  void roundedRowsAreMovedAndTheMoveIsReported(String expression) {
    double[][] exact = Rows.cloud(expression, 20, 0.5);
    double[][] rounded =
        Arrays.stream(exact)
            .map(row -> Arrays.stream(row).map(x -> Math.rint(1000 * x) / 1000).toArray())
            .toArray(double[][]::new);
    ManifoldDefinition definition = builtIn(expression);
    Results mean = Results.mean(definition, Rows.table(definition, rounded));
    assertThat(mean.warnings()).singleElement().asString().contains("were moved");
    assertThat(mean.mean())
        .containsExactly(
            Results.mean(definition, Rows.table(definition, exact)).mean(), within(5e-4));
  }

  @Test
  void aStretchedRotationGoesToItsPolarFactor() {
    Manifold rotations = builtIn("rotation-matrices").manifold();
    double[] row = {0, -0.5, 0, 2, 0, 0, 0, 0, 1};
    Placement placed = rotations.place(row);
    assertThat(rotations.row(placed.point(), row))
        .containsExactly(new double[] {0, -1, 0, 1, 0, 0, 0, 0, 1}, within(1e-14));
    assertThat(placed.move()).isCloseTo(Math.hypot(1, 0.5), within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      torus(2)            | a,b;-60,135;-65,140             | look like degrees
      torus(1)            | heading_deg;1;2                 | look like degrees
      torus-degrees(2)    | a,b;5.1,0.9;5.2,0.8             | look like radians
      globe               | lat,lon;0.97,0.22;0.91,0.23     | look like radians
      globe               | a,b;55,12;52,13                 | 'a' was read as latitude
      positive * torus(1) | r,a;1,90;1,91                   | look like degrees
      """)
  void doubtfulUnitsGetAWarning(String expression, String rows, String warning) {
    assertThat(Results.mean(builtIn(expression), table(rows)).warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  private static TextTable table(String rows) {
    return TextTable.of(rows.replace(';', '\n'));
  }
}
