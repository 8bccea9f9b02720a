package io.geodesica.manifold.geometry;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A Riemannian manifold, and the way in which tables hold its points. Safe for many threads. */
public interface Manifold {
  int dimension();

  /** The names of a point's columns. */
  List<String> coordinates();

  /** The names of a tangent vector's columns, given those of a point's. */
  default List<String> vectorCoordinates(List<String> pointCoordinates) {
    return pointCoordinates;
  }

  /** Empty if the user named the coordinates. */
  default Optional<Conventions> conventions() {
    return Optional.empty();
  }

  /** This manifold with points in so many columns, if it has such a format. */
  default Optional<Manifold> withColumns(int count) {
    return count == coordinates().size() ? Optional.of(this) : Optional.empty();
  }

  /**
   * The point nearest to a row of finite numbers.
   *
   * @throws GeometryException with the reason, if there is none
   */
  Placement place(double[] row);

  /** The length against which a {@link Placement#move} near this point is small or large. */
  default double size(double[] point) {
    return 1;
  }

  /**
   * A row that stands for the conventions of these rows, of which there is at least one: the middle
   * of the range in which their angles lie, say.
   */
  default double[] reference(double[][] rows) {
    return rows[0];
  }

  /** The point as a row. Where many rows mean this point, it is the one nearest the reference. */
  double[] row(double[] point, double[] reference);

  /**
   * The curvature at every point, if this is a locally symmetric space: one whose curvature tensor
   * is parallel, so that the Jacobi operator stays the same along each geodesic.
   */
  default Optional<Curvatures> symmetricCurvatures() {
    return Optional.empty();
  }

  /** The factors, if this is known to be a product of several. */
  default List<Factor> factors() {
    return List.of();
  }

  /** The length of one turn, if this is known to be a circle. */
  default OptionalDouble circumference() {
    return OptionalDouble.empty();
  }

  /** For each column, the change that is known to lead back to the same point, or 0. */
  default double[] periods() {
    return new double[coordinates().size()];
  }

  /**
   * About how many microseconds one row's projection takes. Searches ration their starts by this,
   * since a clock would make results differ from run to run.
   */
  default double cost() {
    return 10.0 * dimension() * dimension();
  }

  /**
   * The tangent space at a point.
   *
   * @throws GeometryException if the point is singular
   */
  TangentSpace at(double[] point);
}
