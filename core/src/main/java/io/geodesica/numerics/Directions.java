package io.geodesica.numerics;

import java.util.Arrays;
import org.hipparchus.special.Erf;

/** Unit vectors that cover all directions evenly, the same on every call. */
public final class Directions {
  private Directions() {}

  /** So many directions, or the only two if the dimension is 1. */
  public static double[][] spread(int dimension, int count) {
    if (dimension == 1) {
      return Arrays.copyOf(new double[][] {{1}, {-1}}, Math.min(count, 2));
    }
    double[][] directions = new double[count][];
    Arrays.setAll(
        directions,
        i -> dimension == 2 ? onCircle(2 * Math.PI * i / count) : onSphere(dimension, i + 1));
    return directions;
  }

  /** A point of the unit cube from Roberts' additive recurrence, which has low discrepancy. */
  public static double[] inCube(int dimension, int index) {
    double root = 2;
    for (int i = 0; i < 40; i++) {
      root = Math.pow(1 + root, 1.0 / (dimension + 1));
    }
    double[] point = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      point[i] = (0.5 + index * Math.pow(root, -1 - i)) % 1;
    }
    return point;
  }

  private static double[] onCircle(double angle) {
    return new double[] {Math.cos(angle), Math.sin(angle)};
  }

  /** Gaussian quantiles turn an even cover of the cube into one of the sphere. */
  private static double[] onSphere(int dimension, int index) {
    return Vectors.normalized(
        Arrays.stream(inCube(dimension, index)).map(u -> Erf.erfInv(2 * u - 1)).toArray());
  }
}
