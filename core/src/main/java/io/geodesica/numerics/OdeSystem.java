package io.geodesica.numerics;

/** An autonomous system y' = f(y), with its own view of what an error is. */
public interface OdeSystem {
  void rates(double[] state, double[] rates);

  /**
   * The longest step that is safe from this state, which is the start or the end of an accepted
   * step. A system that cannot go on from here throws.
   */
  double stepLimit(double[] state);

  /**
   * How fast the solution turns at this state, in radians per unit time; it sets the first step.
   */
  double frequency(double[] state, double[] rates);

  /** The square of an error's size, relative to the state's. */
  double squaredError(double[] error, double[] state);

  /**
   * A step's length over the longest one that cannot pass a feature of f between its stages, where
   * the error estimate would not see it.
   */
  default double roughness(double[] from, double[] to, double step) {
    return 0;
  }
}
