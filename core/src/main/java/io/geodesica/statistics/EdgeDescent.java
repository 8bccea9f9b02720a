package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.numerics.Cholesky;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.statistics.Projector.Projection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The end of a projection that has met an edge: sequential quadratic programming, in which the
 * edge's tangent planes bound each Newton step. A step that ends outside is drawn back towards the
 * base.
 *
 * <p>See Nocedal and Wright, <i>Numerical Optimization</i>, chapter 18.
 *
 * @param scale the row's distance from the base
 * @param tolerance the length of step at which the descent has converged
 * @param noise the amount by which a squared distance may be wrong
 */
@SuppressWarnings("ArrayRecordComponent")
record EdgeDescent(
    Subspace subspace,
    SubspaceEdges edges,
    double[] point,
    Effort effort,
    double scale,
    double tolerance,
    double noise) {
  private static final int MOST_EVALUATIONS = 100;

  /** An edge that bends away lies beyond its tangent plane, so it is sought this much further. */
  private static final double LOOK_AHEAD = 1.25;

  /**
   * A Log to a point on the edge can fail, so these shares of the way there are given up in turn.
   */
  private static final double[] CLEARANCES = {0, 1e-7, 1e-5, 1e-3};

  Descent from(double[] start, SquaredDistance atStart, Wall first) {
    double[] scores = start;
    SquaredDistance here = atStart;
    List<Wall> walls = new ArrayList<>(List.of(first));
    List<Wall> active = List.of();
    double trust = 1;
    double clearance = 0;
    boolean sighted = false;
    for (int i = 0; i < MOST_EVALUATIONS; i++) {
      Cholesky hessian = convex(here.curvatures());
      double[] goal = Vectors.minus(scores, hessian.solve(here.slopes()));
      active = Wall.stopping(walls, hessian, goal);
      double[] step = Vectors.minus(Wall.pushed(active, hessian, goal), scores);
      double length = Vectors.norm(step);
      if ((sighted && length <= tolerance + 2 * clearance * Vectors.norm(scores))
          || trust * length < tolerance / 16) {
        // What is left of the step is too short to need another look at the distance.
        double[] rest = length <= tolerance && active.isEmpty() ? step : new double[step.length];
        Projection end =
            new Projection(Vectors.plus(scores, 1, rest), here.value(), !active.isEmpty(), true);
        return new Descent(end, here, active);
      }
      double[] trial = Vectors.plus(scores, trust, Vectors.capped(step, scale / 2));
      Optional<Wall> met = edges.before(Vectors.times(LOOK_AHEAD, trial));
      if (met.isPresent()) {
        Wall wall = met.get();
        walls.removeIf(old -> old.room(wall.contact()) < -tolerance);
        if (wall.room(scores) >= -tolerance) {
          walls.add(wall);
        }
        trial = Vectors.capped(trial, Vectors.norm(wall.contact()));
      } else if (!active.isEmpty() && trust == 1 && length <= scale / 2) {
        walls.clear();
      }
      trust /= 2;
      for (double share : CLEARANCES) {
        double[] inside = Vectors.times(1 - share, trial);
        try {
          SquaredDistance there = subspace.squaredDistance(point, inside, here.hint(), effort);
          if (there.value() <= here.value() + noise) {
            scores = inside;
            here = there;
            clearance = share;
            sighted = true;
            trust = Math.min(1, 4 * trust);
            forgetOldest(walls, 2 * scores.length + 2);
          }
          break;
        } catch (GeometryException e) {
          // Try further inside, or else a shorter step.
        }
      }
    }
    return new Descent(
        new Projection(scores, here.value(), !active.isEmpty(), false), here, active);
  }

  /** The Hessian, with as much added to its diagonal as makes Newton's step go downhill. */
  static Cholesky convex(double[][] curvatures) {
    double shift =
        Cholesky.of(curvatures, -0.01).isPresent() ? 0 : 0.1 - Spectrum.of(curvatures).least();
    return Cholesky.of(curvatures, shift)
        .orElseThrow(() -> new GeometryException("The distance has no second derivative"));
  }

  private static void forgetOldest(List<Wall> walls, int most) {
    walls.subList(0, Math.max(0, walls.size() - most)).clear();
  }
}
