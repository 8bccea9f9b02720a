package io.geodesica.manifold.format;

import static io.geodesica.manifold.algebra.Doubles.EPSILON;
import static io.geodesica.manifold.algebra.Doubles.requireModerate;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Cholesky;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * How a row holds a symmetric matrix.
 *
 * @param whole whether it has all entries, or only the upper triangle; either way by rows
 */
record SymmetricColumns(int order, boolean whole) {
  /** A matrix whose logarithm is less certain than this is singular but for rounding. */
  private static final double SINGULAR = 1e-2;

  /** Entries with fewer digits may well be exact. */
  private static final int ROUNDED_DIGITS = 6;

  /** The relative error of so many digits. */
  private static final double COARSEST = 1e-5;

  static final int JUDGED_ROWS = 8;
  private static final String REMEDY =
      "drop a channel that depends on the others, or shrink each matrix towards its diagonal, as Covariance Matrices does";

  int dimension() {
    return order * (order + 1) / 2;
  }

  List<String> indices() {
    return Names.entries(Names.numbered("", 1, order), "_", whole);
  }

  /** The symmetric part of the row's matrix. */
  double[][] matrix(double[] row) {
    double[][] matrix = Matrices.zeros(order);
    for (int i = 0, next = 0; i < order; i++) {
      for (int j = i; j < order; j++) {
        matrix[i][j] = whole ? (row[i * order + j] + row[j * order + i]) / 2 : row[next++];
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  double[] row(double[][] matrix) {
    double[] row = new double[whole ? order * order : dimension()];
    for (int i = 0, next = 0; i < order; i++) {
      for (int j = whole ? 0 : i; j < order; j++) {
        row[next++] = matrix[Math.min(i, j)][Math.max(i, j)];
      }
    }
    return row;
  }

  /** The largest change that symmetry makes to an entry, relative to the diagonal. */
  double asymmetry(double[] row) {
    double largest = 0;
    for (int i = 0; whole && i < order; i++) {
      for (int j = 0; j < i; j++) {
        double scale = Math.sqrt(row[i * order + i]) * Math.sqrt(row[j * order + j]);
        largest = Math.max(largest, Math.abs(row[i * order + j] - row[j * order + i]) / 2 / scale);
      }
    }
    return largest;
  }

  /**
   * The lower triangular L whose L L' is the row's matrix.
   *
   * @throws GeometryException unless that is positive definite beyond doubt
   */
  double[][] factor(double[] row) {
    double[][] matrix = matrix(requireModerate(row));
    double[][] lower = cholesky(matrix).orElseThrow(() -> refusal(matrix));
    double condition = condition(lower);
    // Reading the digits is slow, and only a matrix that is nearly singular needs it.
    if (!(condition * EPSILON < SINGULAR)
        || (condition * COARSEST > 1 && condition * Rounding.of(row, ROUNDED_DIGITS) > 1)) {
      throw refusal(matrix);
    }
    return lower;
  }

  /** A table's digits can tell of a rounding that is too coarse to hold against a single row. */
  List<String> doubts(double[][] rows) {
    double[][] some = Arrays.copyOf(rows, Math.min(rows.length, JUDGED_ROWS));
    double[] conditions =
        Arrays.stream(some).mapToDouble(row -> condition(factor(row))).sorted().toArray();
    double typical = some.length < JUDGED_ROWS / 2 ? 0 : conditions[some.length / 2];
    if (typical < 100
        || typical
                * Rounding.of(
                    Arrays.stream(some).flatMapToDouble(Arrays::stream).limit(256).toArray(), 3)
            <= 1) {
      return List.of();
    }
    return List.of(
        "The matrices' least eigenvalues are as small as the rounding of their entries, which may"
            + " then decide the result. Give more digits, or "
            + REMEDY
            + ".");
  }

  /** Rounding leaves the least eigenvalue of a singular matrix on either side of 0. */
  private GeometryException refusal(double[][] matrix) {
    double[][] shrunk = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    for (int i = 0; i < order; i++) {
      shrunk[i][i] += order * COARSEST * matrix[i][i] + Double.MIN_NORMAL;
    }
    return new GeometryException(
        cholesky(shrunk).isPresent()
            ? "Not positive definite, but singular within its rounding; " + REMEDY
            : "Not positive definite: an eigenvalue is negative");
  }

  private Optional<double[][]> cholesky(double[][] matrix) {
    return Cholesky.of(matrix, 0).map(Cholesky::lower);
  }

  /** The sum of the inverse eigenvalues of the correlations, which no choice of units changes. */
  private static double condition(double[][] lower) {
    return Matrices.condition(lower, Matrices.invertedLower(lower));
  }
}
