package io.geodesica.statistics;

import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.FDistribution;

/**
 * Where the centre of the population may lie, by the bootstrap (Fisher, Lewis and Embleton 1987;
 * Bhattacharya and Patrangenaru 2005).
 *
 * @param radius the quantile of the distances from the sample's centre to those of the resamples
 * @param semiAxes those of an ellipse in the tangent plane along which these vary most, the major
 *     first; fewer than two if they vary along one line, or not at all
 */
@SuppressWarnings("ArrayRecordComponent")
public record ConfidenceRegion(TangentSpace centre, double radius, double[][] semiAxes) {
  /** An ellipse takes more rows than it has axes. */
  public static final int LEAST_ROWS = 3;

  /** An axis below this fraction of the radius is the error of the descents. */
  private static final double FAINT = 1e-3;

  /**
   * The region about the base of these Logs, which is their mean or median. Empty if too many
   * resamples have no centre.
   */
  public static Optional<ConfidenceRegion> of(
      Logs logs, boolean median, double level, int resamples, long seed, Work work) {
    if (!logs.spreads()) {
      return Optional.of(new ConfidenceRegion(logs.base(), 0, new double[0][]));
    }
    double[][] offsets = new Bootstrap(logs, median).offsets(resamples, seed, work);
    int rank = (int) Math.min(resamples, Math.ceil(level * (resamples + 1)));
    if (offsets.length < rank) {
      return Optional.empty();
    }
    double radius = ranked(offsets, Vectors::norm, rank);
    double[] weights = new double[offsets.length];
    Arrays.fill(weights, 1.0 / offsets.length);
    Spectrum spread =
        LinearizedPga.axes(
            offsets, weights, 2, Math.max(FAINT * radius, logs.floor()), work.part(1, 1));
    int axes = Math.min(2, spread.size());
    double[][] whitening = new double[axes][];
    Arrays.setAll(
        whitening, i -> Vectors.times(1 / Math.sqrt(spread.values()[i]), spread.vectors()[i]));
    double mahalanobis =
        ranked(offsets, offset -> Vectors.norm(Vectors.dots(whitening, offset)), rank);
    int rows = logs.sample().weightyRows().length;
    // A median can stay on the same row in nearly all resamples.
    double[][] semiAxes = new double[mahalanobis > 0 ? axes : 0][];
    Arrays.setAll(
        semiAxes,
        i ->
            Vectors.times(
                mahalanobis * widening(axes, rows, level) * Math.sqrt(spread.values()[i]),
                Signs.fixed(logs, spread.vectors()[i])));
    return Optional.of(new ConfidenceRegion(logs.base(), radius, semiAxes));
  }

  /**
   * The ellipse's shape is estimated too. So it is widened as for normal data, by the root of
   * Hotelling's quantile {@code k n F(k, n - k) / (n - k)} over that of chi-squared.
   */
  private static double widening(int axes, int rows, double level) {
    double f = new FDistribution(axes, rows - axes).inverseCumulativeProbability(level);
    double chiSquared = new ChiSquaredDistribution(axes).inverseCumulativeProbability(level);
    return Math.sqrt(f * axes * rows / (rows - axes) / chiSquared);
  }

  private static double ranked(double[][] offsets, ToDoubleFunction<double[]> size, int rank) {
    return Arrays.stream(offsets).mapToDouble(size).sorted().toArray()[rank - 1];
  }
}
