package io.geodesica.numerics;

import java.util.List;
import java.util.Optional;

/**
 * A point of a search on a curved space, with the objective there. Vectors are in an orthonormal
 * basis at this point.
 *
 * @param <T> the implementing class
 */
public interface Iterate<T extends Iterate<T>> {
  double value();

  double[] gradient();

  /** The dimension of the space that is searched. */
  default int freedom() {
    return gradient().length;
  }

  /** The vector times a guess at the inverse Hessian, such as that of flat space. */
  double[] precondition(double[] vector);

  /** The iterate one step away, unless the objective has no value there. */
  Optional<Move<T>> move(double[] step);

  /** Where a step leads, and how vectors get there. */
  interface Move<T> {
    T destination();

    /** The vectors at the destination, transported in parallel to first order or better. */
    List<double[]> carry(List<double[]> vectors);
  }
}
