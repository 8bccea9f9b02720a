package io.geodesica.manifold.builtin;

import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.Edge;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.List;
import java.util.Optional;

/** A manifold that is locally a round sphere. A point is a unit vector, whatever the radius. */
abstract class Spherical extends BuiltInManifold {
  final double radius;

  /** Whether opposite unit vectors are one point. */
  final boolean projective;

  Spherical(int dimension, List<String> coordinates, double radius, boolean projective) {
    super(dimension, coordinates);
    this.radius = radius;
    this.projective = projective;
  }

  /** The change of the unit vector that a vector's row stands for. It need not be tangent. */
  abstract double[] change(double[] point, double[] row);

  /** The inverse of {@link #change}. */
  abstract double[] vectorRow(double[] point, double[] change);

  /** Fails if the manifold is a part of the sphere, and this geodesic leaves it. */
  void checkGeodesic(SphereFrame start, double[] velocity) {}

  /** Where such a geodesic leaves it. */
  Optional<Edge> edge(SphereFrame start, double[] velocity) {
    return Optional.empty();
  }

  @Override
  public final Frame at(double[] point) {
    return new SphereFrame(this, point);
  }

  @Override
  final Curvatures curvatures() {
    return constantCurvature(1 / (radius * radius));
  }

  @Override
  final int pointLength() {
    return dimension() + 1;
  }

  /** The nearest unit vector. */
  static Placement onUnitSphere(double[] row) {
    double length = norm(requireModerate(row));
    if (length < 1e-100) {
      throw new GeometryException("All coordinates are 0, so there is no direction");
    }
    double move = Math.abs(length - 1);
    return new Placement(move <= EPSILON ? row : Vectors.times(1 / length, row), move);
  }
}
