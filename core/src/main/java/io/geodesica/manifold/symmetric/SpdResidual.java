package io.geodesica.manifold.symmetric;

import static io.geodesica.numerics.Vectors.dot;

import io.geodesica.manifold.algebra.Logarithm;
import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Trigonometry;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/**
 * The squared distance from X to exp(W), worked out in the eigenbasis of W.
 *
 * <p>Let x be half the difference of two eigenvalues. With M = log(exp(-W/2) X exp(-W/2)), the
 * value is |M|^2. dExp multiplies entries by S = sinh(x) / x, so the gradient is -2 S M. The
 * Hessian has two parts: that of the squared distance, which multiplies by 2 x coth x in the
 * eigenbasis of M, and M against the second derivative of Exp, which is a divided difference of x
 * coth x.
 */
final class SpdResidual implements Residual {
  /** For eigenvalues nearer than this, a derivative is more accurate than a divided difference. */
  private static final double CLOSE = 2e-5;

  private final Spectrum axes;
  private final Spectrum missAxes;
  private final double[][] miss;
  private final double[][] stretch;
  private final double[][] cotangents;
  private final double[][] cotangentSlopes;
  private final double[][] missCotangents;

  /**
   * Evaluates the residual.
   *
   * @param factor of X
   * @param axes of W
   */
  SpdResidual(double[][] factor, Spectrum axes) {
    this.axes = axes;
    int order = factor.length;
    double[] values = axes.values();
    double[] shrink = new double[order];
    Arrays.setAll(shrink, i -> Math.exp(-values[i] / 2));
    missAxes =
        Logarithm.ofSquare(Matrices.times(Matrices.scaledRows(shrink, axes.vectors()), factor));
    miss = Matrices.function(missAxes, x -> x);
    missCotangents =
        Matrices.ofPairs(missAxes.values(), (a, b) -> cotangent(SpdTangentSpace.curvature(a, b)));
    stretch = new double[order][order];
    cotangents = new double[order][order];
    cotangentSlopes = new double[order][order];
    for (int i = 0; i < order; i++) {
      for (int k = 0; k <= i; k++) {
        double x = (values[i] - values[k]) / 2;
        double sinc = Trigonometry.sincOfRoot(-x * x);
        double cos = (shrink[i] / shrink[k] + shrink[k] / shrink[i]) / 2;
        double slope = x * (1 + cos * Trigonometry.sincSlope(-x * x, cos, sinc) / (sinc * sinc));
        stretch[i][k] = stretch[k][i] = sinc;
        cotangents[i][k] = cotangents[k][i] = cos / sinc;
        cotangentSlopes[i][k] = slope;
        cotangentSlopes[k][i] = -slope;
      }
    }
  }

  @Override
  public double value() {
    return dot(missAxes.values(), missAxes.values());
  }

  @Override
  public double[] gradient() {
    return Vectors.times(-2, pulledBack(miss));
  }

  @Override
  public double[] hessianTimes(double[] vector) {
    double[][] change = pushed(vector);
    double[][] product = Matrices.filtered(change, missAxes.vectors(), missCotangents);
    double[][] bend = bend(change);
    for (int i = 0; i < product.length; i++) {
      for (int j = 0; j < product.length; j++) {
        product[i][j] = 2 * (product[i][j] + bend[i][j] + bend[j][i]);
      }
    }
    return pulledBack(product);
  }

  /** As a bilinear form the Hessian needs no way back, and half the products. */
  @Override
  public double[][] curvatures(double[][] directions) {
    int count = directions.length;
    double[][][] changes = new double[count][][];
    double[][][] turned = new double[count][][];
    double[][] curvatures = new double[count][count];
    for (int a = 0; a < count; a++) {
      changes[a] = pushed(directions[a]);
      turned[a] = Matrices.congruent(missAxes.vectors(), changes[a]);
      double[][] weighed = Matrices.entrywise(turned[a], missCotangents);
      double[][] bend = bend(changes[a]);
      for (int b = 0; b <= a; b++) {
        curvatures[a][b] =
            2 * Matrices.inner(weighed, turned[b]) + 4 * Matrices.inner(bend, changes[b]);
        curvatures[b][a] = curvatures[a][b];
      }
    }
    return curvatures;
  }

  /** dExp of a vector. */
  private double[][] pushed(double[] vector) {
    return Matrices.entrywise(
        Matrices.congruent(axes.vectors(), Matrices.unpacked(vector)), stretch);
  }

  /** The adjoint of {@link #pushed}. */
  private double[] pulledBack(double[][] s) {
    return Matrices.packed(
        Matrices.congruent(Matrices.transposed(axes.vectors()), Matrices.entrywise(s, stretch)));
  }

  /**
   * Entry jk sums M_ij change_ik over i, times the divided difference of x coth x from jk to ik.
   */
  private double[][] bend(double[][] change) {
    int order = change.length;
    double[][] bend = new double[order][order];
    for (int j = 0; j < order; j++) {
      for (int i = 0; i < order; i++) {
        double gap = axes.values()[i] - axes.values()[j];
        if (Math.abs(gap) > CLOSE) {
          double factor = miss[i][j] / gap;
          add(bend[j], change[i], factor, cotangents[i], -1, cotangents[j]);
        } else {
          add(bend[j], change[i], miss[i][j] / 4, cotangentSlopes[i], 1, cotangentSlopes[j]);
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

  /** x coth x, where z = -x^2. */
  private static double cotangent(double z) {
    double sinc = Trigonometry.sincOfRoot(z);
    return Math.sqrt(1 / (sinc * sinc) - z);
  }
}
