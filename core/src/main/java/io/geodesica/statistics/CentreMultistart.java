package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Directions;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Rough descents on a thinned sample, which tell where a mean or median is worth seeking. */
final class CentreMultistart {
  private static final int CANDIDATE_ROWS = 8;
  private static final int JUDGING_ROWS = 24;
  private static final int SUBSAMPLE = 1024;
  private static final int WAVY_SUBSAMPLE = 96;
  private static final int SIDE_STARTS = 4;
  private static final int MOST_FURTHER_STARTS = 64;
  private static final int PASSES_PER_START = 8;
  private static final int MOST_RIVALS = 4;
  private static final int REWEIGHINGS = 3;

  /** A rough descent has arrived when its step is this fraction of the data's scale. */
  private static final double ROUGH_STEP = 2e-3;

  private final Sample whole;
  private final Sample sample;
  private final boolean median;
  private final Work work;
  private List<double[]> centralRows = List.of();

  /** The different optima that rough descents have reached, the best first. */
  private final List<CentreIterate> optima = new ArrayList<>();

  CentreMultistart(Sample whole, boolean median, Work work) {
    this.whole = whole;
    this.sample = whole.thinned(whole.wavy() ? WAVY_SUBSAMPLE : SUBSAMPLE);
    this.median = median;
    this.work = work;
  }

  /** Where the first descent on all rows begins. */
  double[] start() {
    Optional<double[]> near =
        median
            ? Optional.empty()
            : whole.manifold().geometry().nearMean(whole.points(), whole.weights());
    return near.orElseGet(() -> isThinned() ? guess() : centralRows().get(0));
  }

  /** The end of one rough descent. */
  double[] guess() {
    return roughly(centralRows().get(0)).map(CentreIterate::point).orElse(centralRows().get(0));
  }

  /** A central row from which these rows can be reached. */
  Optional<double[]> reaching(Collection<Integer> rows) {
    Sample few = whole.of(rows.stream().limit(JUDGING_ROWS).mapToInt(row -> row).toArray());
    return centralRows().stream()
        .filter(point -> judge(point, few).unreached == 0 && judge(point, judges()).unreached == 0)
        .findFirst();
  }

  /** Other optima that might match or beat the one that was found. */
  List<double[]> rivals(CentreIterate found) {
    CentreIterate home = roughly(found.point()).orElse(found);
    optima.add(home);
    boolean costly = sample.wavy() && isThinned();
    centralRows().stream()
        .limit(costly ? CANDIDATE_ROWS / 2 : CANDIDATE_ROWS)
        .skip(1)
        .forEach(this::visit);
    // Symmetric data can hold every descent from a row on a saddle, so step aside too.
    double[][] sides = Directions.spread(sample.manifold().dimension(), SIDE_STARTS);
    for (int i = 0; i < sides.length; i++) {
      visit(found, Vectors.times(i % 2 == 0 || costly ? 0.7 : 2.3, sides[i]));
    }
    if (found.logs.reachesRightAngle()) {
      if (median && !sample.manifold().factors().isEmpty()) {
        visitMeans();
      }
      if (optima.size() > 1) {
        explore(Math.min(MOST_FURTHER_STARTS, sample.affordablePasses() / PASSES_PER_START));
      }
    }
    // A thinned sample's optima are blurred, in value and in place.
    double enough = (isThinned() ? 1.1 : 1.001 + Verdict.CLOSE) * optima.get(0).objective;
    List<CentreIterate> good = optima.stream().filter(end -> end.objective <= enough).toList();
    Stream<CentreIterate> elsewhere =
        good.stream().filter(end -> good.get(0).differsFrom(end, CentreSearch.CLEARLY_APART));
    return Stream.concat(good.stream().limit(MOST_RIVALS), elsewhere.limit(1))
        .distinct()
        .filter(end -> !end.equals(home))
        .map(CentreIterate::point)
        .filter(point -> !isThinned() || sample.wavy() || mayRival(point, found))
        .toList();
  }

