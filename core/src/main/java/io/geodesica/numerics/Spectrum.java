package io.geodesica.numerics;

import java.util.Arrays;

/** Eigenvalues, the greatest first, and their orthonormal eigenvectors. */
@SuppressWarnings("ArrayRecordComponent")
public record Spectrum(double[] values, double[][] vectors) {
  /** The spectrum of a finite symmetric matrix, of which it reads the lower triangle. */
  public static Spectrum of(double[][] matrix) {
    return of(matrix, () -> {});
  }

  /** The same for a matrix so large that the user may cancel. */
  public static Spectrum of(double[][] matrix, Work work) {
    return of(matrix, work::checkCancelled);
  }

  private static Spectrum of(double[][] matrix, Runnable check) {
    int size = matrix.length;
    // Products of entries near 1e-200 would underflow.
    double scale = scale(matrix);
    double inverse = 1 / scale;
    if (size == 3) {
      return ThreeByThree.spectrum(matrix, inverse).sorted(scale);
    }
    double[][] scaled = new double[size][];
    for (int i = 0; i < size; i++) {
      double[] row = new double[size];
      scaled[i] = row;
      for (int j = 0; j <= i; j++) {
        row[j] = inverse * matrix[i][j];
        scaled[j][i] = row[j];
      }
    }
    return new Tridiagonal(scaled, check).diagonalized().sorted(scale);
  }

  public int size() {
    return values.length;
  }

  /** The leading ones, or all if they are fewer. */
  public Spectrum first(int count) {
    int kept = Math.min(count, size());
    return new Spectrum(Arrays.copyOf(values, kept), Arrays.copyOf(vectors, kept));
  }

  public double least() {
    return values[values.length - 1];
  }

  /** The greatest power of two that does not exceed the largest entry. */
  private static double scale(double[][] matrix) {
    int exponent = Double.MIN_EXPONENT;
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        exponent = Math.max(exponent, Math.getExponent(matrix[i][j]));
      }
    }
    if (exponent > Double.MAX_EXPONENT) {
      throw new ArithmeticException("No eigenvalues found for a matrix that is not finite");
    }
    return Math.scalb(1.0, exponent);
  }

  /** Scales the eigenvalues and sorts them, in place. */
  private Spectrum sorted(double scale) {
    for (int next = 0; next < values.length; next++) {
      double value = scale * values[next];
      double[] vector = vectors[next];
      int place = next;
      for (; place > 0 && values[place - 1] < value; place--) {
        values[place] = values[place - 1];
        vectors[place] = vectors[place - 1];
      }
      values[place] = value;
      vectors[place] = vector;
    }
    return this;
  }
}
