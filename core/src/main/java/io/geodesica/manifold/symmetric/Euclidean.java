package io.geodesica.manifold.symmetric;

import static io.geodesica.manifold.algebra.Doubles.EPSILON;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Doubles;

/** Ordinary space, in which exact PGA is PCA. */
public final class Euclidean extends Flat {
  public Euclidean(int dimension) {
    super(dimension, Doubles::requireModerate);
  }

  /** The data may be at any scale, however small. */
  @Override
  double resolution(double[] point) {
    return EPSILON * norm(point) + Double.MIN_NORMAL;
  }
}
