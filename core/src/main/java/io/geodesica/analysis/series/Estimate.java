package io.geodesica.analysis.series;

import io.geodesica.analysis.CovarianceEstimator;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Covariance;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One series' matrix.
 *
 * @param triangle the upper triangle by rows; empty if there is no matrix
 * @param status why there is none, or what is wrong with it
 * @param swamped the channels whose own variance the shrinkage dwarfs
 */
@SuppressWarnings("ArrayRecordComponent")
public record Estimate(
    double[] triangle, int frames, double shrinkage, String status, Set<String> swamped) {
  private static final double SWAMPED = 100;

  /** From the usable frames of a series, of which there may be none. */
  public static Estimate of(
      double[][] frames,
      List<String> channels,
      CovarianceEstimator estimator,
      boolean correlation,
      Work work) {
    if (frames.length < 2) {
      return none(frames, "Fewer than 2 usable frames");
    }
    List<String> constant =
        where(channels, i -> Arrays.stream(frames).allMatch(frame -> frame[i] == frames[0][i]));
    if (constant.size() == channels.size()) {
      return none(frames, "Every channel is constant");
    }
    if (correlation && !constant.isEmpty()) {
      return none(
          frames, "The channel '" + constant.get(0) + "' is constant, so it has no correlations");
    }
    Covariance covariance = Covariance.of(frames, correlation, work);
    double shrinkage =
        switch (estimator) {
          case LEDOIT_WOLF -> covariance.ledoitWolf();
          case OAS -> covariance.oracleApproximating();
          case EMPIRICAL -> 0;
        };
    double[][] matrix = covariance.shrunk(shrinkage);
    double[] triangle = triangle(matrix, correlation);
    if (!Vectors.isFinite(triangle)
        || Arrays.stream(triangle).allMatch(x -> Math.abs(x) < Double.MIN_NORMAL)) {
      return none(frames, "The values are too large or too small to square; change their units");
    }
    String status =
        Covariance.isSingular(matrix)
            ? "Singular; use "
                + (estimator == CovarianceEstimator.EMPIRICAL
                    ? "a shrinkage estimator"
                    : "more frames")
            : Statuses.OK;
    return new Estimate(
        triangle,
        frames.length,
        shrinkage,
        status,
        Set.copyOf(where(channels, i -> covariance.inflation(i, shrinkage) > SWAMPED)));
  }

  public boolean exists() {
    return triangle.length > 0;
  }

  public boolean isSound() {
    return status.equals(Statuses.OK);
  }

  private static Estimate none(double[][] frames, String reason) {
    return new Estimate(new double[0], frames.length, Double.NaN, reason, Set.of());
  }

  private static List<String> where(List<String> channels, IntPredicate test) {
    return IntStream.range(0, channels.size()).filter(test).mapToObj(channels::get).toList();
  }

  /** Correlations are put back within the bounds that rounding takes them past. */
  private static double[] triangle(double[][] matrix, boolean correlation) {
    DoubleStream.Builder entries = DoubleStream.builder();
    for (int i = 0; i < matrix.length; i++) {
      entries.add(correlation ? 1 : matrix[i][i]);
      for (int j = i + 1; j < matrix.length; j++) {
        entries.add(correlation ? Math.max(-1, Math.min(matrix[i][j], 1)) : matrix[i][j]);
      }
    }
    return entries.build().toArray();
  }
}
