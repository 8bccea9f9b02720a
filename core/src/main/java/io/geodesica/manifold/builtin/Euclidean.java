package io.geodesica.manifold.builtin;

import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.geometry.Placement;

/** Ordinary space, in which exact PGA is PCA. */
public final class Euclidean extends Flat {
  public Euclidean(int dimension) {
    super(dimension, Names.axes(dimension));
  }

  @Override
  public Placement place(double[] row) {
    return new Placement(requireModerate(row), 0);
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    return point;
  }

  @Override
  double[] vector(double[] point, double[] row) {
    return row;
  }

  @Override
  double[] vectorRow(double[] point, double[] vector) {
    return vector;
  }

  /** The data may be at any scale, however small. */
  @Override
  double resolution(double[] point) {
    return EPSILON * norm(point) + Double.MIN_NORMAL;
  }
}
