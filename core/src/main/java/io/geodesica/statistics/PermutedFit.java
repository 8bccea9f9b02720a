package io.geodesica.statistics;

import java.util.Arrays;

/**
 * Least squares for residuals that change places. Rows with the same terms share a cell, so that
 * their residuals are added up before they are multiplied. One thread uses it, and it allocates
 * nothing.
 */
final class PermutedFit {
  /** So many coordinates are summed side by side, which keeps the processor's adders busy. */
  private static final int LANES = 4;

  private final double[][] columns;
  private final double[][] residuals;

  /** For each run of coordinates, its sums cell after cell. */
  private final double[][] sums;

  /**
   * Prepares the fits.
   *
   * @param columns those of an orthonormal model matrix, with an entry for each cell
   * @param residuals as {@link #packed} gives them
   */
  PermutedFit(double[][] columns, double[][] residuals) {
    this.columns = columns;
    this.residuals = residuals;
    sums = new double[residuals.length][LANES * columns[0].length];
  }

  /** For each run of coordinates, its entries row after row. Zeros fill the last. */
  static double[][] packed(double[][] rows) {
    double[][] packed = new double[(rows[0].length + LANES - 1) / LANES][LANES * rows.length];
    for (int row = 0; row < rows.length; row++) {
      for (int i = 0; i < rows[row].length; i++) {
        packed[i / LANES][LANES * row + i % LANES] = rows[row][i];
      }
    }
    return packed;
  }

  /** Puts each row's residual in the given cell. */
  void place(int[] cells) {
    for (int run = 0; run < sums.length; run++) {
      double[] sum = sums[run];
      double[] entries = residuals[run];
      Arrays.fill(sum, 0);
      for (int row = 0; row < cells.length; row++) {
        int from = LANES * row;
        int to = LANES * cells[row];
        sum[to] += entries[from];
        sum[to + 1] += entries[from + 1];
        sum[to + 2] += entries[from + 2];
        sum[to + 3] += entries[from + 3];
      }
    }
  }

  /** The sum of squares that a range of columns explains. */
  double explained(int from, int to) {
    double squares = 0;
    for (int column = from; column < to; column++) {
      for (double[] sum : sums) {
        squares += squaredProducts(columns[column], sum);
      }
    }
    return squares * LANES / residuals[0].length;
  }

  private static double squaredProducts(double[] column, double[] sum) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int cell = 0; cell < column.length; cell++) {
      a += column[cell] * sum[LANES * cell];
      b += column[cell] * sum[LANES * cell + 1];
      c += column[cell] * sum[LANES * cell + 2];
      d += column[cell] * sum[LANES * cell + 3];
    }
    return a * a + b * b + c * c + d * d;
  }
}
