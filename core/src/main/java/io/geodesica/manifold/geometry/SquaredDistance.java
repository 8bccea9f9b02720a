package io.geodesica.manifold.geometry;

import io.geodesica.numerics.Vectors;

/**
 * The residual function R(w) = d(x, Exp w)^2 of Sommer, Lauze and Nielsen (section 4.1), and its
 * derivatives, at one w = U s of a {@link Subspace}. H is its Hessian. A projection asks for the
 * first three at each step, and for the others at most once.
 */
public interface SquaredDistance {
  double value();

  /** The gradient by the scores, U' grad R. */
  double[] slopes();

  /** The Hessian by the scores, U' H U. */
  double[][] curvatures();

  /** The whole gradient, grad R. */
  double[] gradient();

  /** The vector H U a, for one weight in a for each direction. */
  double[] hessianTimes(double[] weights);

  /** The whole gradient after so short a step of the scores that its square is negligible. */
  default double[] gradientAfter(double[] step) {
    return Vectors.plus(gradient(), 1, hessianTimes(step));
  }

  default Hint hint() {
    return Hint.NONE;
  }
}
