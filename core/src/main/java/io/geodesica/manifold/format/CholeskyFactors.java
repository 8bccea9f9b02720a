package io.geodesica.manifold.format;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.symmetric.Spd;

/** Positive definite matrices as the points of {@link Spd}. */
public final class CholeskyFactors extends SymmetricMatrices {
  public CholeskyFactors(int order) {
    this(new SymmetricColumns(order, false));
  }

  private CholeskyFactors(SymmetricColumns columns) {
    super(columns);
  }

  @Override
  public double[] tangent(double[] point, double[] row) {
    return Matrices.entries(columns.matrix(row));
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent) {
    return columns.row(Matrices.ofColumns(tangent, columns.order()));
  }

  @Override
  double[] point(double[][] lower) {
    return Matrices.lowerTriangle(lower);
  }

  @Override
  double[][] matrix(double[] point) {
    double[][] lower = Matrices.fromLowerTriangle(point);
    return Matrices.symmetricProduct(lower, Matrices.transposed(lower));
  }

  @Override
  SymmetricMatrices in(SymmetricColumns other) {
    return new CholeskyFactors(other);
  }
}
