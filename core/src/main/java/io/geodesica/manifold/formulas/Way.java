package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.Hint;
import io.geodesica.numerics.Vectors;

/** A geodesic that leaves an origin at time 0 and reaches a goal at time 1. */
interface Way {
  /** The velocity at the origin, as a vector there. */
  double[] departure();

  /** The velocity at the goal, as a vector there. */
  double[] arrival();

  default double length() {
    return Vectors.norm(arrival());
  }

  /** The Hessian at the goal of half the squared distance from the origin, times a tangent. */
  double[] hessianTimes(double[] tangent);

  /**
   * The longest arc of a unit sphere that this geodesic resembles: in how its neighbours converge,
   * in how far it bends, or in how much of a period it spans.
   */
  double cutAngle();

  /** A start from which to reach a goal nearby. */
  Hint hint();
}
