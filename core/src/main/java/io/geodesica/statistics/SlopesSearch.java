package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Factor;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Descends to several slopes from least squares on the Logs, and on wide data from other starts.
 */
final class SlopesSearch {
  record Found(SlopesIterate fit, Verdict verdict) {}

  /** A fit winds if its points lie further along their geodesics than this many spreads. */
  private static final double WINDING_SPEED = 1.2;

  private static final int MOST_SINGLE_FITS = 8;
  private static final int MOST_HOPS = 24;
  private static final int PASSES_PER_HOP = 20;

  private final Logs logs;
  private final ModelMatrix model;
  private final List<double[]> predictors;
  private final Work work;
  private final SlopesIterate.Problem problem;
  private final List<Result<SlopesIterate>> ends = new ArrayList<>();

  /** The model has a column for each of these predictors. */
  SlopesSearch(Logs logs, ModelMatrix model, List<double[]> predictors, Work work) {
    this.logs = logs;
    this.model = model;
    this.predictors = predictors;
    this.work = work;
    problem = problem(logs, model, Effort.FINE, work);
  }

  static SlopesIterate.Problem problem(Logs logs, ModelMatrix model, Effort effort, Work work) {
    double[][] times =
        Arrays.stream(model.rows())
            .map(row -> Arrays.copyOfRange(row, 1, row.length))
            .toArray(double[][]::new);
    return new SlopesIterate.Problem(logs, times, effort, work);
  }

  Found run() {
    if (logs.reachesRightAngle() && !logs.sample().manifold().factors().isEmpty()) {
      return ofProduct();
    }
    ends.add(problem.descend(linearized()));
    if (logs.reachesRightAngle()) {
      logs.sample().manifold().circumference().ifPresent(this::unwrap);
      predictors.stream().limit(MOST_SINGLE_FITS).forEach(each -> visit(() -> alone(each)));
      hop();
    }
    return best();
  }

  /** Squared distances add up over the factors, so each has its own slopes. */
  private Found ofProduct() {
    double[] point = new double[0];
    double[][] slopes = new double[predictors.size()][0];
    Verdict verdict = Verdict.CERTAIN;
    for (Factor factor : logs.sample().manifold().factors()) {
      TangentSpace mean = factor.manifold().at(factor.point(logs.base().point()));
      Logs own = Logs.at(logs.sample().of(factor), mean, work.nextPass());
      Found part = new SlopesSearch(own, model, predictors, work.nextPass()).run();
      point = Vectors.joined(point, part.fit.base.point());
      Arrays.setAll(slopes, j -> Vectors.joined(slopes[j], part.fit.slopes[j]));
      verdict = verdict.and(part.verdict);
    }
    return new Found(problem.at(logs.sample().manifold().at(point), slopes), verdict);
  }

  /** A fit that winds can come near any data, so it counts only if chance does not explain it. */
  private Found best() {
    Result<SlopesIterate> slow = lowest(this::isSlow);
    Result<SlopesIterate> best = lowest(end -> true);
    double ratio = RegressionSearch.chanceRatio(logs, predictors.size());
    if (!isSlow(best.iterate()) && best.iterate().value() > ratio * slow.iterate().value()) {
      return new Found(slow.iterate(), new Verdict(slow.stop(), Verdict.Rival.WINDING));
    }
    SlopesIterate fit = best.iterate();
    boolean contested =
        ends.stream()
            .map(Result::iterate)
            .anyMatch(
                end ->
                    Verdict.isClose(end.value(), fit.value())
                        && GeodesicIterate.areClearlyApart(logs, fit.fitted, end.fitted));
    return new Found(
        fit, new Verdict(best.stop(), contested ? Verdict.Rival.CLOSE : Verdict.Rival.NONE));
  }

  private boolean isSlow(SlopesIterate end) {
    return end.speed()
        <= Math.max(WINDING_SPEED * logs.spread(), 1.5 * ends.get(0).iterate().speed());
  }

  /** The first of those that tie. */
  private Result<SlopesIterate> lowest(Predicate<SlopesIterate> counts) {
    double noise = logs.noise(Effort.FINE);
    return ends.stream()
        .filter(end -> counts.test(end.iterate()))
        .reduce((best, end) -> end.iterate().value() < best.iterate().value() - noise ? end : best)
        .orElseThrow();
  }

  /** Least squares on the Logs, slowed down if its geodesics leave the manifold. */
  private SlopesIterate linearized() {
    for (double speed : new double[] {1, 0.5}) {
      try {
        return problem.at(
            logs.base(),
            slopes(j -> Vectors.times(speed, model.coefficient(j + 1, logs.vectors()))));
      } catch (RowFailures e) {
        // Try slower ones.
      }
    }
    return problem.at(logs.base(), slopes(j -> new double[logs.mean().length]));
  }

  /** The regression on one predictor, which looks for data that wind along it. */
  private SlopesIterate alone(double[] predictor) {
    Regression single = Regression.fit(logs, predictor, work.part(0, 0));
    double[] shares = model.coefficients(predictor);
    return problem.at(single.base(), slopes(j -> Vectors.times(shares[j + 1], single.velocity())));
  }

  /** On a circle, data may wind along all predictors at once. */
  private void unwrap(double circumference) {
    for (double[] arcs : Unwrapping.fits(logs, circumference, predictors, work)) {
      visit(() -> onCircle(model.coefficients(arcs)));
    }
  }

  private SlopesIterate onCircle(double[] shares) {
    Geodesic way = logs.base().geodesic(new double[] {shares[0]});
    double[] forwards = way.transport(List.of(new double[] {1})).get(0);
    return problem.at(way.end(), slopes(j -> Vectors.times(shares[j + 1], forwards)));
  }

  /** Each row near the cut locus splits an optimum in two, so this looks round the best. */
  private void hop() {
    Random random = new Random(1);
    int hops = Math.min(MOST_HOPS, logs.sample().affordablePasses() / PASSES_PER_HOP);
    for (int i = 0; i < hops; i++) {
      SlopesIterate from = best().fit;
      double[] side = Vectors.normalized(random.doubles(from.gradient().length, -1, 1).toArray());
      from.move(Vectors.times(Math.scalb(logs.spread(), -(i % 3)), side))
          .ifPresent(move -> visit(move::destination));
    }
  }

  private void visit(Supplier<SlopesIterate> start) {
    try {
      ends.add(problem.descend(start.get()));
    } catch (RowFailures | GeometryException e) {
      // A fit from which some rows cannot be reached is no rival.
    }
  }

  private double[][] slopes(IntFunction<double[]> slope) {
    return IntStream.range(0, predictors.size()).mapToObj(slope).toArray(double[][]::new);
  }
}
