package io.geodesica.manifold.symmetric;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Trigonometry;

/**
 * Functions of x, half the difference of two eigenvalues, as a matrix over all pairs. One
 * exponential for each eigenvalue serves all of its pairs.
 */
final class HalfGaps {
  /** Below this, series avoid the cancellation. */
  private static final double SMALL = 0.1;

  private final double[] values;

  /** {@code exp(-value / 2)}. */
  final double[] shrink;

  HalfGaps(double[] values) {
    this.values = values;
    shrink = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      shrink[i] = Math.exp(-values[i] / 2);
    }
  }

  /** {@code sinh(x) / x}. */
  double[][] sincs() {
    double[][] table = Matrices.zeros(values.length);
    for (int i = 0; i < values.length; i++) {
      for (int k = 0; k <= i; k++) {
        table[i][k] = table[k][i] = sinc(x(i, k), growth(i, k));
      }
    }
    return table;
  }

  /** {@code x coth x}. */
  double[][] cotangents() {
    double[][] table = Matrices.zeros(values.length);
    for (int i = 0; i < values.length; i++) {
      for (int k = 0; k <= i; k++) {
        double x = x(i, k);
        double growth = growth(i, k);
        table[i][k] =
            table[k][i] =
                Math.abs(x) < SMALL
                    ? (growth + 1 / growth) / (2 * sinc(x, growth))
                    : x + 2 * x / (growth * growth - 1);
      }
    }
    return table;
  }

  /** The derivative of {@code x coth x}, where x is half the row's value less the column's. */
  double[][] cotangentSlopes() {
    double[][] table = Matrices.zeros(values.length);
    for (int i = 0; i < values.length; i++) {
      for (int k = 0; k < i; k++) {
        double x = x(i, k);
        double growth = growth(i, k);
        double sinc = sinc(x, growth);
        double cos = (growth + 1 / growth) / 2;
        table[i][k] = x * (1 + cos * Trigonometry.sincSlope(-x * x, cos, sinc) / (sinc * sinc));
        table[k][i] = -table[i][k];
      }
    }
    return table;
  }

  private double x(int i, int k) {
    return (values[i] - values[k]) / 2;
  }

  /** {@code exp x}. */
  private double growth(int i, int k) {
    return shrink[k] / shrink[i];
  }

  private static double sinc(double x, double growth) {
    return Math.abs(x) < SMALL ? Trigonometry.sincOfRoot(-x * x) : (growth - 1 / growth) / (2 * x);
  }
}
