package io.geodesica.manifold.builtin;

import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Cholesky;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a row holds a symmetric matrix.
 *
 * @param whole whether it has all entries, or only the upper triangle; either way by rows
 */
record SymmetricColumns(int order, boolean whole) {
  /** A matrix whose logarithm is less certain than this is singular but for rounding. */
  private static final double SINGULAR = 1e-2;

  int dimension() {
    return order * (order + 1) / 2;
  }

  List<String> names() {
    return Names.entries(Names.numbered("", 1, order), "_", whole).stream()
        .map(ij -> "s" + ij)
        .toList();
  }

  List<List<String>> spellings() {
    return Names.matrixSpellings(order, whole);
  }

  /** The symmetric part of the row's matrix. */
  double[][] matrix(double[] row) {
    double[][] matrix = new double[order][order];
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
    return Cholesky.of(matrix(BuiltInManifold.requireModerate(row)), 0)
        .map(found -> IntStream.range(0, order).mapToObj(found::column).toArray(double[][]::new))
        .map(Matrices::transposed)
        .filter(lower -> resolution(lower, Matrices.invertedLower(lower)) < SINGULAR)
        .orElseThrow(
            () -> new GeometryException("Not positive definite: an eigenvalue is 0 or negative"));
  }

  /** How far rounding its entries moves L L': in step with the condition of its correlations. */
  static double resolution(double[][] lower, double[][] inverse) {
    double[] spreads = new double[lower.length];
    Arrays.setAll(spreads, i -> norm(lower[i]));
    double[][] scaled = Matrices.scaledRows(spreads, Matrices.transposed(inverse));
    return BuiltInManifold.EPSILON * Matrices.inner(scaled, scaled);
  }
}
