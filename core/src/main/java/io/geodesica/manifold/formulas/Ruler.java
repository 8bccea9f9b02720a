package io.geodesica.manifold.formulas;

import io.geodesica.formula.Features;
import io.geodesica.numerics.Vectors;
import java.util.Optional;

/**
 * Measures paths that are straight in the coordinates, or as straight as the equations let them be,
 * to about a thousandth: by the midpoint rule, adaptive halving and Richardson's extrapolation.
 */
record Ruler(Form form, Domain domain, Features features) {
  /** Halving goes no further when it changes the length by less than this share. */
  private static final double SETTLED = 0.03;

  /** It also needs the halves to differ by less than this share, or their sum may agree by luck. */
  private static final double UNEVEN = 0.3;

  /** Enough to follow a metric through thirty powers of ten. */
  private static final int MOST_PARTS = 500;

  /**
   * The length from one point to another, or infinity if the path leaves the manifold.
   *
   * @param halvings so many are made in any case, since a long path may wind between three points
   */
  double length(double[] from, double[] to, int halvings) {
    return new Reading(halvings).length(from, to, form.span(from, to), 0);
  }

  /** Roughly the point half way, if the path has one. */
  Optional<double[]> middle(double[] from, double[] to) {
    double gap = Vectors.distance(from, to);
    return form.near(Vectors.between(from, to), gap)
        // Halving must get somewhere, which it does not across a gap between two sheets.
        .filter(m -> Math.max(Vectors.distance(from, m), Vectors.distance(m, to)) < 0.9 * gap)
        .filter(domain::contains);
  }

  /** One measurement. */
  private final class Reading {
    private final int leastHalvings;
    private int partsLeft = MOST_PARTS;

    Reading(int leastHalvings) {
      this.leastHalvings = leastHalvings;
    }

    double length(double[] from, double[] to, double whole, int halvings) {
      double[] middle = partsLeft-- > 0 ? middle(from, to).orElse(null) : null;
      if (middle == null) {
        return Double.POSITIVE_INFINITY;
      }
      double first = form.span(from, middle);
      double second = form.span(middle, to);
      double halves = first + second;
      if (Double.isNaN(halves)) {
        return Double.POSITIVE_INFINITY;
      }
      if (halvings >= leastHalvings
          && Double.isFinite(halves)
          && Math.abs(halves - whole) <= SETTLED * halves
          && Math.abs(first - second) <= UNEVEN * halves
          && isPlain(from, to)) {
        return halves + (halves - whole) / 3;
      }
      double start = length(from, middle, first, halvings + 1);
      return Double.isInfinite(start) ? start : start + length(middle, to, second, halvings + 1);
    }
  }

  private boolean isPlain(double[] from, double[] to) {
    if (features.isEmpty()) {
      return true;
    }
    double[] low = new double[from.length];
    double[] high = new double[from.length];
    for (int i = 0; i < low.length; i++) {
      low[i] = Math.min(from[i], to[i]);
      high[i] = Math.max(from[i], to[i]);
    }
    return features.roughness(low, high) <= 1;
  }
}
