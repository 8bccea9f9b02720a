package io.geodesica.manifold.geometry;

/** A geodesic subspace Exp(span U). It holds what all rows share. Safe for many threads. */
public interface Subspace {
  /**
   * The squared distance from a target to the subspace's point with these coordinates in U.
   *
   * @throws GeometryException if that point or a way to it does not exist
   */
  SquaredDistance squaredDistance(double[] target, double[] scores, Hint hint, Effort effort);
}
