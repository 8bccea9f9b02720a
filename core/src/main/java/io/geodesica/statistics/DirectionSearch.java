package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.numerics.LineSearch;
import io.geodesica.numerics.Minimizer;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.Stop;
import io.geodesica.numerics.StoppingRule;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Verdict.Rival;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Descends to the next direction: roughly from each start, then finely from the best, and again if
 * a thorough projection does not bear out the end.
 */
record DirectionSearch(NextDirection problem, Work work) {
  /** A direction, with the rows projected afresh as a stored model will project them. */
  @SuppressWarnings("ArrayRecordComponent")
  record Found(double[] direction, Projections projections, Verdict verdict) {}

  /** In radians, as are the other angles here. */
  private static final double CLEARLY_APART = 0.1;

  private static final double FINEST_TURN = 1e-7;
  private static final double LONGEST_TURN = 0.3;

  /** Among wavy rows the dips are narrow. */
  private static final double WAVY_TURN = 0.05;

  /** Up to so many wavy rows, a search closes in on a jump. */
  private static final int FEW_ROWS = 100;

  /** So many wavy rows stand for all in a rough descent. */
  private static final int ROUGH_ROWS = 1000;

  private static final int MOST_FINE_STEPS = 120;
  private static final int MOST_ROUNDS = 4;

  Found from(List<double[]> starts) {
    if (starts.size() == 1 && !isCostly()) {
      return from(new DirectionIterate(problem, starts.get(0), Effort.FINE, new BitSet(), work));
    }
    NextDirection rough = isCostly() ? problem.thinned(ROUGH_ROWS) : problem;
    List<Result<DirectionIterate>> ends =
        starts.stream()
            .map(new DirectionSearch(rough, work)::roughly)
            .sorted(Comparator.comparingDouble(end -> end.iterate().value()))
            .toList();
    if (isCostly() && ends.get(0).stop() == Stop.KINK) {
      Rival rival = hasRival(ends.get(0), ends) ? Rival.CLOSE : Rival.NONE;
      return at(ends.get(0).iterate().direction, new Verdict(Stop.KINK, rival));
    }
    double enough = ends.get(0).iterate().value() + problem.logs().noise(Effort.ROUGH);
    List<Result<DirectionIterate>> optima = new ArrayList<>();
    Result<DirectionIterate> best = finely(ends.get(0).iterate().direction, new BitSet());
    optima.add(best);
    for (Result<DirectionIterate> end : ends.subList(1, ends.size())) {
      double[] direction = end.iterate().direction;
      boolean isNew =
          optima.stream().noneMatch(known -> problem.isSame(known.iterate().direction, direction));
      // Only a fine descent tells an optimum from a place where a rough one slowed down.
      boolean mayRival =
          Verdict.isClose(end.iterate().value(), best.iterate().value())
              && angle(best, direction) > CLEARLY_APART
              && !hasRival(best, optima);
      if (isNew && (end.iterate().value() <= enough || mayRival)) {
        Result<DirectionIterate> other = finely(direction, new BitSet());
        optima.add(other);
        if (other.iterate().value() < best.iterate().value() - problem.logs().noise(Effort.FINE)) {
          best = other;
        }
      }
    }
    Found found = checked(best);
    Rival rival = hasRival(best, optima) ? Rival.CLOSE : Rival.NONE;
    return new Found(found.direction, found.projections, new Verdict(found.verdict.stop(), rival));
  }

  /** A fine descent from one start. The fresh projection that checks it takes its last step. */
  Found from(DirectionIterate start) {
    StoppingRule rule = rule(Effort.FINE, FINEST_TURN, MOST_FINE_STEPS).stoppingAtJump(isCostly());
    Result<DirectionIterate> end =
        Minimizer.minimize(
            start,
            rule.leavingLastStep(problem.isSmooth()),
            SampledHessian.secants(problem, start.direction, work.part(0, 0)));
    return checked(
        end.stepLeft()
            .map(step -> DirectionIterate.afresh(problem, end.iterate().turned(step), work))
            .map(last -> Minimizer.minimize(last, rule))
            .orElse(end));
  }

