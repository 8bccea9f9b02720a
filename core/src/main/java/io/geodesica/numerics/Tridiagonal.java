package io.geodesica.numerics;

import static org.hipparchus.util.Precision.EPSILON;

import java.util.Arrays;

/**
 * A symmetric matrix as {@code B' T B}, with T tridiagonal and orthonormal rows in B. Householder's
 * reflections lead there, and implicit QL steps with Wilkinson's shift then make T diagonal (Golub
 * and Van Loan, <i>Matrix Computations</i>, algorithms 8.3.1 to 8.3.3).
 *
 * <p>All inner loops run along rows from their start, which the JIT vectorises.
 */
final class Tridiagonal {
  /** Entries are at most 2, so this is far below rounding, and its square does not underflow. */
  private static final double NEGLIGIBLE = 1e-100;

  private static final int MOST_STEPS = 100;

  private final double[] diagonal;

  /** Entry i joins rows i and i + 1. */
  private final double[] beside;

  private final double[][] basis;
  private final Runnable check;

  /**
   * Reduces a matrix whose entries are at most 2, and overwrites it.
   *
   * @param check runs now and then, and may throw to end the work
   */
  Tridiagonal(double[][] matrix, Runnable check) {
    this.check = check;
    diagonal = new double[matrix.length];
    beside = new double[matrix.length];
    reduce(matrix);
    basis = product(matrix);
  }

  /** The eigenvalues, with their eigenvectors, in no order. */
  Spectrum diagonalized() {
    for (int first = 0; first < diagonal.length; first++) {
      check.run();
      for (int steps = 0, last; (last = endOfBlock(first)) > first; steps++) {
        if (steps == MOST_STEPS) {
          throw new ArithmeticException("No eigenvalues found");
        }
        step(first, last);
      }
    }
    return new Spectrum(diagonal, basis);
  }

  /**
   * Reflects from the last row up, and leaves each mirror's normal v in its row. A reflection takes
   * {@code v w' + w v'} off the rows above, which is put off to the pass that the next one needs.
   */
  private void reduce(double[][] a) {
    double[] v = new double[a.length];
    double[] w = v;
    for (int m = a.length - 1; m >= 0; m--) {
      check.run();
      double[] row = a[m];
      double[] image = new double[m + 1];
      update(row, m, v, w, 0, image, m + 1);
      diagonal[m] = row[m];
      if (m > 0) {
        beside[m - 1] = toNormal(row, m);
        for (int i = 0; i < m; i++) {
          update(a[i], i, v, w, row[i], image, m);
        }
        double half = Vectors.dot(row, image, m) / 2;
        for (int i = 0; i < m; i++) {
          image[i] -= half * row[i];
        }
        v = row;
        w = image;
      }
    }
  }

  /** Takes row i of {@code v w' + w v'} off a row, and adds a multiple of the result to a sum. */
  private static void update(
      double[] row, int i, double[] v, double[] w, double factor, double[] sum, int length) {
    double vi = v[i];
    double wi = w[i];
    for (int j = 0; j < length; j++) {
      double entry = row[j] - (vi * w[j] + wi * v[j]);
      row[j] = entry;
      sum[j] += factor * entry;
    }
  }

  /**
   * Replaces the first entries by the v for which {@code I - v v'} leaves only the last of them,
   * and returns what that becomes.
   */
  private static double toNormal(double[] x, int length) {
    double last = x[length - 1];
    double others = Vectors.dot(x, x, length - 1);
    double image = last;
    double factor = 0;
    if (others > NEGLIGIBLE * NEGLIGIBLE) {
      image = -Math.copySign(Math.sqrt(others + last * last), last);
      x[length - 1] -= image;
      factor = 1 / Math.sqrt(image * (image - last));
    }
    for (int j = 0; j < length; j++) {
      x[j] *= factor;
    }
    return image;
  }

  /** The transposed product of the reflections, taken from the smallest, in the normals' place. */
  private double[][] product(double[][] a) {
    for (int m = 0; m < a.length; m++) {
      check.run();
      double[] normal = a[m];
      if (m > 1) {
        double[] shares = new double[m];
        Vectors.addCombination(shares, m, normal, a, m);
        for (int i = 0; i < m; i++) {
          Vectors.addTo(a[i], -normal[i], shares);
        }
      }
      Arrays.fill(normal, 0);
      normal[m] = 1;
    }
    for (int i = 1; i < a.length; i++) {
      for (int j = 0; j < i; j++) {
        double entry = a[i][j];
        a[i][j] = a[j][i];
        a[j][i] = entry;
      }
    }
    return a;
  }

  private int endOfBlock(int first) {
    int last = first;
    while (last < diagonal.length - 1
        && Math.abs(beside[last])
            > EPSILON * (Math.abs(diagonal[last]) + Math.abs(diagonal[last + 1])) + NEGLIGIBLE) {
      last++;
    }
    return last;
  }

  /** Chases a bulge from the last row of a block to its first. */
  private void step(int first, int last) {
    double half = (diagonal[first + 1] - diagonal[first]) / 2;
    double square = beside[first] * beside[first];
    double shift =
        diagonal[first] - square / (half + Math.copySign(Math.sqrt(half * half + square), half));
    double kept = diagonal[last] - shift;
    double bulge = beside[last - 1];
    for (int i = last - 1; i >= first; i--) {
      double length = Math.sqrt(kept * kept + bulge * bulge);
      if (length < NEGLIGIBLE) {
        // The block has split on the way.
        return;
      }
      double cos = kept / length;
      double sin = bulge / length;
      if (i < last - 1) {
        beside[i + 1] = length;
      }
      double t = sin * (diagonal[i] - diagonal[i + 1]) + 2 * cos * beside[i];
      diagonal[i + 1] += sin * t;
      diagonal[i] -= sin * t;
      kept = cos * t - beside[i];
      beside[i] = kept;
      if (i > first) {
        bulge = sin * beside[i - 1];
        beside[i - 1] *= cos;
      }
      rotate(basis[i], basis[i + 1], cos, sin);
    }
  }

  private static void rotate(double[] a, double[] b, double cos, double sin) {
    for (int j = 0; j < a.length; j++) {
      double x = a[j];
      double y = b[j];
      a[j] = cos * x - sin * y;
      b[j] = sin * x + cos * y;
    }
  }
}
