package io.geodesica.manifold.symmetric;

import static io.geodesica.numerics.Vectors.dot;

import io.geodesica.manifold.algebra.Logarithm;
import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The squared distance from X to exp(W), worked out in the eigenbasis of W.
 *
 * <p>Let x be half the difference of two eigenvalues. With M = log(exp(-W/2) X exp(-W/2)), the
 * value is |M|^2. dExp multiplies entries by S = sinh(x) / x, so the gradient is -2 S M. The
 * Hessian has two parts: that of the squared distance, which multiplies by 2 x coth x in the
 * eigenbasis of M, and M against the second derivative of Exp, which is a divided difference of x
 * coth x.
 */
final class SpdResidual implements SquaredDistance {
  /** For eigenvalues nearer than this, a derivative is more accurate than a divided difference. */
  private static final double CLOSE = 2e-5;

  private final SpdSubspace.Ray ray;
  private final double[][] directions;
  private final double[] values;
  private final HalfGaps gaps;
  private final Spectrum missAxes;
  private final double[][] miss;
  private double @Nullable [][] sincs;
  private double @Nullable [] gradient;

  /**
   * Evaluates the residual.
   *
   * @param factor of X
   * @param ray through W
   * @param values the eigenvalues of W
   */
  SpdResidual(double[][] factor, double[][] directions, SpdSubspace.Ray ray, double[] values) {
    this.ray = ray;
    this.directions = directions;
    this.values = values;
    gaps = new HalfGaps(values);
    missAxes = Logarithm.ofSquare(Matrices.times(Matrices.scaledRows(gaps.shrink, axes()), factor));
    miss = Matrices.composed(missAxes.values(), missAxes.vectors());
  }

  @Override
  public double value() {
    return dot(missAxes.values(), missAxes.values());
  }

  @Override
  public double[] gradient() {
    if (gradient == null) {
      gradient = Vectors.times(-2, pulledBack(miss));
    }
    return gradient;
  }

  @Override
  public double[] slopes() {
    if (directions.length > 1) {
      return Vectors.dots(directions, gradient());
    }
    double slope = 0;
    for (int i = 0; i < miss.length; i++) {
      slope -= 2 * ray.spectrum().values()[i] * miss[i][i];
    }
    return new double[] {slope};
  }

  @Override
  public double[] hessianTimes(double[] weights) {
    double[][] change = pushed(Vectors.combine(directions, weights));
    double[][] product = Matrices.filtered(change, missAxes.vectors(), missCotangents());
    double[][] bend = bend(change);
    for (int i = 0; i < product.length; i++) {
      for (int j = 0; j < product.length; j++) {
        product[i][j] = 2 * (product[i][j] + bend[i][j] + bend[j][i]);
      }
    }
    return pulledBack(product);
  }

  /**
   * As a bilinear form the Hessian needs no way back. The ray stands in for one direction: it is
   * diagonal here, and Exp does not bend along it.
   */
  @Override
  public double[][] curvatures() {
    int count = directions.length;
    int pivot = ray.pivot();
    double[] radial = ray.spectrum().values();
    double[][] cotangents = missCotangents();
    double[][][] changes = new double[count][][];
    double[][][] turned = new double[count][][];
    turned[pivot] = Matrices.composed(radial, Matrices.transposed(missAxes.vectors()));
    double[][] form = Matrices.zeros(count);
    form[pivot][pivot] =
        2 * Matrices.inner(Matrices.entrywise(turned[pivot], cotangents), turned[pivot]);
    for (int a = 0; a < count; a++) {
      if (a == pivot) {
        continue;
      }
      changes[a] = pushed(directions[a]);
      turned[a] = Matrices.congruent(missAxes.vectors(), changes[a]);
      double[][] weighed = Matrices.entrywise(turned[a], cotangents);
      double[][] bend = bend(changes[a]);
      for (int b = 0; b < count; b++) {
        if (b <= a || b == pivot) {
          double bent = b == pivot ? onDiagonal(bend, radial) : Matrices.inner(bend, changes[b]);
          form[a][b] = form[b][a] = 2 * Matrices.inner(weighed, turned[b]) + 4 * bent;
        }
      }
    }
    return ray.onDirections(form);
  }

  private double[][] axes() {
    return ray.spectrum().vectors();
  }

  private double[][] sincs() {
    if (sincs == null) {
      sincs = gaps.sincs();
    }
    return sincs;
  }

  private double[][] missCotangents() {
    return new HalfGaps(missAxes.values()).cotangents();
  }

  /** dExp of a vector. */
  private double[][] pushed(double[] vector) {
    return Matrices.entrywise(Matrices.congruent(axes(), Matrices.unpacked(vector)), sincs());
  }

  /** The adjoint of {@link #pushed}. */
  private double[] pulledBack(double[][] s) {
    return Matrices.packed(
        Matrices.congruent(Matrices.transposed(axes()), Matrices.entrywise(s, sincs())));
  }

  /**
   * Entry jk sums M_ij change_ik over i, times the divided difference of x coth x from jk to ik.
   */
  private double[][] bend(double[][] change) {
    int order = change.length;
    double[][] cotangents = gaps.cotangents();
    double[][] slopes = gaps.cotangentSlopes();
    double[][] bend = Matrices.zeros(order);
    for (int j = 0; j < order; j++) {
      for (int i = 0; i < order; i++) {
        double gap = values[i] - values[j];
        if (Math.abs(gap) > CLOSE) {
          add(bend[j], change[i], miss[i][j] / gap, cotangents[i], -1, cotangents[j]);
        } else {
          add(bend[j], change[i], miss[i][j] / 4, slopes[i], 1, slopes[j]);
        }
      }
    }
    return bend;
  }

  private static void add(
      double[] sum, double[] change, double factor, double[] a, double sign, double[] b) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * (a[k] + sign * b[k]) * change[k];
    }
  }

  /** The inner product with a diagonal matrix. */
  private static double onDiagonal(double[][] matrix, double[] diagonal) {
    double sum = 0;
    for (int i = 0; i < diagonal.length; i++) {
      sum += matrix[i][i] * diagonal[i];
    }
    return sum;
  }
}
