package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Minimizer;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.StoppingRule;
import io.geodesica.numerics.Work;

/**
 * The geodesic that is nearest to a sample, in the mean square, over both its point and velocity.
 *
 * @param logs the sample as seen from a central point, which sets the scale of all tolerances
 */
record GeodesicProblem(Logs logs, Timing timing, Effort effort, Work work) {
  private static final int MOST_EVALUATIONS = 400;

  /**
   * The objective at one geodesic.
   *
   * @throws RowFailures if some rows have no point on it, or no way to that point
   */
  GeodesicIterate at(TangentSpace base, double[] velocity) {
    return new GeodesicIterate(this, base, velocity, logs.hints());
  }

  Result<GeodesicIterate> descend(GeodesicIterate start) {
    return Minimizer.minimize(
        start,
        new StoppingRule(
            logs.error(effort), logs.spread() / 2, logs.noise(effort), MOST_EVALUATIONS));
  }
}
