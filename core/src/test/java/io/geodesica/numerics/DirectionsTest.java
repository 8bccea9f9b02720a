package io.geodesica.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectionsTest {
  /** The angles are those between neighbouring corners of the regular polytopes. */
  @ParameterizedTest
  @CsvSource({"3, 4, 109.47", "3, 6, 90", "3, 12, 63.43", "4, 8, 90", "6, 12, 90"})
  void aCoveringIsNearlyAsEvenAsTheRegularPolytope(int dimension, int count, double degrees) {
    double[][] directions = Directions.covering(dimension, count);
    for (int i = 1; i < count; i++) {
      assertThat(toNearest(Arrays.copyOf(directions, i), directions[i]))
          .isGreaterThan(0.95 * Math.toRadians(degrees));
    }
  }

  /** Caps that shared the sphere without overlap would have the angle acos(1 - 2 / count). */
  @ParameterizedTest
  @CsvSource({"16", "64", "500"})
  void aCoveringOfTheSphereLeavesNoWideGap(int count) {
    double[][] directions = Directions.covering(3, count);
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double[] any = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
      assertThat(toNearest(directions, Vectors.normalized(any)))
          .isLessThan(1.4 * Math.acos(1 - 2.0 / count));
    }
  }

  private static double toNearest(double[][] directions, double[] other) {
    return Math.acos(Arrays.stream(Vectors.dots(directions, other)).max().orElseThrow());
  }
}
