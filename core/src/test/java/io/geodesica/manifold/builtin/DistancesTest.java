package io.geodesica.manifold.builtin;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static io.geodesica.numerics.Vectors.norm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.geodesica.manifold.algebra.Trigonometry;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Known distances and vectors, above all where the textbook formulas lose their digits. */
class DistancesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      euclidean(2)         | 1e-200, 0          | 3e-100, 4e-100         | 5e-100
      positive             | 1e-27              | 1e-26                  | 2.302585092994046
      sphere(2)            | 1, 0, 0            | 1, 1e-9, 0             | 1e-9
      sphere(2)            | 1, 0, 0            | -1, 1e-9, 0            | 3.141592652589793
      sphere(2)            | 0, 0, 1            | 0, 0, -1               | 3.141592653589793
      globe                | 0, 179             | 0, -179                | 0.03490658503988659
      globe                | 0, 0               | 1e-7, 0                | 1.7453292519943295e-9
      globe                | 30, 10             | -30, 190               | 3.141592653589793
      torus(2)             | 0, 3               | 0, -3                  | 0.28318530717958623
      torus-degrees(1)     | 359                | 1                      | 0.03490658503988659
      quaternions          | 1, 0, 0, 0         | -1, 1e-9, 0, 0         | 2e-9
      quaternions          | 1, 0, 0, 0         | 0, 0, 1, 0             | 3.141592653589793
      quaternions-xyzw     | 0, 0, 0, 1         | 0.6, 0, 0, 0.8         | 1.2870022175865687
      rotation-matrices    | 1,0,0,0,1,0,0,0,1  | -1,0,0,0,0,1,0,1,0     | 3.141592653589793
      rotation-matrices    | 1,0,0,0,1,0,0,0,1  | 1,-1e-9,0,1e-9,1,0,0,0,1 | 1e-9
      rotation-matrices    | 1,0,0,0,1,0,0,0,1  | -1,-1e-9,0,1e-9,-1,0,0,0,1 | 3.141592652589793
      spd(2)               | 1, 0, 1            | 2, 1, 2                | 1.0986122886681098
      spd(2)               | 1e-27, 0, 1        | 2e-27, 3.1622776601683795e-14, 2 | 1.0986122886681098
      spd(2)               | 1, 0, 1            | 1e-30, 1e-15, 2        | 69.77414297123889
      spd-log-euclidean(2) | 1, 0, 1            | 1e-30, 1e-15, 2        | 69.77414297123889
      planar-shapes(3)     | 0,0,1,0,0,1        | 0,0,-1,0,0,1           | 1.0471975511965976
      planar-shapes(4)     | 1,0,0,1,-1,0,0,-1  | 1,0,0,-1,-1,0,0,1      | 1.5707963267948966
      hyperbolic(2)        | 0, 0               | 0, 1e-12               | 2e-12
      hyperbolic(2)        | -0.5, 0            | 0.5, 0                 | 2.1972245773362196
      simplex(1)           | 0.25, 0.75         | 0.75, 0.25             | 1.0471975511965976
      euclidean(1) * sphere(1) | 0, 1, 0        | 3.141592653589793, -1, 0 | 4.442882938158366
      """)
  void distanceIsKnown(String expression, String from, String to, String figure) {
    double expected = Double.parseDouble(figure);
    double[] one = Rows.numbers(from);
    double[] other = Rows.numbers(to);
    assertThat(Rows.distance(expression, one, other)).isCloseTo(expected, withinPercentage(1e-11));
    assertThat(Rows.distance(expression, other, one)).isCloseTo(expected, withinPercentage(1e-11));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      globe             | 0, 90             | 45, 90             | 0.7853981633974483, 0
      globe             | 0, 179            | 0, -179            | 0, 0.03490658503988659
      torus-degrees(1)  | 359               | 1                  | 2
      positive          | 2                 | 4                  | 1.3862943611198906
      rotation-matrices | 1,0,0,0,1,0,0,0,1 | 0,-1,0,1,0,0,0,0,1 | 0, 0, 1.5707963267948966
      rotation-matrices | 0,-1,0,1,0,0,0,0,1 | 0,0,1,1,0,0,0,1,0 | 1.5707963267948966, 0, 0
      quaternions-xyzw  | 0, 0, 0, -1       | 0, 0.6, 0, 0.8     | 0, 1.2870022175865687, 0
      spd(2)            | 2, 0, 0, 1        | 4, 0, 0, 1         | 1.3862943611198906, 0, 0, 0
      """)
  void logIsWrittenAsDocumented(String expression, String from, String to, String expected) {
    TangentSpace space = Rows.at(expression, Rows.numbers(from));
    assertThat(
            Rows.manifold(expression, Rows.numbers(from))
                .vectorRow(space, space.log(Rows.at(expression, Rows.numbers(to)).point())))
        .containsExactly(Rows.numbers(expected), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "euclidean(3)",
        "positive^2",
        "sphere(3)",
        "torus-degrees(2)",
        "spd(3)",
        "spd-log-euclidean(2)",
        "planar-shapes(4)",
        "hyperbolic(3)",
        "simplex(2)",
        "shapes-3d(6)",
        "planar-size-and-shapes(4)",
        "size-and-shapes-3d(5)",
        "axes(2)",
        "spd-bures-wasserstein(3)",
        "correlations(3)",
        "grassmann(5, 2)"
      })
  void aVectorIsTheRateOfTheColumns(String expression) {
    Manifold manifold = builtIn(expression).manifold();
    double[] row = Rows.numbers(Rows.EXAMPLES.get(expression));
    TangentSpace space = Rows.example(expression);
    double[] v = Rows.vector(new Random(1), manifold.dimension(), 1);
    double[] ahead = manifold.row(space.exp(Vectors.times(1e-5, v)), row);
    double[] behind = manifold.row(space.exp(Vectors.times(-1e-5, v)), row);
    assertThat(manifold.vectorRow(space, v))
        .containsExactly(Vectors.times(5e4, Vectors.minus(ahead, behind)), within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "sphere(3), 1",
    "globe, 1",
    "quaternions, 1",
    "rotation-matrices, 1",
    "planar-shapes(4), 0.5"
  })
  void logUndoesExpJustShortOfTheCutLocus(String expression, double halfTurns) {
    TangentSpace space = Rows.example(expression);
    double length = halfTurns * Math.PI - 1e-7;
    double[] v = Rows.vector(new Random(2), builtIn(expression).dimension(), length);
    Log log = space.log(space.exp(v), Hint.NONE, Effort.FULL);
    assertThat(norm(log.vector())).isCloseTo(length, within(1e-14));
    assertThat(log.vector()).containsExactly(v, within(1e-7));
    assertThat(log.cutAngle()).isCloseTo(Math.PI, within(1e-6));
  }

  @Test
  void theArcTangentIsAsGoodAsTheLibrarys() {
    Random random = new Random(3);
    for (int i = 0; i < 20_000; i++) {
      double sine = Math.exp(3 * random.nextGaussian());
      double cosine = random.nextGaussian();
      double expected = StrictMath.atan2(sine, cosine);
      assertThat(Trigonometry.angle(sine, cosine))
          .isCloseTo(expected, within(3 * Math.ulp(expected)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "simplex(2), 4",
    "simplex(2), 12.566370614359172",
    "hyperbolic(3), 50",
    "spd(3), 1e4",
    "spd(3), 1e200",
    "positive^2, 1e4",
    "spd-log-euclidean(2), 1e4",
    "sphere(3), 1e200"
  })
  void aGeodesicThatEndsSaysSo(String expression, double length) {
    double[] v = Rows.vector(new Random(4), builtIn(expression).dimension(), length);
    assertThatThrownBy(() -> Rows.example(expression).exp(v)).isInstanceOf(GeometryException.class);
  }
}
