package io.geodesica.analysis.rows;

import io.geodesica.statistics.Logs;
import java.util.Optional;

/**
 * Warns when one row carries most of the variance, and chance does not explain that.
 *
 * <p>Without a row of weight w at the distance d from the mean, the variance V falls to {@code V -
 * w d^2 / (1 - w)}. Among n normal rows in p dimensions, the chance that some row leaves only the
 * fraction q is about {@code n q^(p (n - 2) / 2)} (Grubbs 1950). Real data vary in few directions,
 * so p is taken as at most 2.
 */
public final class DominantRow {
  private static final int FEWEST_ROWS = 5;
  private static final double CHANCE = 1e-4;

  private DominantRow() {}

  /** The Logs are those of all usable rows, at their mean. */
  public static Optional<String> warning(Points points, Logs logs) {
    double[] weights = logs.sample().weights();
    int rows = 0;
    int worst = 0;
    double share = 0;
    for (int i = 0; i < weights.length; i++) {
      rows += weights[i] > 0 ? 1 : 0;
      double own = weights[i] * Math.pow(logs.distance(i), 2) / logs.variance();
      if (own > share) {
        share = own;
        worst = i;
      }
    }
    if (rows < FEWEST_ROWS || share <= 0.5 || !logs.spreads()) {
      return Optional.empty();
    }
    double left = Math.max(0, 1 - share / (1 - weights[worst]));
    int directions = Math.min(2, points.manifold().dimension());
    if (rows * Math.pow(left, directions * (rows - 2) / 2.0) > CHANCE) {
      return Optional.empty();
    }
    return Optional.of(
        "One row, %s, carries %s%% of the variance, so the results mostly describe that row. Check it for a slip or a code for missing."
            .formatted(points.rowName(points.statuses.usableRows()[worst]), (int) (100 * share)));
  }
}
