package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Rough regressions for data that may go round the manifold, and so fold up in their Logs. */
final class WindingMultistart {
  private static final int SUBSAMPLE = 512;
  private static final int FIRST_WINDOW = 4;
  private static final int MOST_PEAKS = 8;

  private static final int SIGNAL_AXES = 3;
  private static final int MOST_PAIRS = 24;
  private static final int HOPS = 24;

  /** Two rows nearer in time than so many standard deviations tell nothing of the velocity. */
  private static final double LEAST_LAPSE = 0.3;

  /** The corners of the polygon that stands for one turn of a closed geodesic. */
  private static final int PHASES = 6;

  @SuppressWarnings("ArrayRecordComponent")
  private record Start(TangentSpace base, double[] velocity) {}

  private final Logs whole;
  private final double[] allTimes;
  private final Work work;
  private final double span;
  private final double nyquist;

  /** Those that have weight, the nearest in time to the middle first. */
  private final int[] rows;

  private final GeodesicProblem problem;
  private final double[] times;
  private final List<GeodesicIterate> ends = new ArrayList<>();
  private double passes;

  WindingMultistart(Logs logs, double[] times, Work work) {
    this.whole = logs;
    this.allTimes = times;
    this.work = work;
    boolean thinned = times.length > SUBSAMPLE;
    int[] few = logs.sample().representatives(SUBSAMPLE);
    this.times = thinned ? timesOf(few) : times;
    problem = rough(thinned ? logs.of(few) : logs, this.times);
    rows =
        IntStream.range(0, times.length)
            .filter(row -> logs.sample().weights()[row] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> Math.abs(times[row])))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] sorted = Arrays.stream(timesOf(rows)).sorted().toArray();
    span = sorted[sorted.length - 1] - sorted[0];
    nyquist = Periodogram.nyquist(sorted);
    passes = problem.logs().sample().affordablePasses();
  }

  /** The range of the times. */
  double span() {
    return span;
  }

  /** Where they end, the best first. */
  List<GeodesicIterate> ends() {
    // A small first window follows fast data, and a large one noisy data.
    int next =
        Arrays.stream(rows)
            .filter(row -> allTimes[row] != allTimes[rows[0]])
            .findFirst()
            .orElseThrow();
    visit(() -> outwards(through(whole.sample(), allTimes, rows[0], next), FIRST_WINDOW));
    visit(() -> outwards(resting(rows[0]), Math.max(FIRST_WINDOW, rows.length / 32)));
    double[] frequencies = frequencies();
    for (int i = 0; i < frequencies.length && (i == 0 || passes > 0); i++) {
      double frequency = frequencies[i];
      visit(() -> closed(frequency));
    }
    int[] few = problem.logs().sample().representatives(MOST_PAIRS);
    for (int i = 0; i < MOST_PAIRS && passes > 0; i++) {
      int one = few[i];
      int other = few[(7 * i + 5) % few.length];
      if (Math.abs(times[one] - times[other]) > LEAST_LAPSE) {
        visit(() -> at(through(problem.logs().sample(), times, one, other)));
      }
    }
    hop();
    return ends;
  }

  /** Each row near the cut locus splits an optimum in two, so this looks round the best. */
  private void hop() {
    Random random = new Random(1);
    for (int i = 0; i < HOPS && passes > 0 && !ends.isEmpty(); i++) {
      double[] side = Vectors.normalized(random.doubles(2L * whole.mean().length, -1, 1).toArray());
      ends.get(0)
          .move(Vectors.times(Math.scalb(whole.spread(), -1 - i % 4), side))
          .ifPresent(move -> visit(move::destination));
    }
  }

  /**
   * A geodesic that passes its cut point between neighbouring times is an alias of a slower one.
   */
  boolean isResolved(GeodesicIterate end) {
    double[] step = Vectors.times(Math.PI / nyquist, end.velocity);
    try {
      return Vectors.norm(end.base.log(end.base.exp(step))) >= 0.999 * Vectors.norm(step);
    } catch (GeometryException e) {
      return false;
    }
  }

  private void visit(Supplier<GeodesicIterate> start) {
    try {
      Result<GeodesicIterate> end = problem.descend(start.get());
      // On formulas, a geodesic costs time in step with its length.
      boolean closedForm = whole.sample().manifold().symmetricCurvatures().isPresent();
      double length = closedForm ? 0 : Vectors.norm(end.iterate().velocity) / whole.spread();
      passes -= (1 + end.evaluations()) * (1 + length);
      ends.add(end.iterate());
      ends.sort(Comparator.comparingDouble(GeodesicIterate::value));
    } catch (RowFailures | GeometryException e) {
      // A geodesic that leaves the manifold is no rival.
    }
  }

  /** Fits the rows nearest in time to the middle, and then ever more of them. */
  private GeodesicIterate outwards(Start start, int first) {
    TangentSpace base = start.base;
    double[] velocity = start.velocity;
    for (int size = first; size < rows.length; size *= 2) {
      int stride = 1 + size / SUBSAMPLE;
      int[] window = IntStream.range(0, size / stride).map(i -> rows[i * stride]).toArray();
      double[] own = timesOf(window);
      if (Arrays.stream(own).distinct().count() > 1) {
        // In the window's own unit of time, the velocity is a few steps away.
        double unit = Math.abs(own[own.length - 1]);
        GeodesicProblem part = rough(whole.of(window), Vectors.times(1 / unit, own));
        GeodesicIterate end = part.descend(part.at(base, Vectors.times(unit, velocity))).iterate();
        base = end.base;
        velocity = Vectors.times(1 / unit, end.velocity);
      }
    }
    return problem.at(base, velocity);
  }

  /** Along a closed geodesic the Logs repeat with each turn. */
  private double[] frequencies() {
    Logs logs = problem.logs();
    double[][] axes = LinearizedPga.leading(logs, SIGNAL_AXES, work).vectors();
    double[][] signal = new double[times.length][];
    Arrays.setAll(
        signal,
        row ->
            Vectors.times(logs.sample().weights()[row], Vectors.dots(axes, logs.vectors()[row])));
    return Periodogram.peaks(signal, times, span, nyquist, MOST_PEAKS, work);
  }

  /** The geodesic that runs at this frequency round the mean rows of its phases. */
  private GeodesicIterate closed(double frequency) {
    Sample sample = problem.logs().sample();
    TangentSpace[] corners = new TangentSpace[PHASES];
    for (int i = 0; i < PHASES; i++) {
      double phase = 2 * Math.PI * i / PHASES;
      Sample near = sample.reweighed(row -> Math.exp(4 * Math.cos(frequency * times[row] - phase)));
      corners[i] = sample.manifold().at(new CentreMultistart(near, false, work).guess());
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
  private static Start through(Sample sample, double[] times, int one, int other) {
    TangentSpace start = sample.manifold().at(sample.points()[one]);
    double[] velocity =
        Vectors.times(1 / (times[other] - times[one]), start.log(sample.points()[other]));
    Geodesic back = start.geodesic(Vectors.times(-times[one], velocity));
    return new Start(back.end(), back.dExp(velocity));
  }

  private Start resting(int row) {
    return new Start(
        whole.sample().manifold().at(whole.sample().points()[row]),
        new double[whole.mean().length]);
  }

  private GeodesicIterate at(Start start) {
    return problem.at(start.base, start.velocity);
  }

  private GeodesicProblem rough(Logs logs, double[] own) {
    return new GeodesicProblem(logs, Timing.given(own), Effort.ROUGH, work);
  }

  private double[] timesOf(int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> allTimes[row]).toArray();
  }
}
