package io.geodesica.numerics;

import java.util.Arrays;
import org.hipparchus.special.Erf;

/** Unit vectors that cover all directions evenly, the same on every call. */
public final class Directions {
  private static final int MOST_ROUNDS = 200;
  private static final double MOST_PRODUCTS = 1e8;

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

  /**
   * The same, pushed apart like charges on the sphere (Thomson's problem). This takes longer, and
   * leaves no two close together and no wide gap.
   */
  public static double[][] covering(int dimension, int count) {
    double[][] directions = spread(dimension, count);
    if (dimension == 3) {
      Arrays.setAll(directions, i -> onFibonacciSpiral(i, count));
    }
    double rounds = Math.min(MOST_ROUNDS, MOST_PRODUCTS / ((double) count * count * dimension));
    for (int round = 0; dimension > 2 && count > 1 && round + 1 <= rounds; round++) {
      for (int i = 0; i < count; i++) {
        directions[i] = repelled(directions, i, 0.3 * (1 - round / rounds));
      }
    }
    return directions;
  }

  /** Moves one direction from its neighbours, by up to this share of the way to the nearest. */
  private static double[] repelled(double[][] directions, int index, double share) {
    double[] own = directions[index];
    double[] push = new double[own.length];
    double total = 0;
    double nearest = 4;
    for (int j = 0; j < directions.length; j++) {
      if (j != index) {
        double square = Math.max(2 - 2 * Vectors.dot(own, directions[j]), 1e-12);
        double force = 1 / (square * square * square * square);
        Vectors.addTo(push, -force / Math.sqrt(square), directions[j]);
        total += force;
        nearest = Math.min(nearest, square);
      }
    }
    double[] along = Vectors.rejection(push, new double[][] {own});
    return Vectors.normalized(Vectors.plus(own, 2 * share * Math.sqrt(nearest) / total, along));
  }

  private static double[] onFibonacciSpiral(int index, int count) {
    double height = 1 - (2 * index + 1.0) / count;
    double[] around = onCircle(index * Math.PI * (3 - Math.sqrt(5)));
    return Vectors.joined(
        Vectors.times(Math.sqrt(1 - height * height), around), new double[] {height});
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
