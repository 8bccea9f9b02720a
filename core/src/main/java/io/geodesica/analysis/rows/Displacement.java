package io.geodesica.analysis.rows;

import io.geodesica.analysis.messages.Words;
import java.util.Optional;

/** The furthest that a row was moved to put it on the manifold, and that row's name. */
public record Displacement(double length, String row) {
  public static final Displacement NONE = new Displacement(0, "");

  /** Coarser rounding may show in results, and is worth a remark. */
  private static final double COARSEST_GRID = 1e4;

  private static final double LARGEST_ROUNDING = 1e-3;

  /**
   * Whether these rows all end after so few decimals that points of the manifold, rounded to those,
   * could lie this far from it.
   *
   * @param size that of the manifold
   */
  boolean isRoundingOf(double[][] rows, double size) {
    if (length == 0 || length > LARGEST_ROUNDING * size) {
      return false;
    }
    for (double grid = COARSEST_GRID;
        length <= Math.sqrt(rows[0].length) / (2 * grid);
        grid *= 10) {
      if (areOnGrid(rows, grid)) {
        return true;
      }
    }
    return false;
  }

  private static boolean areOnGrid(double[][] rows, double linesPerUnit) {
    for (double[] row : rows) {
      for (double cell : row) {
        if (Math.rint(cell * linesPerUnit) / linesPerUnit != cell) {
          return false;
        }
      }
    }
    return true;
  }

  public Displacement max(Displacement other) {
    return other.length > length ? other : this;
  }

  public Optional<String> remark() {
    return length == 0
        ? Optional.empty()
        : Optional.of(
            "Points off the manifold were moved to the nearest point on it, by at most %s (%s)."
                .formatted(Words.number(length), row));
  }
}
