package io.geodesica.manifold.symmetric;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.TangentSpace;
import java.util.Arrays;
import java.util.Optional;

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

  /**
   * The mean in Iwasawa's coordinates: of {@code L = N A}, the arithmetic mean of the unit
   * triangles N, and the geometric mean of the diagonals A. Its determinant is that of the true
   * mean.
   */
  @Override
  public Optional<double[]> nearMean(double[][] points, double[] weights) {
    double[] mean = new double[dimension()];
    double[] logarithms = new double[order];
    double[] shares = new double[order];
    for (int row = 0; row < points.length; row++) {
      double[] point = points[row];
      for (int i = 0, start = 0; i < order; start += ++i) {
        logarithms[i] += weights[row] * Math.log(point[start + i]);
        shares[i] = weights[row] / point[start + i];
        for (int j = 0; j <= i; j++) {
          mean[start + j] += shares[j] * point[start + j];
        }
      }
    }
    double[] diagonal = Arrays.stream(logarithms).map(Math::exp).toArray();
    for (int i = 0, start = 0; i < order; start += ++i) {
      for (int j = 0; j <= i; j++) {
        mean[start + j] *= diagonal[j];
      }
    }
    return Optional.of(mean);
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
