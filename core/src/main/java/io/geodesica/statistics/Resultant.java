package io.geodesica.statistics;

import io.geodesica.numerics.Vectors;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.distribution.continuous.FDistribution;

/**
 * The sum of unit vectors, and what Fisher (1953) derives from it.
 *
 * @param mean the weighted mean of the vectors, whose length is R / n
 * @param shortfall {@code 1 - R / n}, with all its digits
 * @param rows n, which for unequal weights is Kish's {@code 1 / sum w^2}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Resultant(double[] mean, double shortfall, double rows) {
  /** A mean that is shorter than this has no direction but that of rounding. */
  private static final double VANISHING = 1e-12;

  /** Vectors with a smaller shortfall are equal but for rounding. */
  private static final double EQUAL = 1e-22;

  /** The weights add up to 1. */
  public static Resultant of(double[][] units, double[] weights) {
    double[] mean = Vectors.combine(units, weights);
    double variance = 0;
    for (int row = 0; row < units.length; row++) {
      variance += weights[row] * Math.pow(Vectors.distance(units[row], mean), 2);
    }
    return new Resultant(
        mean, variance / (1 + Vectors.norm(mean)), 1 / Vectors.dot(weights, weights));
  }

  /** R. */
  public double length() {
    return rows * meanLength();
  }

  public double meanLength() {
    return Math.min(1, Vectors.norm(mean));
  }

  /** Fisher's mean, unless the vectors cancel. */
  public Optional<double[]> direction() {
    return Optional.of(mean).filter(unused -> meanLength() > VANISHING).map(Vectors::normalized);
  }

  /**
   * On the sphere, {@code k = (n - 1) / (n - R)}. On the circle, von Mises' kappa by Best and
   * Fisher's (1981) approximation. Empty where it is infinite.
   */
  public OptionalDouble concentration() {
    if (shortfall < EQUAL || rows <= 1) {
      return OptionalDouble.empty();
    }
    double r = meanLength();
    if (mean.length > 2) {
      return OptionalDouble.of((rows - 1) / (rows * shortfall));
    }
    return OptionalDouble.of(
        r < 0.53
            ? 2 * r + Math.pow(r, 3) + 5 * Math.pow(r, 5) / 6
            : r < 0.85 ? -0.4 + 1.39 * r + 0.43 / shortfall : 1 / (r * shortfall * (3 - r)));
  }

  /**
   * The half angle of the 95% cone in d dimensions, in radians: {@code cos a = 1 - d F / (2 k R)}
   * with F on d and d (n - 1) degrees of freedom (Watson and Williams 1956). On the sphere this is
   * Fisher's {@code 1 - (20^(1 / (n - 1)) - 1) (n - R) / R}. It is pi if no direction is ruled out.
   */
  public OptionalDouble alpha95() {
    if (rows < 2 - 1e-9) {
      return OptionalDouble.empty();
    }
    double k = concentration().orElse(Double.POSITIVE_INFINITY);
    double versine =
        mean.length > 2
            ? (rows - 1) * Math.expm1(Math.log(20) / (rows - 1)) / (k * length())
            : new FDistribution(1, rows - 1).inverseCumulativeProbability(0.95)
                / (2 * k * (rows - 1) * meanLength());
    return OptionalDouble.of(2 * Math.asin(Math.sqrt(Math.min(1, versine / 2))));
  }
}
