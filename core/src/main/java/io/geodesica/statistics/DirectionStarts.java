package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where to start looking for the next direction. The linearized one is often a stationary point or
 * in a poorer basin, so it is turned towards each of the next few axes in search of every dip.
 */
final class DirectionStarts {
  /** The directions tried on the half circle through the first axis and each later one. */
  private static final int[] RING_SIZES = {12, 6, 6};

  private static final int SCANNED_ROWS = 200;
  private static final int FEWEST_ROWS = 24;
  private static final int MOST_STARTS = 3;
  private static final int FAR_ROWS = 8;

  /** A dip shallower than this fraction of the total variance may be the scan's own error. */
  private static final double NOISE = 3 * Effort.ROUGH.accuracy();

  /**
   * Further starts are tried if what curvature adds to the loss varies by this share of the axes'
   * gap.
   */
  private static final double CONTESTED = 0.25;

  @SuppressWarnings("ArrayRecordComponent")
  record Dip(double[] direction, double loss) {}

  /** What curvature adds to flat space's loss, over the directions of the rings. */
  private final DoubleSummaryStatistics bend = new DoubleSummaryStatistics();

  private final NextDirection whole;
  private final NextDirection problem;
  private final Work work;
  private final double[][] axes;

  DirectionStarts(NextDirection problem, Work work) {
    this(problem, firstRows(problem), work);
  }

  private DirectionStarts(NextDirection problem, int rows, Work work) {
    this.whole = problem;
    this.problem = problem.thinned(rows);
    this.work = work;
    // The leading linearized axes, less what the earlier directions have taken.
    int count = Math.min(problem.axes().size(), problem.earlier().length + RING_SIZES.length + 1);
    double[][] rest = new double[count][];
    Arrays.setAll(rest, i -> Vectors.rejection(problem.axes().vectors()[i], problem.earlier()));
    double[] variances = Arrays.copyOf(problem.axes().values(), count);
    double floor = 3e-7 * Math.sqrt(problem.eigenvalue());
    double[][] leading =
        Arrays.stream(LinearizedPga.axes(rest, variances, count, floor, work.part(0, 0)).vectors())
            .map(axis -> Vectors.normalized(Vectors.rejection(axis, problem.earlier())))
            .toArray(double[][]::new);
    boolean needsRing =
        leading.length == 1 && hasSpikes() && problem.earlier().length + 1 < leading[0].length;
    axes = needsRing ? new double[][] {leading[0], across(problem.with(leading[0]))} : leading;
  }

  /** Large matrices get a first look on fewer rows, which is enough if curvature adds little. */
  private static int firstRows(NextDirection problem) {
    Sample sample = problem.logs().sample();
    return problem.isSmooth() && sample.manifold().symmetricCurvatures().isPresent()
        ? Math.max(FEWEST_ROWS, Math.min(SCANNED_ROWS, sample.affordableRows(RING_SIZES[0])))
        : SCANNED_ROWS;
  }

  /** The best direction in flat space, given the earlier ones. */
  double[] linearized() {
    return axes[0];
  }

  /** The most promising starts, the best first. */
  List<double[]> scan() {
    int rings = Math.min(RING_SIZES.length, axes.length - 1);
    if (rings == 0) {
      return List.of(axes[0]);
    }
    double atAxis = ringLoss(axes[0]);
    List<Dip> dips = new ArrayList<>();
    for (int ring = 0; ring < rings; ring++) {
      dips.addAll(scanRing(ring, atAxis));
    }
    if (isContested()
        && problem.logs().sample().size() < Math.min(SCANNED_ROWS, whole.logs().sample().size())) {
      return new DirectionStarts(whole, SCANNED_ROWS, work).scan();
    }
    double lowest = dips.stream().mapToDouble(Dip::loss).min().orElse(atAxis);
    List<Dip> spikes = hasSpikes() ? spikes(lowest) : List.of();
    // A dip that is further above the best than this does not catch up.
    double margin = 0.25 * problem.eigenvalue();
    int most = MOST_STARTS;
    if (isContested() || whole.isRugged()) {
      DirectionMultistart multistart = new DirectionMultistart(whole, work);
      if (multistart.isAffordable()) {
        dips = multistart.optima(best(dips, margin, most));
        boolean wavy = whole.logs().sample().wavy();
        most = wavy ? 2 : 2 * most;
        // Wavy rows are too costly to follow a dip that only the thinning may have hidden.
        if ((multistart.seesAllRows() || wavy) && !dips.isEmpty() && spikes.isEmpty()) {
          margin = 2 * Verdict.CLOSE * Math.abs(dips.get(0).loss);
        }
      }
    }
    List<Dip> starts = best(Stream.concat(dips.stream(), spikes.stream()).toList(), margin, most);
    return starts.isEmpty() ? List.of(axes[0]) : starts.stream().map(Dip::direction).toList();
  }

