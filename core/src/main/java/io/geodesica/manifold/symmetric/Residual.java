package io.geodesica.manifold.symmetric;

import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.function.BiFunction;

/**
 * The residual function d(x, Exp w)^2 near one w, from which each {@link SquaredDistance} follows.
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

  /** The subspace with these directions, given the residual of each target at each w. */
  static Subspace subspace(
      double[][] directions, BiFunction<double[], double[], Residual> residual) {
    return (target, scores, hint, effort) ->
        new Along(residual.apply(target, Vectors.combine(directions, scores)), directions);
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
