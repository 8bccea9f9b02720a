package io.geodesica.manifold.geometry;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A Riemannian manifold, which knows nothing of columns. Safe for many threads. */
public interface Geometry {
  int dimension();

  /** The number of entries in a point's array. */
  int pointLength();

  /** The number of entries in a tangent's array. */
  default int tangentLength() {
    return pointLength();
  }

  /**
   * The tangent space at a point.
   *
   * @throws GeometryException if the point is singular
   */
  TangentSpace at(double[] point);

  /**
   * The curvature at every point, if this is a locally symmetric space: one whose curvature tensor
   * is parallel, so that the Jacobi operator stays the same along each geodesic.
   */
  default Optional<Curvatures> symmetricCurvatures() {
    return Optional.empty();
  }

  /** The curvature at one point, if a closed form spares the search over planes. */
  default Optional<Curvatures> curvatures(double[] point) {
    return symmetricCurvatures();
  }

  /** The conjugate points of one point, if a closed form spares following the Jacobi fields. */
  default Optional<ConjugateLocus> conjugateLocus(double[] point) {
    return Optional.empty();
  }

  /**
   * A point near the mean of weighted points, if the mean is always unique and such a point costs
   * less than their Logs.
   */
  default Optional<double[]> nearMean(double[][] points, double[] weights) {
    return Optional.empty();
  }

  /** The factors, if this is known to be a product of several. */
  default List<Geometry> factors() {
    return List.of();
  }

  /** The length of one turn, if this is known to be a circle. */
  default OptionalDouble circumference() {
    return OptionalDouble.empty();
  }

  /**
   * About how many microseconds one row's projection takes. Searches ration their starts by this,
   * since a clock would make results differ from run to run.
   */
  default double cost() {
    return 10.0 * dimension() * dimension();
  }
}
