package io.geodesica.manifold.typed;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Vectors;
import java.util.List;

/**
 * Finds a geodesic between two points by Gauss-Newton steps on its aim, inside a trust region, with
 * the Jacobi fields as the Jacobian. Early shots are integrated only as well as they need be. For
 * one thread.
 */
final class Shooting {
  /** A search gives up after so many geodesics that do not exist, since each is costly. */
  private static final int MOST_FAILURES = 10;

  /** How far off the manifold its points may lie near the origin, where coordinates are finer. */
  static final double EQUATION_ROUNDING = 4e-15;

  private final TypedManifold manifold;
  private final Frame origin;
  private final Frame goal;
  private final Flow flow;
  private final double resolution;

  Shooting(TypedManifold manifold, Frame origin, Frame goal) {
    this.manifold = manifold;
    this.origin = origin;
    this.goal = goal;
    this.flow = new Flow(manifold.spray, origin.dimension(), List.of());
    this.resolution = Math.max(origin.resolution(), goal.resolution());
  }

  /**
   * The geodesic that descent reaches from a first aim.
   *
   * @param error the relative error that the first aim is thought to have
   * @throws GeometryException if none hits within so many shots
   */
  Shot solve(double[] firstAim, double error, Effort effort, int shots) {
    return solve(firstAim, error, effort, shots, 1);
  }

  /** The same with short first steps, which stay in the basin of a start among many. */
  Shot solveNear(double[] firstAim, Effort effort, int shots) {
    return solve(firstAim, 1, effort, shots, 0.1);
  }

  private Shot solve(double[] firstAim, double error, Effort effort, int shots, double trust) {
    Shot best = null;
    double bestAccuracy = 0;
    GeometryException failure = null;
    int failures = 0;
    double[] aim = firstAim;
    double accuracy = effort.forNewtonStep(error).accuracy();
    double radius = trust * (Vectors.norm(aim) + effort.scale() + resolution);
    for (int i = 0; i < shots && failures < MOST_FAILURES; i++) {
      Shot shot = null;
      try {
        shot = shoot(aim, accuracy);
      } catch (GeometryException e) {
        failure = e;
        failures++;
      }
      double scale = Vectors.norm(aim) + effort.scale() + resolution;
      double moved = best == null ? 0 : Vectors.distance(aim, best.aim());
      boolean accurate =
          accuracy <= effort.accuracy() || accuracy * Vectors.norm(aim) <= resolution;
      if (shot != null && accurate && hits(shot, scale, effort)) {
        return shot;
      }
      // A miss is known no better than the shot that had it was integrated.
      double noise = bestAccuracy > accuracy ? 10 * bestAccuracy * scale : 0;
      if (shot != null && (best == null || shot.miss() < best.miss() + noise)) {
        best = shot;
        bestAccuracy = accuracy;
        radius = Math.max(radius, 2 * moved);
      } else if (best == null) {
        aim = Vectors.times(0.25, aim);
        radius /= 4;
        continue;
      } else {
        radius = moved / 4;
        if (radius <= effort.accuracy() * scale) {
          break;
        }
      }
      aim = Vectors.plus(best.aim(), 1, best.step(radius));
      double expected = Vectors.norm(best.newtonStep()) / scale;
      accuracy = Math.min(accuracy, effort.forNewtonStep(expected * expected).accuracy());
    }
    throw failure != null
        ? failure
        : new GeometryException("No geodesic was found that reaches it");
  }

  private Shot shoot(double[] aim, double accuracy) {
    Flow.End end = flow.follow(origin.point(), origin.tangent(aim), origin.basis(), accuracy);
    return new Shot(manifold, origin, goal, aim, end);
  }

  /** What the Newton step leaves is about its square. */
  private boolean hits(Shot shot, double scale, Effort effort) {
    double allowed = Math.sqrt(effort.accuracy()) * scale;
    return Vectors.norm(shot.newtonStep()) <= allowed + 16 * resolution
        && shot.miss() <= allowed + 1e4 * resolution + EQUATION_ROUNDING;
  }
}
