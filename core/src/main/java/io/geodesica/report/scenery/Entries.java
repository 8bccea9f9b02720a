package io.geodesica.report.scenery;

import io.geodesica.manifold.format.CholeskyFactors;
import io.geodesica.manifold.format.Correlations;
import io.geodesica.manifold.format.GramFactors;
import io.geodesica.manifold.format.LogEuclidean;
import io.geodesica.manifold.geometry.Format;
import io.geodesica.manifold.geometry.Manifold;

/**
 * Where a row holds the entries of a symmetric matrix: all of them, the upper triangle, or what
 * lies above the diagonal.
 *
 * @param columns the length of a row
 */
public record Entries(int order, int columns) {
  /** The size of the manifold's matrices, or 0 if its points are none. */
  public static int order(Manifold manifold) {
    Format format = manifold.format();
    int triangle = (int) Math.sqrt(2.0 * manifold.dimension());
    if (format instanceof Correlations) {
      return triangle + 1;
    }
    return format instanceof CholeskyFactors
            || format instanceof LogEuclidean
            || format instanceof GramFactors
        ? triangle
        : 0;
  }

  boolean hasDiagonal() {
    return columns >= order * (order + 1) / 2;
  }

  /** The column of an entry with {@code i <= j}. */
  int column(int i, int j) {
    if (columns == order * order) {
      return i * order + j;
    }
    int triangular = i * order - i * (i + 1) / 2 + j;
    return hasDiagonal() ? triangular : triangular - i - 1;
  }
}
