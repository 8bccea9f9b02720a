package io.geodesica.manifold.geometry;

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

  default Hint hint() {
    return Hint.NONE;
  }
}
