package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The geodesic Exp_p(t v) with the least mean squared distance to each row at that row's time
 * (Fletcher, <i>Geodesic regression and the theory of least squares on Riemannian manifolds</i>).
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
    boolean converged) {
  private static final int MOST_ROUNDS = 5;
  private static final int SCOUTING_ROWS = 512;
  private static final int FIRST_WINDOW = 4;

  /** A geodesic that winds can come near any data, so it must do this much better to count. */
  private static final double WINDING_GAIN = 0.5;

  /**
   * Fits the geodesic.
   *
   * @param logs the sample as seen from its mean
   * @param times one for each row, with weighted mean 0 and variance 1
   * @throws RowFailures if some rows cannot be reached from the geodesic
   */
  public static Regression fit(Logs logs, double[] times, Work work) {
    GeodesicProblem problem = new GeodesicProblem(logs, Timing.given(times), Effort.FINE, work);
    Result<GeodesicIterate> best = problem.descend(linearized(problem, times));
    if (logs.reachesRightAngle()) {
      double enough = WINDING_GAIN * best.iterate().value() - logs.noise(Effort.FINE);
      best = outwards(problem, times).filter(end -> end.iterate().value() < enough).orElse(best);
    }
    GeodesicProblem thorough = new GeodesicProblem(logs, problem.timing(), Effort.FULL, work);
    for (int round = 1; ; round++) {
      GeodesicIterate found = best.iterate();
      TangentSpace base = logs.sample().spaceAt(found.base.point());
      GeodesicIterate checked =
          thorough.at(base, Sample.sameVector(found.velocity, found.base, base));
      // The check may have found shorter ways to some rows.
      boolean stands = Math.abs(checked.value() - found.value()) <= logs.noise(Effort.FINE);
      if (stands || round == MOST_ROUNDS) {
        return new Regression(
            base,
            checked.velocity,
            checked.fitted,
            checked.distances,
            checked.value(),
            stands && best.converged());
      }
      best = thorough.descend(checked);
    }
  }

  /** Least squares on the Logs, slowed down if that geodesic leaves the manifold. */
  private static GeodesicIterate linearized(GeodesicProblem problem, double[] times) {
    Logs logs = problem.logs();
    double[] shares = new double[times.length];
    Arrays.setAll(shares, row -> logs.sample().weights()[row] * times[row]);
    double[] slope = Vectors.combine(logs.vectors(), shares);
    for (double speed : new double[] {1, 0.5}) {
      try {
        return problem.at(logs.base(), Vectors.times(speed, slope));
      } catch (RowFailures e) {
        // Try a slower one.
      }
    }
    return problem.at(logs.base(), new double[slope.length]);
  }

  /**
   * Data that go round the manifold fold up in their Logs. This fits the rows nearest in time to
   * the middle, and then ever more of them.
   */
  private static Optional<Result<GeodesicIterate>> outwards(
      GeodesicProblem problem, double[] times) {
    Logs logs = problem.logs();
    int[] rows =
        IntStream.range(0, times.length)
            .filter(row -> logs.sample().weights()[row] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> Math.abs(times[row])))
            .mapToInt(Integer::intValue)
            .toArray();
    try {
      TangentSpace base = logs.sample().manifold().at(logs.sample().points()[rows[0]]);
      double[] velocity = new double[logs.mean().length];
      for (int size = Math.max(FIRST_WINDOW, rows.length / 32); size < rows.length; size *= 2) {
        int stride = 1 + size / SCOUTING_ROWS;
        int[] window = IntStream.range(0, size / stride).map(i -> rows[i * stride]).toArray();
        double[] own = Arrays.stream(window).mapToDouble(row -> times[row]).toArray();
        if (Arrays.stream(own).distinct().count() > 1) {
          GeodesicProblem part =
              new GeodesicProblem(logs.of(window), Timing.given(own), Effort.ROUGH, problem.work());
          GeodesicIterate end = part.descend(part.at(base, velocity)).iterate();
          base = end.base;
          velocity = end.velocity;
        }
      }
      return Optional.of(problem.descend(problem.at(base, velocity)));
    } catch (RowFailures | GeometryException e) {
      return Optional.empty();
    }
  }
}
