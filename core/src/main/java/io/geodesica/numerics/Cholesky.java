package io.geodesica.numerics;

import java.util.Arrays;
import java.util.Optional;

/** A positive definite matrix, factored as L L' row by row (Golub and Van Loan, section 4.2). */
public final class Cholesky {
  private final double[][] lower;

  private Cholesky(double[][] lower) {
    this.lower = lower;
  }

  /** Factors a symmetric matrix plus a multiple of the identity, if that is positive definite. */
  public static Optional<Cholesky> of(double[][] matrix, double shift) {
    double[][] lower = new double[matrix.length][];
    for (int i = 0; i < lower.length; i++) {
      double[] row = new double[lower.length];
      for (int j = 0; j < i; j++) {
        row[j] = (matrix[j][i] - Vectors.dot(row, lower[j], j)) / lower[j][j];
      }
      double pivot = matrix[i][i] + shift - Vectors.dot(row, row, i);
      if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
        return Optional.empty();
      }
      row[i] = Math.sqrt(pivot);
      lower[i] = row;
    }
    return Optional.of(new Cholesky(lower));
  }

  public double[] solve(double[] rightSide) {
    return solveUpper(solveLower(rightSide));
  }

  /** The solution x of L x = b. */
  public double[] solveLower(double[] b) {
    double[] x = b.clone();
    for (int i = 0; i < lower.length; i++) {
      x[i] = (x[i] - Vectors.dot(lower[i], x, i)) / lower[i][i];
    }
    return x;
  }

  /** The solution x of L' x = b. */
  public double[] solveUpper(double[] b) {
    double[] x = b.clone();
    for (int i = lower.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      x[i] /= row[i];
      for (int j = 0; j < i; j++) {
        x[j] -= x[i] * row[j];
      }
    }
    return x;
  }

  /** The rows of L, which are not to be changed. */
  public double[][] lower() {
    return lower;
  }

  /** A column of L. */
  public double[] column(int index) {
    double[] column = new double[lower.length];
    Arrays.setAll(column, row -> lower[row][index]);
    return column;
  }
}
