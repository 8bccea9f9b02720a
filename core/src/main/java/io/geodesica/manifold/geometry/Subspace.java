package io.geodesica.manifold.geometry;

/** A geodesic subspace Exp(span U). It holds what all rows share. Safe for many threads. */
public interface Subspace {
  /**
   * The squared distance from a target to the subspace's point with these coordinates in U.
   *
   * @throws GeometryException if that point or a way to it does not exist
   */
  SquaredDistance squaredDistance(double[] target, double[] scores, Hint hint, Effort effort);

  /** The same for one target, with whatever its distances from all points share. */
  default Target seenFrom(double[] target) {
    return (scores, hint, effort) -> squaredDistance(target, scores, hint, effort);
  }

  /** The squared distances of one target. */
  interface Target {
    SquaredDistance at(double[] scores, Hint hint, Effort effort);
  }
}
