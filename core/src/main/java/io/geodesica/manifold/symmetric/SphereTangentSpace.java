package io.geodesica.manifold.symmetric;

import static io.geodesica.manifold.algebra.Doubles.EPSILON;
import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Trigonometry;
import io.geodesica.manifold.geometry.Edge;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.Optional;

/**
 * A tangent space of a sphere. Its basis is the image of all axes but the last under the reflection
 * that takes the last to the point or its opposite, so that no matrix is needed.
 */
final class SphereTangentSpace implements SymmetricTangentSpace {
  private final Sphere space;
  private final double[] point;
  private final int last;

  /**
   * The sign of the point's last entry. The mirror's normal is the point plus so much last axis.
   */
  private final double pole;

  /** Two over that normal's squared length. */
  private final double mirror;

  SphereTangentSpace(Sphere space, double[] point) {
    this.space = space;
    this.point = point;
    last = point.length - 1;
    pole = point[last] < 0 ? -1 : 1;
    mirror = 1 / (1 + Math.abs(point[last]));
  }

  @Override
  public double[] point() {
    return point;
  }

  @Override
  public double resolution() {
    return space.radius * EPSILON;
  }

  @Override
  public double[] vector(double[] tangent) {
    return Vectors.times(space.radius, components(tangent, 0));
  }

  @Override
  public double[] tangent(double[] vector) {
    return ambient(Vectors.times(1 / space.radius, vector));
  }

  @Override
  public Log log(double[] target, Hint hint, Effort effort) {
    double cosine = dot(point, target);
    double side = cosine < 0 ? -1 : 1;
    double[] way = components(target, side);
    double sine = norm(way);
    double sign = space.projective ? side : 1;
    double angle = Trigonometry.angle(sine, sign * cosine);
    if (sine == 0) {
      way[0] = space.radius * angle;
    } else {
      double stretch = angle * (sign * space.radius / sine);
      for (int i = 0; i < way.length; i++) {
        way[i] *= stretch;
      }
    }
    return new Log(way, space.projective ? 2 * angle : angle, Hint.NONE);
  }

  @Override
  public JacobiOperator jacobiOperator(double[] v) {
    return JacobiOperator.ofConstantCurvature(1 / (space.radius * space.radius), v);
  }

  @Override
  public ParallelTransport transport(double[] velocity) {
    space.checkGeodesic(this, velocity);
    GreatCircle circle = greatCircle(velocity);
    SphereTangentSpace end = new SphereTangentSpace(space, circle.end());
    return new ParallelTransport(
        end,
        u -> end.components(sheared(ambient(u), circle.turn(), circle.swing()), 0),
        u -> components(sheared(end.ambient(u), circle.swing(), circle.turn()), 0));
  }

  @Override
  public Subspace subspace(double[][] directions) {
    // An orthant checks each geodesic, for which it needs all coordinates.
    return space instanceof Orthant || last < directions.length + SphereSubspace.FEWEST_SPARED
        ? Residual.subspace(directions, this::residual)
        : new SphereSubspace(this, directions);
  }

  private Residual residual(double[] target, double[] w) {
    space.checkGeodesic(this, w);
    double height = dot(point, target);
    return residual(height, tangentPart(target, height), w);
  }

  /**
   * For the target {@code height p + tangent}, in any orthonormal basis. It overwrites the tangent.
   */
  Residual residual(double height, double[] tangent, double[] w) {
    return RoundResidual.onSphere(height, tangent, w, space.radius, space.projective);
  }

  double[] tangentPart(double[] target, double height) {
    return components(target, height < 0 ? -1 : 1);
  }

  @Override
  public Optional<Edge> edge(double[] velocity) {
    return space.edge(this, velocity);
  }

  /** The tangent part of an axis of the surrounding space, in the basis. */
  double[] axis(int index) {
    return components(Vectors.axis(point.length, index), 0);
  }

  /** The geodesic, whether or not the manifold extends so far. */
  GreatCircle greatCircle(double[] velocity) {
    return GreatCircle.of(point, ambient(Vectors.times(1 / space.radius, velocity)));
  }

  /**
   * The tangent part of x, in the basis.
   *
   * @param multiple so much of the point is taken off first, which keeps the digits of a short way
   */
  private double[] components(double[] x, double multiple) {
    double[] components = new double[last];
    for (int i = 0; i < last; i++) {
      components[i] = x[i] - multiple * point[i];
    }
    double end = x[last] - multiple * point[last];
    double along = mirror * (dot(components, point) + (pole + point[last]) * end);
    for (int i = 0; i < last; i++) {
      components[i] -= along * point[i];
    }
    return components;
  }

  private double[] ambient(double[] components) {
    double along = mirror * dot(components, point);
    double[] x = Arrays.copyOf(components, last + 1);
    Vectors.addTo(x, -along, point);
    x[last] -= along * pole;
    return x;
  }

  private static double[] sheared(double[] x, double[] measure, double[] shift) {
    return Vectors.plus(x, dot(x, measure), shift);
  }
}
