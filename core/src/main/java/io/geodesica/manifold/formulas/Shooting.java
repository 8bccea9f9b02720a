package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * Finds a geodesic between two points by Gauss-Newton steps on its aim, inside a trust region, with
 * the Jacobi fields as the Jacobian. Early shots are integrated only as well as they need be. For
 * one thread.
 *
 * <p>Each step solves {@code dExp_v dv = goal - Exp v} in the least-squares sense.
 */
final class Shooting {
  /** A search gives up after so many shots that gain little, since straightening does better. */
  private static final int MOST_SETBACKS = 3;

  /** How far off the manifold its points may lie near the origin, where coordinates are finer. */
  static final double EQUATION_ROUNDING = 4e-15;

  private final FormulaManifold manifold;
  private final Frame origin;
  private final Frame goal;
  private final int fields;
  private final Flow flow;
  private final double resolution;

  Shooting(FormulaManifold manifold, Frame origin, Frame goal) {
    this(manifold, origin, goal, origin.dimension());
  }

  private Shooting(FormulaManifold manifold, Frame origin, Frame goal, int fields) {
    this.fields = fields;
    this.manifold = manifold;
    this.origin = origin;
    this.goal = goal;
    this.flow = new Flow(manifold.spray, fields, List.of());
    this.resolution = Math.max(origin.resolution(), goal.resolution());
  }

  /** Shots that also have a Jacobi field for each move of the origin. */
  static Shooting forLegs(FormulaManifold manifold, Frame origin, Frame goal) {
    return new Shooting(manifold, origin, goal, 2 * origin.dimension());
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
    int setbacks = 0;
    double[] aim = firstAim;
    double accuracy = effort.forNewtonStep(error).accuracy();
    double radius = trust * (Vectors.norm(aim) + effort.scale() + resolution);
    for (int i = 0; i < shots && setbacks < MOST_SETBACKS; i++) {
      Shot shot = null;
      try {
        shot = shoot(aim, accuracy);
      } catch (GeometryException e) {
        failure = e;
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
      if (shot == null || (best != null && shot.miss() > 0.6 * best.miss() + noise)) {
        setbacks++;
      }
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
    throw failure != null ? failure : notFound();
  }

  static GeometryException notFound() {
    return new GeometryException("No geodesic was found that reaches it");
  }

  private Shot shoot(double[] aim, double accuracy) {
    double[] velocity = origin.tangent(aim);
    double[][] variations = Arrays.copyOf(origin.basis(), fields);
    if (fields > aim.length) {
      Spray.At at = manifold.spray.at(Spray.block(origin.point(), velocity));
      for (int i = 0; i < aim.length; i++) {
        variations[aim.length + i] =
            Spray.block(variations[i], Vectors.times(-1, at.christoffel(variations[i])));
      }
    }
    Flow.End end = flow.follow(origin.point(), velocity, variations, accuracy);
    return new Shot(manifold, origin, goal, aim, end);
  }

  /**
   * What the Newton step leaves is about its square, unless the coordinates bend sharply at the
   * goal, as beside a pole. The corrected geodesic would then arrive faster than it left.
   */
  private boolean hits(Shot shot, double scale, Effort effort) {
    double allowed = Math.sqrt(effort.accuracy()) * scale;
    double rounding = 1e4 * resolution + EQUATION_ROUNDING;
    return Vectors.norm(shot.newtonStep()) <= allowed + 16 * resolution
        && shot.miss() <= allowed + rounding
        && Math.abs(Vectors.norm(shot.arrival()) - Vectors.norm(shot.departure()))
            <= 100 * effort.accuracy() * scale + rounding;
  }
}
