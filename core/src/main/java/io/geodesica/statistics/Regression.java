package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.Stop;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.function.DoubleFunction;

/**
 * The geodesic Exp_p(t v) with the least mean squared distance to each row at that row's time
 * (Fletcher, <i>Geodesic regression and the theory of least squares on Riemannian manifolds</i>).
 *
 * <p>It minimises {@code mean d(Exp_p(t v), x)^2} over p and v.
 *
 * @param fitted for each row, the geodesic's point at its time
 * @param residual the mean of the squared distances
 */
@SuppressWarnings("ArrayRecordComponent")
public record Regression(
    TangentSpace base,
    double[] velocity,
    double[][] fitted,
    double[] distances,
    double residual,
    Verdict verdict) {
  private static final int MOST_ROUNDS = 5;

  /**
   * Fits the geodesic.
   *
   * @param logs the sample as seen from its mean
   * @param times one for each row, with weighted mean 0 and variance 1
   * @throws RowFailures if some rows cannot be reached from the geodesic
   */
  public static Regression fit(Logs logs, double[] times, Work work) {
    RegressionSearch.Found best = new RegressionSearch(logs, times, work).run();
    GeodesicIterate found = best.geodesic();
    Stop stop = best.verdict().stop();
    GeodesicProblem thorough = new GeodesicProblem(logs, Timing.given(times), Effort.FULL, work);
    for (int round = 1; ; round++) {
      TangentSpace base = logs.sample().spaceAt(found.base.point());
      double[] velocity = Sample.sameVector(found.velocity, found.base, base);
      GeodesicIterate checked = inside(speed -> thorough.at(base, Vectors.times(speed, velocity)));
      // The check may have found shorter ways to some rows.
      boolean stands = Math.abs(checked.value() - found.value()) <= logs.noise(Effort.FINE);
      if (stands || round == MOST_ROUNDS) {
        return new Regression(
            base,
            checked.velocity,
            checked.fitted,
            checked.distances,
            checked.value(),
            best.verdict().with(stands ? stop : Stop.UNSETTLED));
      }
      Result<GeodesicIterate> resumed = thorough.descend(checked);
      found = resumed.iterate();
      stop = resumed.stop();
    }
  }

  /** A fit that presses on an edge may cross it by rounding, and is then slowed by a hair. */
  static <T> T inside(DoubleFunction<T> atSpeed) {
    try {
      return atSpeed.apply(1);
    } catch (RowFailures e) {
      return atSpeed.apply(1 - 1e-10);
    }
  }

  public boolean converged() {
    return verdict.converged();
  }
}