  /** Judges by one pass through all rows, and three times the gain that their slope promises. */
  private boolean mayRival(double[] point, CentreIterate found) {
    try {
      Logs logs = Logs.cold(whole, whole.manifold().at(point), Effort.ROUGH, median, work);
      CentreIterate there = new CentreIterate(logs, median, Effort.ROUGH, work);
      double gain = Vectors.dot(there.gradient(), there.precondition(there.gradient())) / 2;
      return Verdict.isClose(there.objective - 3 * gain, found.objective);
    } catch (RowFailures | GeometryException e) {
      return false;
    }
  }

  /**
   * Where there are two optima there are often many, in clusters. So this starts from more rows,
   * and then hops ever less far from the best optimum so far.
   */
  private void explore(int starts) {
    if (starts < 2) {
      return;
    }
    Arrays.stream(sample.thinned(starts / 2).points()).forEach(this::visit);
    double[][] sides = Directions.spread(sample.manifold().dimension(), starts / 2);
    for (int i = 0; i < starts / 2; i++) {
      double length = Math.pow(0.05, 2.0 * i / starts);
      // Strides of a large prime take the sides in an order that follows no curve.
      visit(optima.get(0), Vectors.times(length, sides[i * 7919 % sides.length]));
    }
  }

  /** Weiszfeld's steps, each to a product's exact mean for weights 1 / distance. */
  private void visitMeans() {
    Sample weighed = sample;
    for (int i = 0; i < REWEIGHINGS; i++) {
      visit(Centre.mean(weighed, work).logs().base().point());
      CentreIterate best = optima.get(0);
      weighed = sample.reweighed(row -> 1 / (best.logs.distance(row) + 0.01 * best.objective));
    }
  }

  private void visit(CentreIterate from, double[] hop) {
    try {
      visit(from.logs.base().exp(Vectors.times(from.scale, hop)));
    } catch (GeometryException e) {
      // That side lies beyond the manifold's edge.
    }
  }

  private void visit(double[] start) {
    roughly(start).ifPresent(this::note);
  }

  private void note(CentreIterate end) {
    double apart = isThinned() ? 0.15 : 0.03;
    boolean leads = end.objective < (1 - 1e-5) * optima.get(0).objective;
    if ((leads && !isThinned())
        || optima.stream().allMatch(known -> known.differsFrom(end, apart))) {
      optima.add(end);
      optima.sort(Comparator.comparingDouble(each -> each.objective));
    }
  }

  private Optional<CentreIterate> roughly(double[] start) {
    try {
      Logs logs = Logs.cold(sample, sample.manifold().at(start), Effort.ROUGH, median, work);
      CentreIterate end =
          new CentreIterate(logs, median, Effort.ROUGH, work).descend(ROUGH_STEP).iterate();
      if (sample.wavy()) {
        // The ways that it followed from the start are no longer the shortest.
        logs = end.logs.from(end.logs.base(), sample.cold(Effort.ROUGH), end.scale, work);
        end = new CentreIterate(logs, median, Effort.ROUGH, work).descend(ROUGH_STEP).iterate();
      }
      return Optional.of(end);
    } catch (RowFailures | GeometryException e) {
      return Optional.empty();
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Candidate(double[] point, int unreached, double variance) {}

  /** A few rows, first those that reach the most others, and by the shortest ways. */
  private List<double[]> centralRows() {
    if (centralRows.isEmpty()) {
      Sample judges = judges();
      centralRows =
          Arrays.stream(whole.thinned(CANDIDATE_ROWS).points())
              .map(point -> judge(point, judges))
              .sorted(
                  Comparator.comparingInt(Candidate::unreached).thenComparing(Candidate::variance))
              .map(Candidate::point)
              .toList();
    }
    return centralRows;
  }

  private Candidate judge(double[] point, Sample judges) {
    try {
      Logs logs = Logs.cold(judges, whole.manifold().at(point), Effort.ROUGH, false, work);
      return new Candidate(point, 0, logs.variance());
    } catch (RowFailures e) {
      return new Candidate(point, e.reasons().size(), 0);
    }
  }

  private Sample judges() {
    return whole.thinned(JUDGING_ROWS);
  }

  private boolean isThinned() {
    return sample.size() < whole.size();
  }
}
