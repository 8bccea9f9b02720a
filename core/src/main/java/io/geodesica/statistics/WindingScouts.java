package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Rough regressions for data that may go round the manifold, and so fold up in their Logs. */
final class WindingScouts {
  private static final int SCOUTING_ROWS = 512;
  private static final int FIRST_WINDOW = 4;
  private static final int MOST_PEAKS = 8;
  private static final int PASSES_PER_START = 40;
  private static final int SIGNAL_AXES = 3;
  private static final int MOST_PAIRS = 24;

  /** The corners of the polygon that stands for one turn of a closed geodesic. */
  private static final int PHASES = 6;

  private final Logs whole;
  private final double[] allTimes;
  private final Work work;
  private final GeodesicProblem problem;
  private final double[] times;
  private final List<GeodesicIterate> ends = new ArrayList<>();

  WindingScouts(Logs logs, double[] times, Work work) {
    this.whole = logs;
    this.allTimes = times;
    this.work = work;
    boolean thinned = times.length > SCOUTING_ROWS;
    int[] rows = logs.sample().representatives(SCOUTING_ROWS);
    this.times = thinned ? timesOf(rows) : times;
    problem = rough(thinned ? logs.of(rows) : logs, this.times);
  }

  /** Where they end, the best first. */
  List<GeodesicIterate> ends() {
    int[] rows =
        IntStream.range(0, allTimes.length)
            .filter(row -> whole.sample().weights()[row] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> Math.abs(allTimes[row])))
            .mapToInt(Integer::intValue)
            .toArray();
    // A small first window follows fast data, and a large one noisy data.
    IntStream.of(FIRST_WINDOW, Math.max(FIRST_WINDOW, rows.length / 32))
        .distinct()
        .forEach(size -> visit(() -> outwards(rows, size)));
    int starts = problem.logs().sample().affordablePasses() / PASSES_PER_START;
    for (double frequency : frequencies(rows, Math.max(1, Math.min(MOST_PEAKS, starts)))) {
      visit(() -> closed(frequency));
    }
    int[] few = problem.logs().sample().representatives(MOST_PAIRS);
    for (int i = 0; i < Math.min(MOST_PAIRS, starts); i++) {
      int one = few[i];
      int other = few[(7 * i + 5) % few.length];
      if (times[one] != times[other]) {
        visit(() -> through(one, other));
      }
    }
    ends.sort(Comparator.comparingDouble(GeodesicIterate::value));
    return ends;
  }

  private void visit(Supplier<GeodesicIterate> start) {
    try {
      ends.add(problem.descend(start.get()).iterate());
    } catch (RowFailures | GeometryException e) {
      // A geodesic that leaves the manifold is no rival.
    }
  }

  /** Fits the rows nearest in time to the middle, and then ever more of them. */
  private GeodesicIterate outwards(int[] rows, int first) {
    TangentSpace base = whole.sample().manifold().at(whole.sample().points()[rows[0]]);
    double[] velocity = new double[whole.mean().length];
    for (int size = first; size < rows.length; size *= 2) {
      int stride = 1 + size / SCOUTING_ROWS;
      int[] window = IntStream.range(0, size / stride).map(i -> rows[i * stride]).toArray();
      double[] own = timesOf(window);
      if (Arrays.stream(own).distinct().count() > 1) {
        GeodesicProblem part = rough(whole.of(window), own);
        GeodesicIterate end = part.descend(part.at(base, velocity)).iterate();
        base = end.base;
        velocity = end.velocity;
      }
    }
    return problem.at(base, velocity);
  }

  /** Along a closed geodesic the Logs repeat with each turn. */
  private double[] frequencies(int[] rows, int count) {
    Logs logs = problem.logs();
    double[][] all = LinearizedPga.axes(logs, work).vectors();
    double[][] axes = Arrays.copyOf(all, Math.min(SIGNAL_AXES, all.length));
    double[][] signal = new double[times.length][];
    Arrays.setAll(
        signal,
        row ->
            Vectors.times(logs.sample().weights()[row], Vectors.dots(axes, logs.vectors()[row])));
    double[] used = timesOf(rows);
    double span = Arrays.stream(used).max().orElse(0) - Arrays.stream(used).min().orElse(0);
    return Periodogram.peaks(signal, times, span, Periodogram.nyquist(used), count, work);
  }

  /** The geodesic that runs at this frequency round the mean rows of its phases. */
  private GeodesicIterate closed(double frequency) {
    Sample sample = problem.logs().sample();
    TangentSpace[] corners = new TangentSpace[PHASES];
    for (int i = 0; i < PHASES; i++) {
      double phase = 2 * Math.PI * i / PHASES;
      Sample near = sample.reweighed(row -> Math.exp(4 * Math.cos(frequency * times[row] - phase)));
      corners[i] = Centre.mean(near, work).logs().base();
    }
    double length = 0;
    for (int i = 0; i < PHASES; i++) {
      length += Vectors.norm(corners[i].log(corners[(i + 1) % PHASES].point()));
    }
    double[] heading =
        Vectors.minus(
            corners[0].log(corners[1].point()), corners[0].log(corners[PHASES - 1].point()));
    double speed = length * frequency / (2 * Math.PI);
    return problem.at(
        corners[0], Vectors.times(speed / (Vectors.norm(heading) + whole.floor()), heading));
  }

  /** The geodesic that meets two rows at their times. */
  private GeodesicIterate through(int one, int other) {
    Sample sample = problem.logs().sample();
    TangentSpace start = sample.manifold().at(sample.points()[one]);
    double[] velocity =
        Vectors.times(1 / (times[other] - times[one]), start.log(sample.points()[other]));
    Geodesic back = start.geodesic(Vectors.times(-times[one], velocity));
    return problem.at(back.end(), back.dExp(velocity));
  }

  private GeodesicProblem rough(Logs logs, double[] own) {
    return new GeodesicProblem(logs, Timing.given(own), Effort.ROUGH, work);
  }

  private double[] timesOf(int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> allTimes[row]).toArray();
  }
}
