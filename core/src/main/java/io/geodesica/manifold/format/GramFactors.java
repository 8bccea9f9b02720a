package io.geodesica.manifold.format;

import static io.geodesica.manifold.algebra.Doubles.EPSILON;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Configuration;
import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Svd;
import io.geodesica.manifold.quotient.RotationQuotient;

/** Positive definite matrices X'X by a factor X, as the points of a {@link RotationQuotient}. */
public final class GramFactors extends SymmetricMatrices {
  public GramFactors(int order) {
    this(new SymmetricColumns(order, false));
  }

  private GramFactors(SymmetricColumns columns) {
    super(columns);
  }

  /** The horizontal change X T, where T solves Lyapunov's equation {@code T A + A T = dA}. */
  @Override
  public double[] tangent(double[] point, double[] row) {
    Svd svd = Svd.of(factor(point));
    double[][] inverseSums = Matrices.ofPairs(svd.values(), (a, b) -> 1 / (a * a + b * b));
    double[][] t =
        Matrices.entrywise(Matrices.congruent(svd.right(), columns.matrix(row)), inverseSums);
    return Matrices.entries(
        Matrices.times(
            Matrices.transposed(svd.left()),
            Matrices.times(Matrices.scaledRows(svd.values(), t), svd.right())));
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent) {
    double[][] half =
        Matrices.times(
            Matrices.transposed(factor(point)), Matrices.ofColumns(tangent, columns.order()));
    return columns.row(Matrices.plus(half, 1, Matrices.transposed(half)));
  }

  @Override
  double[] point(double[][] lower) {
    double[] entries = Matrices.entries(Matrices.transposed(lower));
    double condition = Matrices.condition(lower, Matrices.invertedLower(lower));
    return new Configuration(entries, 1, EPSILON * Math.sqrt(condition) * norm(entries)).point();
  }

  @Override
  double[][] matrix(double[] point) {
    double[][] factor = factor(point);
    return Matrices.times(Matrices.transposed(factor), factor);
  }

  @Override
  SymmetricMatrices in(SymmetricColumns other) {
    return new GramFactors(other);
  }

  private double[][] factor(double[] point) {
    return Matrices.ofColumns(Configuration.of(point).entries(), columns.order());
  }
}
