package io.geodesica.manifold.symmetric;

import static io.geodesica.manifold.algebra.Doubles.EPSILON;
import static io.geodesica.manifold.algebra.Doubles.requireModerate;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.Edge;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A round sphere, or the real projective space in which its opposite points are one. A point is a
 * unit vector p, whatever the radius, and {@code Exp v = cos(r) p + sin(r) v / |v|} at the angle r.
 */
public sealed class Sphere extends SymmetricSpace permits Orthant {
  final double radius;

  /** Whether opposite unit vectors are one point. */
  final boolean projective;

  Sphere(int dimension, double radius, boolean projective) {
    super(dimension);
    this.radius = radius;
    this.projective = projective;
  }

  public static Sphere unit(int dimension) {
    return new Sphere(dimension, 1, false);
  }

  /** The lines through the origin, with the angle between two as their distance. */
  public static Sphere projective(int dimension) {
    return new Sphere(dimension, 1, true);
  }

  /** SO(3) as unit quaternions, with the angle of the rotation between two as their distance. */
  public static Sphere rotations() {
    return new Sphere(3, 2, true);
  }

  /** The nearest unit vector. */
  public static Placement nearest(double[] row) {
    double length = norm(requireModerate(row));
    if (length < 1e-100) {
      throw new GeometryException("All coordinates are 0, so there is no direction");
    }
    double move = Math.abs(length - 1);
    return new Placement(move <= EPSILON ? row : Vectors.times(1 / length, row), move);
  }

  @Override
  public final int pointLength() {
    return dimension() + 1;
  }

  @Override
  public final TangentSpace at(double[] point) {
    return new SphereTangentSpace(this, point);
  }

  @Override
  public OptionalDouble circumference() {
    return dimension() == 1
        ? OptionalDouble.of((projective ? 1 : 2) * Math.PI * radius)
        : OptionalDouble.empty();
  }

  @Override
  final Curvatures curvatures() {
    return constantCurvature(1 / (radius * radius));
  }

  /** Fails if the manifold is a part of the sphere, and this geodesic leaves it. */
  void checkGeodesic(SphereTangentSpace start, double[] velocity) {}

  /** Where such a geodesic leaves it. */
  Optional<Edge> edge(SphereTangentSpace start, double[] velocity) {
    return Optional.empty();
  }
}
