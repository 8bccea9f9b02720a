package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.DirectionStarts.Dip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Many rough descents, for data so wide that curvature outweighs the gap between the eigenvalues.
 * They start from the rows' own directions, where negative curvature makes dips too narrow for any
 * scan, and from mixtures of the leading axes.
 */
final class DirectionMultistart {
  /** The rows are thinned to allow so many passes, as far as they can be. */
  static final int AMPLE_PASSES = 400;

  private static final int FEWEST_ROWS = 200;
  private static final int FEWEST_PASSES = 30;
  private static final int MOST_CANDIDATES = 1024;
  private static final int MOST_ROW_DIRECTIONS = 256;
  private static final int MOST_DESCENTS = 64;
  private static final int MOST_AXES = 24;
  private static final int HOPPED_OPTIMA = 6;
  private static final int HOPS_PER_DIMENSION = 200;
  private static final double LONGEST_HOP = 0.5;

  private final NextDirection problem;
  private final Work work;
  private final List<Dip> optima = new ArrayList<>();
  private final double[][] axes;

  /** Seeded, so that the same data give the same result. */
  private final Random random = new Random(1);

  private int passes;

  DirectionMultistart(NextDirection whole, Work work) {
    problem =
        whole.thinned(Math.max(FEWEST_ROWS, whole.logs().sample().affordableRows(AMPLE_PASSES)));
    this.work = work;
    passes = problem.logs().sample().affordablePasses();
    axes = new double[Math.min(problem.axes().size(), problem.earlier().length + MOST_AXES)][];
    Arrays.setAll(axes, this::scaledAxis);
  }

  /** Among many wavy rows it pays in any case, as it spares descents on all rows. */
  boolean isAffordable() {
    return passes >= FEWEST_PASSES || (problem.isThinned() && problem.logs().sample().wavy());
  }

  /** Whether the losses that it finds are those of all rows. */
  boolean seesAllRows() {
    return !problem.isThinned();
  }

  /** The optima that these dips and further starts lead to, the best first. */
  List<Dip> optima(List<Dip> dips) {
    List<Dip> candidates = candidates(Math.min(MOST_CANDIDATES, passes / 3));
    passes -= candidates.size();
    dips.forEach(dip -> visit(dip.direction()));
    // On a circle of directions the candidates lie so densely that the best few settle it.
    int patience = Math.min(4 * problem.freedom(), MOST_DESCENTS / 2);
    List<Dip> tried = new ArrayList<>();
    int fruitless = 0;
    for (Dip start : candidates) {
      if (fruitless == patience
          || tried.size() == MOST_DESCENTS
          || (passes <= 0 && !tried.isEmpty())) {
        break;
      }
      if (Stream.concat(tried.stream(), optima.stream()).noneMatch(other -> covers(other, start))) {
        tried.add(start);
        fruitless = visit(start.direction()) ? 0 : fruitless + 1;
      }
    }
    if (problem.isRugged()) {
      int hops = Math.min(HOPS_PER_DIMENSION * problem.freedom(), passes / HOPPED_OPTIMA);
      sorted().stream().limit(HOPPED_OPTIMA).forEach(optimum -> hop(optimum, hops));
    }
    return sorted();
  }

  private List<Dip> sorted() {
    return optima.stream().sorted(Comparator.comparingDouble(Dip::loss)).toList();
  }

  /** No slope tells of a jump downwards, so this tries turns of all sizes blindly. */
  private void hop(Dip start, int hops) {
    Dip best = start;
    for (int i = 0; i < hops; i++) {
      double[] turn = Vectors.normalized(mixture());
      double length = Math.scalb(LONGEST_HOP, -(i % 8));
      Dip tried = at(Vectors.plus(best.direction(), length, turn));
      if (tried.loss() < best.loss() - problem.logs().noise(Effort.ROUGH)) {
        best = tried;
      }
    }
    if (best.loss() < start.loss()) {
      visit(best.direction());
    }
  }

  /** Descends, and tells whether that led somewhere new. */
  private boolean visit(double[] start) {
    Result<DirectionIterate> result = new DirectionSearch(problem, work).roughly(start);
    passes -= result.evaluations() + 1;
    Dip end = new Dip(result.iterate().direction, result.iterate().value());
    if (optima.stream().anyMatch(old -> covers(old, end))) {
      return false;
    }
    boolean known = optima.removeIf(old -> covers(end, old));
    optima.add(end);
    return !known;
  }

  /** Whether one is as low as another, and at the same place. */
  private boolean covers(Dip one, Dip other) {
    return one.loss() <= other.loss() && problem.isSame(one.direction(), other.direction());
  }

  /** At most so many directions, the best first. */
  private List<Dip> candidates(int count) {
    Logs logs = problem.logs();
    List<double[]> rows =
        IntStream.range(0, logs.sample().size())
            .filter(row -> logs.sample().weights()[row] > 0)
            .mapToObj(row -> Vectors.rejection(logs.vectors()[row], problem.earlier()))
            .sorted(Comparator.comparingDouble(Vectors::norm).reversed())
            .limit(Math.min(MOST_ROW_DIRECTIONS, count * 3L / 4))
            .toList();
    // On a circle, the ring and the rows leave few gaps, and formulas are costly to search.
    boolean few =
        problem.freedom() == 1 && logs.sample().manifold().symmetricCurvatures().isEmpty();
    int perDimension = problem.isRugged() ? 256 : few ? 6 : 24;
    int mixtures = Math.min(count - rows.size(), perDimension * problem.freedom());
    return Stream.concat(rows.stream(), Stream.generate(this::mixture).limit(mixtures))
        .filter(vector -> Vectors.norm(vector) > logs.error(Effort.ROUGH))
        .map(this::at)
        .sorted(Comparator.comparingDouble(Dip::loss))
        .toList();
  }

  private Dip at(double[] vector) {
    double[] direction = Vectors.normalized(Vectors.rejection(vector, problem.earlier()));
    return new Dip(direction, problem.roughLoss(direction, work));
  }

  /** A vector from the normal distribution that has the Logs' covariance. */
  private double[] mixture() {
    double[] shares = new double[axes.length];
    Arrays.setAll(shares, i -> random.nextGaussian());
    return Vectors.rejection(Vectors.combine(axes, shares), problem.earlier());
  }

  /** An axis as long as its spread, towards the rows' longer tail, which no isometry changes. */
  private double[] scaledAxis(int index) {
    double[] axis = problem.axes().vectors()[index];
    double[] cubes =
        Arrays.stream(Vectors.dots(problem.logs().vectors(), axis)).map(s -> s * s * s).toArray();
    double skew = Vectors.dot(cubes, problem.logs().sample().weights());
    return Vectors.times(Math.copySign(Math.sqrt(problem.axes().values()[index]), skew), axis);
  }
}
