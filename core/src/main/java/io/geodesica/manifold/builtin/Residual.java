package io.geodesica.manifold.builtin;

import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/**
 * The function d(x, Exp w)^2 with its derivatives, at one w. Directions need not be orthonormal
 * here, since a product hands each factor its part of them.
 */
interface Residual {
  double value();

  double[] gradient();

  double[] hessianTimes(double[] vector);

  /** The gradient on these directions. */
  default double[] slopes(double[][] directions) {
    return Vectors.dots(directions, gradient());
  }

  /** The Hessian on these directions. */
  default double[][] curvatures(double[][] directions) {
    double[][] curvatures = new double[directions.length][];
    Arrays.setAll(curvatures, i -> Vectors.dots(directions, hessianTimes(directions[i])));
    return curvatures;
  }

  default SquaredDistance along(double[][] directions) {
    return new Along(this, directions);
  }

  /** A residual as the subspace with these directions sees it. */
  @SuppressWarnings("ArrayRecordComponent")
  record Along(Residual residual, double[][] directions) implements SquaredDistance {
    @Override
    public double value() {
      return residual.value();
    }

    @Override
    public double[] slopes() {
      return residual.slopes(directions);
    }

    @Override
    public double[][] curvatures() {
      return residual.curvatures(directions);
    }

    @Override
    public double[] gradient() {
      return residual.gradient();
    }

    @Override
    public double[] hessianTimes(double[] weights) {
      return residual.hessianTimes(Vectors.combine(directions, weights));
    }
  }
}
