package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Directions;
import io.geodesica.numerics.Minimizer;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.StoppingRule;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Descends to a mean or median from a central row, and on wide data from other starts too. */
final class CentreSearch {
  private static final int CANDIDATE_ROWS = 8;
  private static final int JUDGING_ROWS = 24;
  private static final int SCOUTING_ROWS = 1024;
  private static final int SIDE_STARTS = 4;
  private static final int MOST_EVALUATIONS = 300;
  private static final int MOST_ROUNDS = 5;

  /** A scout has arrived when its step is this fraction of the data's spread. */
  private static final double SCOUTING_STEP = 2e-3;

  /** Two objectives tie when they differ by less than this fraction. */
  private static final double TIE = 1e-7;

  private final Sample sample;
  private final Sample scouts;
  private final boolean median;
  private final Work work;

  CentreSearch(Sample sample, boolean median, Work work) {
    this.sample = sample;
    this.scouts = sample.thinned(SCOUTING_ROWS);
    this.median = median;
    this.work = work;
  }

  Centre run() {
    List<double[]> rows = rowsByCentrality();
    double[] start = rows.get(0);
    if (scouts.size() < sample.size()) {
      start = scout(start).map(CentreSearch::point).orElse(start);
    }
    Result<CentreIterate> best = descend(start);
    List<CentreIterate> optima = new ArrayList<>(List.of(best.iterate()));
    // Even in flat space the medians can fill a segment.
    if (median || best.iterate().logs.reachesRightAngle()) {
      for (double[] rival : rivals(best.iterate(), rows)) {
        try {
          Result<CentreIterate> other = descend(rival);
          optima.add(other.iterate());
          if (other.iterate().value() < (1 - TIE) * best.iterate().value()) {
            best = other;
          }
        } catch (RowFailures e) {
          // A point from which some rows cannot be reached is no rival.
        }
      }
    }
    CentreIterate centre = best.iterate();
    boolean unique =
        optima.stream()
            .noneMatch(o -> o.value() <= (1 + TIE) * centre.value() && differ(centre, o, 1e-3));
    return new Centre(centre.logs, best.converged(), unique);
  }

  /** A few rows, first those that reach the most others, and by the shortest ways. */
  private List<double[]> rowsByCentrality() {
    @SuppressWarnings("ArrayRecordComponent")
    record Candidate(double[] point, int unreached, double variance) {}
    Sample judges = sample.thinned(JUDGING_ROWS);
    List<Candidate> candidates = new ArrayList<>();
    for (double[] point : sample.thinned(CANDIDATE_ROWS).points()) {
      try {
        Logs logs =
            Logs.cold(judges, sample.manifold().at(point), Effort.ROUGH, false, work.part(0, 0));
        candidates.add(new Candidate(point, 0, logs.variance()));
      } catch (RowFailures e) {
        candidates.add(new Candidate(point, e.reasons().size(), 0));
      }
    }
    return candidates.stream()
        .sorted(Comparator.comparingInt(Candidate::unreached).thenComparing(Candidate::variance))
        .map(Candidate::point)
        .toList();
  }

  /** Other optima of the scouts that might match the best. */
  private List<double[]> rivals(CentreIterate best, List<double[]> rows) {
    List<double[]> starts = new ArrayList<>(rows.subList(1, rows.size()));
    // Symmetric data can hold every descent from a row on a saddle, so step aside too.
    double[][] sides = Directions.spread(sample.manifold().dimension(), SIDE_STARTS);
    for (int i = 0; i < sides.length; i++) {
      double length = (i % 2 == 0 ? 0.7 : 2.3) * best.logs.spread();
      try {
        starts.add(best.logs.base().exp(Vectors.times(length, sides[i])));
      } catch (GeometryException e) {
        // That side lies beyond the manifold's edge.
      }
    }
    CentreIterate home = scout(point(best)).orElse(best);
    List<CentreIterate> found = new ArrayList<>(List.of(home));
    // A thinned sample's optima are blurred, in value and in place.
    boolean thinned = scouts.size() < sample.size();
    double allowance = thinned ? 1.1 : 1.001;
    double apart = thinned ? 0.15 : 0.03;
    for (double[] start : starts) {
      scout(start)
          .filter(end -> end.value() <= allowance * home.value())
          .filter(end -> found.stream().allMatch(known -> differ(known, end, apart)))
          .ifPresent(found::add);
    }
    return found.stream().skip(1).map(CentreSearch::point).toList();
  }

  /** A rough descent on a thinned sample. */
  private Optional<CentreIterate> scout(double[] start) {
    try {
      Work unseen = work.part(0, 0);
      Logs logs = Logs.cold(scouts, sample.manifold().at(start), Effort.ROUGH, median, unseen);
      return Optional.of(minimize(logs, Effort.ROUGH, SCOUTING_STEP, unseen).iterate());
    } catch (RowFailures | GeometryException e) {
      return Optional.empty();
    }
  }

  /** Descends, and starts again whenever a thorough check finds shorter ways to some rows. */
  private Result<CentreIterate> descend(double[] start) {
    Logs logs =
        Logs.cold(sample, sample.manifold().at(start), Effort.FINE, median, work.nextPass());
    for (int round = 1; ; round++) {
      Result<CentreIterate> result = minimize(logs, Effort.FINE, 0, work);
      if (median) {
        result = atNearestRow(result.iterate()).orElse(result);
      }
      Logs found = result.iterate().logs;
      logs = found.checkedFrom(sample.spaceAt(found.base().point()), work.nextPass());
      boolean stands = logs.spread() >= (1 - 1e-9) * found.spread() - logs.floor();
      if (stands || round == MOST_ROUNDS) {
        return new Result<>(iterate(logs, Effort.FINE, work), stands && result.converged());
      }
    }
  }

  /** A median often lies on a row, at a kink that descent only creeps towards. */
  private Optional<Result<CentreIterate>> atNearestRow(CentreIterate end) {
    int nearest =
        IntStream.range(0, sample.size())
            .boxed()
            .min(Comparator.comparingDouble(end.logs::distance))
            .orElseThrow();
    TangentSpace row = sample.manifold().at(sample.points()[nearest]);
    CentreIterate there =
        iterate(end.logs.from(row, Effort.FINE, work.nextPass()), Effort.FINE, work);
    return Vectors.norm(there.gradient()) == 0 && there.value() <= (1 + TIE) * end.value()
        ? Optional.of(new Result<>(there, true))
        : Optional.empty();
  }

  private Result<CentreIterate> minimize(Logs logs, Effort effort, double enough, Work part) {
    CentreIterate start = iterate(logs, effort, part);
    double error = logs.error(effort);
    double noise = median ? error : logs.noise(effort);
    return Minimizer.minimize(
        start,
        new StoppingRule(
            Math.max(error, enough * logs.spread()), logs.spread(), noise, MOST_EVALUATIONS));
  }

  private CentreIterate iterate(Logs logs, Effort effort, Work part) {
    return new CentreIterate(logs, median, effort, part);
  }

  /** Whether two points lie further apart than this fraction of the data's spread. */
  private static boolean differ(CentreIterate one, CentreIterate other, double fraction) {
    try {
      double[] way = one.logs.base().log(point(other), Hint.NONE, Effort.ROUGH).vector();
      return Vectors.norm(way) > fraction * one.logs.spread() + one.logs.floor();
    } catch (GeometryException e) {
      return true;
    }
  }

  private static double[] point(CentreIterate iterate) {
    return iterate.logs.base().point();
  }
}
