package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Exact principal geodesic analysis (Sommer, Lauze and Nielsen, <i>Optimization over geodesics for
 * exact principal geodesic analysis</i>). Directions are chosen one after another, each to serve
 * the criterion best under true projection.
 *
 * @param projections the rows, projected onto all components
 */
public record ExactPga(List<Component> components, Projections projections) {
  /**
   * A direction, with the figures for the subspace that it and the earlier ones span.
   *
   * @param linearizedVariance the variance, under true projection, for the linearized directions
   * @param angle between this and the linearized direction, in radians
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Component(
      double[] direction,
      double variance,
      double residual,
      double linearizedVariance,
      double linearizedResidual,
      double angle,
      boolean converged) {}

  /**
   * Finds the first components.
   *
   * @param axes those of linearized PGA, at least as many as the count
   * @throws RowFailures if some rows have no projection
   */
  public static ExactPga fit(Logs logs, Spectrum axes, int count, Criterion criterion, Work work) {
    List<Component> components = new ArrayList<>();
    double[][] earlier = {};
    for (int k = 1; ; k++) {
      Work part = work.part((k - 1.0) / count, (double) k / count, "Finding component " + k);
      NextDirection problem = new NextDirection(logs, axes, earlier, criterion);
      ExactPga step = addComponent(problem, part);
      components.addAll(step.components);
      if (k == count) {
        return new ExactPga(List.copyOf(components), step.projections);
      }
      earlier = problem.with(step.components.get(0).direction);
    }
  }

  public double[][] directions() {
    return components.stream().map(Component::direction).toArray(double[][]::new);
  }

  private static ExactPga addComponent(NextDirection problem, Work work) {
    Logs logs = problem.logs();
    Criterion criterion = problem.criterion();
    int k = problem.earlier().length + 1;
    double[][] axes = Arrays.copyOf(problem.axes().vectors(), k);
    Projections linearized = Projections.onto(axes, logs, work.part(0, 0.1));

    DirectionStarts starts = new DirectionStarts(problem, work.part(0.1, 0.15));
    double[] direction = starts.linearized();
    boolean converged = true;
    double noise = logs.noise(Effort.FINE);
    if (k < direction.length) {
      DirectionSearch search = new DirectionSearch(problem, work.part(0.15, 0.9));
      Result<DirectionIterate> best = search.from(starts.scan());
      if (k == 1 && best.iterate().value() > criterion.loss(linearized) + noise) {
        best = search.from(List.of(direction));
      }
      direction = best.iterate().direction;
      converged = best.converged();
    }
    direction = Signs.fixed(logs.base(), direction);
    Projections exact = Projections.onto(problem.with(direction), logs, work.part(0.9, 1));
    if (k == 1 && criterion.loss(exact) > criterion.loss(linearized)) {
      // Rounding, or projections that the search followed into minima which a fresh start misses.
      converged &= criterion.loss(exact) <= criterion.loss(linearized) + noise;
      direction = Signs.fixed(logs.base(), axes[0]);
      exact = Projections.onto(problem.with(direction), logs, work.part(0.9, 1));
    }
    Component component =
        new Component(
            direction,
            exact.variance(),
            exact.residual(),
            linearized.variance(),
            linearized.residual(),
            Vectors.angleBetweenLines(direction, axes[k - 1]),
            converged);
    return new ExactPga(List.of(component), exact);
  }
}
