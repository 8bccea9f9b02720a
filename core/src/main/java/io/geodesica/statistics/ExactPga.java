package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Stop;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.DirectionSearch.Found;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Exact principal geodesic analysis (Sommer, Lauze and Nielsen, <i>Optimization over geodesics for
 * exact principal geodesic analysis</i>). Directions are chosen one after another, each to serve
 * the criterion best under true projection.
 *
 * <p>This is their equation 6 and Algorithm 2: {@code v_k = argmax mean d(mu, pi_S(x))^2} over unit
 * v orthogonal to the earlier directions, with {@code S = Exp_mu span(v_1, ..., v)}. The residual
 * has {@code argmin mean d(x, pi_S(x))^2} in its place.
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
      Verdict verdict) {
    public boolean converged() {
      return verdict.converged();
    }
  }

  /**
   * When there are enough components.
   *
   * @param count the most to find
   * @param residual one that ends the search sooner
   */
  public record Goal(int count, OptionalDouble residual) {
    boolean isMet(int found, Projections projections) {
      return found == count
          || (residual.isPresent() && projections.residual() <= residual.getAsDouble());
    }

    /** A guess at the part of the work that is done with so many components. */
    double progress(int found) {
      return (double) found / (residual.isPresent() ? Math.min(count, found + 2) : count);
    }
  }

  /**
   * Finds the first components.
   *
   * @param axes those of linearized PGA, at least as many as the count
   */
  public static ExactPga fit(Logs logs, Spectrum axes, int count, Criterion criterion, Work work) {
    return fit(logs, axes, new Goal(count, OptionalDouble.empty()), criterion, work);
  }

  /** The same until a goal is met. */
  public static ExactPga fit(Logs logs, Spectrum axes, Goal goal, Criterion criterion, Work work) {
    return fit(
        new NextDirection(logs, axes, new double[0][], criterion), goal, Optional.empty(), work);
  }

  /** The same for the residual, with a first component that is given, and its base point. */
  public static ExactPga after(FreeGeodesic first, Spectrum axes, Goal goal, Work work) {
    NextDirection problem =
        new NextDirection(first.logs(), axes, new double[0][], Criterion.RESIDUAL);
    return fit(problem, goal, Optional.of(first), work);
  }

  private static ExactPga fit(
      NextDirection start, Goal goal, Optional<FreeGeodesic> first, Work work) {
    List<Component> components = new ArrayList<>();
    NextDirection problem = start;
    for (int k = 1; ; k++) {
      Work part = work.part(goal.progress(k - 1), goal.progress(k), "Finding component " + k);
      ExactPga step =
          k == 1 && first.isPresent() ? adopt(problem, first.get(), part) : search(problem, part);
      components.addAll(step.components);
      if (goal.isMet(k, step.projections)) {
        return new ExactPga(List.copyOf(components), step.projections);
      }
      problem = problem.after(step.components.get(0).direction);
    }
  }

  /**
   * The fall in the residual that a component brings, as a fraction of the total.
   *
   * @param total the mean squared distance from the base point, which is the residual of none
   */
  public double share(int component, double total) {
    double before = component == 0 ? total : components.get(component - 1).residual;
    return (before - components.get(component).residual) / total;
  }

  public double[][] directions() {
    return components.stream().map(Component::direction).toArray(double[][]::new);
  }

  private static ExactPga adopt(NextDirection problem, FreeGeodesic first, Work work) {
    Found found =
        new DirectionSearch(problem, work.part(0, 0.5)).at(first.direction(), first.verdict());
    return one(problem, found, linearized(problem, work.part(0.5, 1)));
  }

  private static ExactPga search(NextDirection problem, Work work) {
    DirectionStarts starts = new DirectionStarts(problem, work.part(0, 0.1));
    DirectionSearch search = new DirectionSearch(problem, work.part(0.1, 0.9));
    List<double[]> scanned = problem.freedom() == 0 ? List.of() : starts.scan();
    if (problem.earlier().length == 0
        && problem.isSmooth()
        && scanned.size() == 1
        && Vectors.distance(scanned.get(0), starts.linearized()) == 0) {
      // The rows' projections onto the linearized axis are the search's first as well.
      DirectionIterate first =
          DirectionIterate.afresh(problem, problem.axes().vectors()[0], search.work());
      return noWorse(search, search.from(first), first.freshProjections().orElseThrow());
    }
    Found best =
        scanned.isEmpty() ? search.at(starts.linearized(), Verdict.CERTAIN) : search.from(scanned);
    return noWorse(search, best, linearized(problem, work.part(0.9, 1)));
  }

  /** The first component never serves the criterion worse than the linearized one. */
  private static ExactPga noWorse(DirectionSearch search, Found found, Projections linearized) {
    NextDirection problem = search.problem();
    Found best = found;
    if (problem.earlier().length > 0) {
      return one(problem, best, linearized);
    }
    Criterion criterion = problem.criterion();
    double enough = criterion.loss(linearized) + problem.logs().noise(Effort.FINE);
    if (criterion.loss(best.projections()) > enough) {
      best = search.from(List.<double[]>of(problem.axes().vectors()[0]));
    }
    double loss = criterion.loss(best.projections());
    if (loss > criterion.loss(linearized)) {
      // Rounding, or projections that the search followed into minima which a fresh start misses.
      Verdict verdict = loss <= enough ? best.verdict() : best.verdict().with(Stop.UNSETTLED);
      best = search.at(problem.axes().vectors()[0], verdict);
    }
    return one(problem, best, linearized);
  }

  private static Projections linearized(NextDirection problem, Work work) {
    double[][] axes = Arrays.copyOf(problem.axes().vectors(), problem.earlier().length + 1);
    return Projections.onto(axes, problem.logs(), work);
  }

  private static ExactPga one(NextDirection problem, Found found, Projections linearized) {
    double[] direction = found.direction();
    Projections exact = found.projections();
    Component component =
        new Component(
            direction,
            exact.variance(),
            exact.residual(),
            linearized.variance(),
            linearized.residual(),
            Vectors.angleBetweenLines(
                direction, problem.axes().vectors()[problem.earlier().length]),
            found.verdict());
    return new ExactPga(List.of(component), exact);
  }
}