  /** The figures of a direction that needed no search. */
  Found at(double[] direction, Verdict verdict) {
    double[] signed = Signs.fixed(problem.logs(), direction);
    return new Found(
        signed, Projections.onto(problem.with(signed), problem.logs(), work.nextPass()), verdict);
  }

  private Found at(DirectionIterate end, Verdict verdict) {
    return end.freshProjections()
        .map(projections -> new Found(end.direction, projections, verdict))
        .orElseGet(() -> at(end.direction, verdict));
  }

  Result<DirectionIterate> roughly(double[] start) {
    DirectionIterate first = new DirectionIterate(problem, start, Effort.ROUGH, new BitSet(), work);
    if (!problem.logs().sample().wavy()) {
      return descend(first, 1e-3, 40, false);
    }
    Result<DirectionIterate> end = descend(first, WAVY_TURN / 10, 5, true);
    return end.stop() == Stop.KINK
        ? end.at(LineSearch.minimize(end.iterate(), WAVY_TURN / 2), Stop.KINK)
        : end;
  }

  private Result<DirectionIterate> finely(double[] start, BitSet doubtful) {
    return descend(
        new DirectionIterate(problem, start, Effort.FINE, doubtful, work),
        FINEST_TURN,
        MOST_FINE_STEPS,
        isCostly());
  }

  /** Then closing in on one of the rows' countless jumps would take long, and gain little. */
  private boolean isCostly() {
    return problem.logs().sample().wavy() && problem.logs().sample().size() > FEW_ROWS;
  }

  /** Resumes the search with more care for each row whose fresh projection is another. */
  private Found checked(Result<DirectionIterate> first) {
    double noise = 10 * problem.logs().noise(Effort.FINE);
    BitSet doubtful = new BitSet();
    Result<DirectionIterate> end = first;
    Found best = null;
    for (int round = 1; ; round++) {
      Found found = at(end.iterate(), Verdict.CERTAIN.with(end.stop()));
      double loss = problem.criterion().loss(found.projections);
      boolean stands = Math.abs(loss - end.iterate().value()) <= noise;
      if (best == null || loss <= problem.criterion().loss(best.projections) + noise) {
        Stop stop = stands || !end.converged() ? end.stop() : Stop.UNSETTLED;
        best = new Found(found.direction, found.projections, Verdict.CERTAIN.with(stop));
      }
      int known = doubtful.cardinality();
      if (!stands) {
        doubtful.or(end.iterate().disagreements(found.projections, noise));
      }
      boolean hopeless = isCostly() && (!end.converged() || known > 0);
      if (doubtful.cardinality() == known || round == MOST_ROUNDS || hopeless) {
        return best;
      }
      end =
          isCostly()
              ? descend(end.iterate().doubting(doubtful), FINEST_TURN, MOST_FINE_STEPS, true)
              : finely(found.direction, doubtful);
    }
  }

  private Result<DirectionIterate> descend(
      DirectionIterate start, double shortestTurn, int evaluations, boolean stopsAtJump) {
    return Minimizer.minimize(
        start, rule(start.effort, shortestTurn, evaluations).stoppingAtJump(stopsAtJump));
  }

  private StoppingRule rule(Effort effort, double shortestTurn, int evaluations) {
    Logs logs = problem.logs();
    // A faint component's direction is blurred by the errors in the strong ones' scores.
    double blur = logs.error(effort) / Math.sqrt(problem.eigenvalue());
    double wavyTurn = isCostly() && effort.equals(Effort.FINE) ? WAVY_TURN / 4 : WAVY_TURN;
    return new StoppingRule(
        Math.max(shortestTurn, blur),
        logs.sample().wavy() ? wavyTurn : LONGEST_TURN,
        logs.noise(effort),
        evaluations);
  }

  private static boolean hasRival(
      Result<DirectionIterate> best, List<Result<DirectionIterate>> optima) {
    return optima.stream()
        .filter(other -> Verdict.isClose(other.iterate().value(), best.iterate().value()))
        .anyMatch(other -> angle(best, other.iterate().direction) > CLEARLY_APART);
  }

  private static double angle(Result<DirectionIterate> end, double[] direction) {
    return Vectors.angleBetweenLines(end.iterate().direction, direction);
  }
}
