package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Factor;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Verdict.Rival;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Descends to a regression from least squares on the Logs, and on wide data from other starts. */
final class RegressionSearch {
  record Found(GeodesicIterate geodesic, Verdict verdict) {}

  private static final int MOST_RIVALS = 3;

  /** A geodesic winds if it is longer than this many spreads; once round a circle is 3.5. */
  private static final double WINDING_LENGTH = 4;

  /**
   * On a circle's pure noise, a geodesic's residual has a standard deviation of 0.9 / sqrt(n) of
   * itself. The best of thousands stays within five of those.
   */
  private static final double CHANCE = 4.5;

  private final Logs logs;
  private final double[] times;
  private final Work work;
  private final GeodesicProblem problem;

  RegressionSearch(Logs logs, double[] times, Work work) {
    this.logs = logs;
    this.times = times;
    this.work = work;
    problem = new GeodesicProblem(logs, Timing.given(times), Effort.FINE, work);
  }

  Found run() {
    if (logs.reachesRightAngle() && !logs.sample().manifold().factors().isEmpty()) {
      return ofProduct();
    }
    Result<GeodesicIterate> first = problem.descend(linearized());
    return logs.reachesRightAngle()
        ? best(first)
        : new Found(first.iterate(), Verdict.CERTAIN.with(first.stop()));
  }

  /** Squared distances add up over the factors, so each has its own geodesic. */
  private Found ofProduct() {
    double[] point = new double[0];
    double[] velocity = new double[0];
    Verdict verdict = Verdict.CERTAIN;
    for (Factor factor : logs.sample().manifold().factors()) {
      TangentSpace mean = factor.manifold().at(factor.point(logs.base().point()));
      Logs own = Logs.at(logs.sample().of(factor), mean, work.nextPass());
      Found part = new RegressionSearch(own, times, work.nextPass()).run();
      point = Vectors.joined(point, part.geodesic.base.point());
      velocity = Vectors.joined(velocity, part.geodesic.velocity);
      verdict = verdict.and(part.verdict);
    }
    return new Found(problem.at(logs.sample().manifold().at(point), velocity), verdict);
  }

  /**
   * A geodesic that winds can come near any data, so it counts only if chance does not explain it.
   */
  private Found best(Result<GeodesicIterate> first) {
    List<Result<GeodesicIterate>> ends = new ArrayList<>(List.of(first));
    double longest =
        Math.max(WINDING_LENGTH * logs.spread() / span(), 1.5 * speed(first.iterate()));
    List<GeodesicIterate> scouts = new WindingScouts(logs, times, work.part(0, 0)).ends();
    follow(scouts.stream().filter(end -> speed(end) <= longest).toList(), ends);
    Result<GeodesicIterate> slow = lowest(ends);
    int slowOnes = ends.size();
    follow(
        scouts.stream().filter(end -> speed(end) > longest).filter(this::isResolved).toList(),
        ends);
    Result<GeodesicIterate> best = lowest(ends);

    double[] weights = logs.sample().weights();
    double chance = Math.min(0.5, CHANCE * Vectors.norm(weights));
    if (ends.indexOf(best) >= slowOnes
        && best.iterate().value() > (1 - chance) * slow.iterate().value()) {
      return new Found(slow.iterate(), new Verdict(slow.stop(), Rival.WINDING));
    }
    GeodesicIterate fit = best.iterate();
    boolean contested = ends.stream().map(Result::iterate).anyMatch(end -> fit.hasRival(end));
    return new Found(fit, new Verdict(best.stop(), contested ? Rival.CLOSE : Rival.NONE));
  }

  /** A geodesic that goes further between neighbouring times is an alias of a slower one. */
  private boolean isResolved(GeodesicIterate end) {
    double gap = Math.PI / Periodogram.nyquist(times);
    double[] step = Vectors.times(gap, end.velocity);
    try {
      return Vectors.norm(end.base.log(end.base.exp(step))) >= 0.999 * Vectors.norm(step);
    } catch (GeometryException e) {
      return false;
    }
  }

  /** Descends on all rows from the best few of these scouts. */
  private void follow(List<GeodesicIterate> scouts, List<Result<GeodesicIterate>> ends) {
    for (GeodesicIterate scout : GeodesicIterate.promising(scouts, MOST_RIVALS)) {
      try {
        ends.add(problem.descend(problem.at(scout.base, scout.velocity)));
      } catch (RowFailures e) {
        // A geodesic from which some rows cannot be reached is no rival.
      }
    }
  }

  /** The first of those that tie. */
  private Result<GeodesicIterate> lowest(List<Result<GeodesicIterate>> ends) {
    double least = ends.stream().mapToDouble(end -> end.iterate().value()).min().orElseThrow();
    return ends.stream()
        .filter(end -> end.iterate().value() <= least + logs.noise(Effort.FINE))
        .findFirst()
        .orElseThrow();
  }

  /** Least squares on the Logs, slowed down if that geodesic leaves the manifold. */
  private GeodesicIterate linearized() {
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

  private double span() {
    DoubleSummaryStatistics range =
        IntStream.range(0, times.length)
            .filter(row -> logs.sample().weights()[row] > 0)
            .mapToDouble(row -> times[row])
            .summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private static double speed(GeodesicIterate end) {
    return Vectors.norm(end.velocity);
  }
}
