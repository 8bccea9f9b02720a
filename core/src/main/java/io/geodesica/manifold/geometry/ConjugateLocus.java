package io.geodesica.manifold.geometry;

import java.util.List;
import java.util.function.DoubleFunction;

/**
 * In closed form, the Jacobi fields along the geodesics Exp(t v) from one point that start at 0
 * with a unit rate across v. A velocity may have any length.
 */
public interface ConjugateLocus {
  /**
   * The times at which one field vanishes.
   *
   * @param period infinite if it does so only once
   */
  record Zeros(double first, double period) {
    public Zeros over(double speed) {
      return new Zeros(first / speed, period / speed);
    }
  }

  /** One for each independent field that ever vanishes. */
  List<Zeros> zeros(double[] velocity);

  /** At each time, the fields' singular values. Equal ones may be given once. */
  DoubleFunction<double[]> norms(double[] velocity);

  /** The distance of the nearest conjugate points in any direction, or infinity. */
  double nearest();
}
