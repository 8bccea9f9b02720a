package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.numerics.Directions;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.DirectionStarts.Dip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Many rough descents, for data so wide that curvature outweighs the gap between the eigenvalues.
 * They start from the rows' own directions, where negative curvature makes dips too narrow for any
 * scan, and from mixtures of the leading axes.
 */
final class DirectionScouts {
  private static final int MOST_ROWS = 1000;
  private static final int FEWEST_ROWS = 200;
  private static final int FEWEST_PASSES = 30;
  private static final int MOST_CANDIDATES = 256;
  private static final int MOST_DESCENTS = 64;
  private static final int MOST_AXES = 24;

  private final NextDirection problem;
  private final Work work;
  private final List<Dip> optima = new ArrayList<>();
  private int passes;

  DirectionScouts(NextDirection whole, Work work) {
    NextDirection many = whole.thinned(MOST_ROWS);
    boolean cheap = many.logs().sample().affordablePasses() >= 4 * MOST_CANDIDATES;
    this.problem = cheap ? many : whole.thinned(FEWEST_ROWS);
    this.work = work;
    passes = problem.logs().sample().affordablePasses();
  }

  boolean areAffordable() {
    return passes >= FEWEST_PASSES;
  }

  /** Whether the losses that they find are those of all rows. */
  boolean seeAllRows() {
    return !problem.isThinned();
  }

  /** The optima that these dips and the scouts' own starts lead to, the best first. */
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
      if (Stream.concat(tried.stream(), optima.stream()).noneMatch(start::isCoveredBy)) {
        tried.add(start);
        fruitless = visit(start.direction()) ? 0 : fruitless + 1;
      }
    }
    return optima.stream().sorted(Comparator.comparingDouble(Dip::loss)).toList();
  }

  /** Descends, and tells whether that led somewhere new. */
  private boolean visit(double[] start) {
    Result<DirectionIterate> result = new DirectionSearch(problem, work).roughly(start);
    passes -= result.evaluations() + 1;
    Dip end = new Dip(result.iterate().direction, result.iterate().value());
    if (optima.stream().anyMatch(end::isCoveredBy)) {
      return false;
    }
    boolean known = optima.removeIf(old -> old.isCoveredBy(end));
    optima.add(end);
    return !known;
  }

  /** At most so many directions, the best first. */
  private List<Dip> candidates(int count) {
    Logs logs = problem.logs();
    List<double[]> rows =
        IntStream.range(0, logs.sample().size())
            .filter(row -> logs.sample().weights()[row] > 0)
            .mapToObj(row -> Vectors.rejection(logs.vectors()[row], problem.earlier()))
            .sorted(Comparator.comparingDouble(Vectors::norm).reversed())
            .limit(count * 3L / 4)
            .toList();
    int mixtures = Math.min(count - rows.size(), 24 * problem.freedom());
    return Stream.concat(rows.stream(), mixtures(mixtures))
        .filter(vector -> Vectors.norm(vector) > logs.error(Effort.ROUGH))
        .map(vector -> Vectors.normalized(Vectors.rejection(vector, problem.earlier())))
        .map(direction -> new Dip(direction, problem.roughLoss(direction, work)))
        .sorted(Comparator.comparingDouble(Dip::loss))
        .toList();
  }

  /** Vectors that spread as the Logs do. An odd count has no opposite pairs in a plane. */
  private Stream<double[]> mixtures(int count) {
    int size = Math.min(problem.axes().size(), problem.earlier().length + MOST_AXES);
    double[][] axes = new double[size][];
    Arrays.setAll(axes, this::scaledAxis);
    return Arrays.stream(Directions.spread(size, count | 1))
        .map(shares -> Vectors.rejection(Vectors.combine(axes, shares), problem.earlier()));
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
