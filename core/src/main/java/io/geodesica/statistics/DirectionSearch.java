package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.numerics.Minimizer;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.StoppingRule;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Comparator;
import java.util.List;

/** Descends to the next direction: roughly from each start, then finely from the best. */
record DirectionSearch(NextDirection problem, Work work) {
  /** In radians, as are the other angles here. */
  private static final double LONGEST_TURN = 0.3;

  private static final double SAME_OPTIMUM = 0.03;

  Result<DirectionIterate> from(List<double[]> starts) {
    if (starts.size() == 1) {
      return finely(starts.get(0));
    }
    List<DirectionIterate> ends =
        starts.stream()
            .map(start -> descend(start, Effort.ROUGH, 1e-3, 30).iterate())
            .sorted(Comparator.comparingDouble(DirectionIterate::value))
            .toList();
    DirectionIterate leader = ends.get(0);
    Result<DirectionIterate> best = finely(leader.direction);
    for (DirectionIterate rival : ends.subList(1, ends.size())) {
      if (rival.value() <= leader.value() + problem.logs().noise(Effort.ROUGH)
          && Vectors.angleBetweenLines(rival.direction, leader.direction) > SAME_OPTIMUM) {
        Result<DirectionIterate> other = finely(rival.direction);
        if (other.iterate().value() < best.iterate().value() - problem.logs().noise(Effort.FINE)) {
          best = other;
        }
      }
    }
    return best;
  }

  private Result<DirectionIterate> finely(double[] start) {
    return descend(start, Effort.FINE, 1e-7, 120);
  }

  private Result<DirectionIterate> descend(
      double[] start, Effort effort, double shortestTurn, int evaluations) {
    Logs logs = problem.logs();
    // A faint component's direction is blurred by the errors in the strong ones' scores.
    double blur = logs.error(effort) / Math.sqrt(problem.eigenvalue());
    return Minimizer.minimize(
        new DirectionIterate(problem, start, effort, work, null),
        new StoppingRule(
            Math.max(shortestTurn, blur), LONGEST_TURN, logs.noise(effort), evaluations));
  }
}
