package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Factor;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Verdict.Rival;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Descends to a regression from least squares on the Logs, and on wide data from other starts. */
final class RegressionSearch {
  record Found(GeodesicIterate geodesic, Verdict verdict) {}

  private static final int MOST_RIVALS = 3;

  /** A geodesic winds if it is longer than this many spreads; once round a circle is 3.5. */
  private static final double WINDING_LENGTH = 4;

  /**
   * On a circle's pure noise, a geodesic's residual has a standard deviation of 0.9 / sqrt(n) of
   * itself, and the best of thousands seldom gains four of those on the best slow one.
   */
  private static final double CHANCE = 3.5;

  private static final double SIGNIFICANCE = 0.01;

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
    WindingMultistart search = new WindingMultistart(logs, times, work.part(0, 0));
    double longest =
        Math.max(WINDING_LENGTH * logs.spread() / search.span(), 1.5 * speed(first.iterate()));
    List<GeodesicIterate> roughEnds = search.ends();
    follow(roughEnds.stream().filter(end -> speed(end) <= longest).toList(), ends);
    Result<GeodesicIterate> slow = lowest(ends);
    int slowOnes = ends.size();
    follow(
        roughEnds.stream().filter(end -> speed(end) > longest).filter(search::isResolved).toList(),
        ends);
    Result<GeodesicIterate> best = lowest(ends);

    if (ends.indexOf(best) >= slowOnes
        && best.iterate().value() > chanceRatio(logs, 1) * slow.iterate().value()) {
      return new Found(slow.iterate(), new Verdict(slow.stop(), Rival.WINDING));
    }
    GeodesicIterate fit = best.iterate();
    boolean contested = ends.stream().map(Result::iterate).anyMatch(end -> fit.hasRival(end));
    return new Found(fit, new Verdict(best.stop(), contested ? Rival.CLOSE : Rival.NONE));
  }

  /**
   * The share of the residual below which chance hardly takes any of the n or so speeds of a slope.
   * Few rows fall within a share r of it with a probability near r^(f / 2), for f degrees of
   * freedom.
   */
  static double chanceRatio(Logs logs, int slopes) {
    double[] weights = logs.sample().weights();
    double rows = 1 / Vectors.dot(weights, weights);
    double freedom = Math.max(1, (rows - 1 - slopes) * logs.mean().length);
    return Math.min(
        Math.pow(SIGNIFICANCE / rows, 2 * slopes / freedom),
        Math.max(0.5, 1 - CHANCE / Math.sqrt(rows)));
  }

  /** Descends on all rows from the best few of these rough ends. */
  private void follow(List<GeodesicIterate> roughEnds, List<Result<GeodesicIterate>> ends) {
    for (GeodesicIterate start : GeodesicIterate.promising(roughEnds, MOST_RIVALS)) {
      try {
        ends.add(problem.descend(problem.at(start.base, start.velocity)));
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

  private static double speed(GeodesicIterate end) {
    return Vectors.norm(end.velocity);
  }
}