  private static List<Dip> best(List<Dip> dips, double margin, int most) {
    double least = dips.stream().mapToDouble(Dip::loss).min().orElse(0);
    return dips.stream()
        .filter(dip -> dip.loss <= least + margin)
        .sorted(Comparator.comparingDouble(Dip::loss))
        .limit(most)
        .toList();
  }

  /** Otherwise the loss is nearly flat space's, which has one dip. */
  private boolean isContested() {
    double range = bend.getMax() - bend.getMin();
    double gap = problem.flatVariance(axes[0]) - problem.flatVariance(axes[1]);
    return range > NOISE * problem.logs().variance() && range > CONTESTED * gap;
  }

  private double ringLoss(double[] direction) {
    double loss = problem.roughLoss(direction, work);
    bend.accept(loss + problem.flatVariance(direction));
    return loss;
  }

  /** Far rows can draw the variance optimum out of the span of the data. */
  private boolean hasSpikes() {
    return whole.criterion() == Criterion.VARIANCE && whole.logs().goesBeyondRightAngle();
  }

  /** A unit vector that is orthogonal to these. */
  private static double[] across(double[][] directions) {
    int dimension = directions[0].length;
    return IntStream.range(0, dimension)
        .mapToObj(i -> Vectors.rejection(Vectors.axis(dimension, i), directions))
        .max(Comparator.comparingDouble(Vectors::norm))
        .map(Vectors::normalized)
        .orElseThrow();
  }

  private List<Dip> scanRing(int ring, double atAxis) {
    int size = RING_SIZES[ring];
    double[] losses = new double[size];
    Arrays.setAll(losses, i -> i == 0 ? atAxis : ringLoss(turned(ring, i)));
    List<Dip> dips = new ArrayList<>();
    for (int i = ring == 0 ? 0 : 1; i < size; i++) {
      double before = losses[(i + size - 1) % size] - losses[i];
      double after = losses[(i + 1) % size] - losses[i];
      if (before >= 0 && after > 0 && before + after > NOISE * problem.logs().variance()) {
        double parabolaMinimum = (before - after) / (2 * (before + after));
        // The axis comes from all rows, so a few rows' sampling error should not turn it.

        double shift =
            Math.abs(parabolaMinimum) > (problem.isThinned() && i == 0 ? 0.25 : 1e-3)
                ? parabolaMinimum
                : 0;
        dips.add(new Dip(turned(ring, i + shift), losses[i]));
      }
    }
    return dips;
  }

  /**
   * A row beyond a right angle projects half way round onto a geodesic that leaves it squarely to
   * one side. That spike in the variance is too narrow for a ring to find.
   */
  private List<Dip> spikes(double lossToBeat) {
    Logs logs = whole.logs();
    List<Integer> far =
        IntStream.range(0, logs.sample().size())
            .filter(row -> logs.sample().weights()[row] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(logs::distance).reversed())
            .limit(FAR_ROWS)
            .toList();
    List<Dip> spikes = new ArrayList<>();
    for (int row : far) {
      double[] direction = squareTo(logs.vectors()[row]);
      // The row's score is at most about twice its distance, so most spikes need no full pass.
      double height = logs.sample().weights()[row] * Math.pow(2 * logs.distance(row), 2);
      if (problem.roughLoss(direction, work) - height < lossToBeat) {
        spikes.add(new Dip(direction, whole.roughLoss(direction, work)));
      }
    }
    return spikes;
  }

  /** The direction in the plane of the first two axes that is orthogonal to a Log. */
  private double[] squareTo(double[] log) {
    double angle = Math.atan2(-Vectors.dot(log, axes[0]), Vectors.dot(log, axes[1]));
    return turned(0, angle / Math.PI * RING_SIZES[0]);
  }

  private double[] turned(int ring, double places) {
    double angle = Math.PI * places / RING_SIZES[ring];
    return Vectors.plus(Vectors.times(Math.cos(angle), axes[0]), Math.sin(angle), axes[ring + 1]);
  }
}
