package io.geodesica.manifold.symmetric;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.TangentSpace;

/**
 * Positive definite matrices with the affine-invariant distance |log(A^-1/2 B A^-1/2)| (Pennec,
 * Fillard and Ayache 2006). A point is the lower triangle of the Cholesky factor, by rows, and a
 * tangent is the whole symmetric change of the matrix.
 */
public final class Spd extends SymmetricSpace {
  private final int order;

  public Spd(int order) {
    super(order * (order + 1) / 2);
    this.order = order;
  }

  @Override
  public int pointLength() {
    return dimension();
  }

  @Override
  public int tangentLength() {
    return order * order;
  }

  @Override
  public TangentSpace at(double[] point) {
    return new SpdTangentSpace(Matrices.fromLowerTriangle(point));
  }

  @Override
  public double cost() {
    return 5 + Math.pow(order, 3) / 30;
  }

  @Override
  Curvatures curvatures() {
    int n = order;
    return n == 1 ? constantCurvature(0) : new Curvatures(-0.5, 0, -n * (n - 1) * (n + 2) / 8.0);
  }
}
