package io.geodesica.manifold.symmetric;

import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Trigonometry;
import io.geodesica.manifold.geometry.Edge;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Vectors;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The part of the sphere of radius 2 in which no coordinate is negative. The square roots of
 * proportions lie there, with the Fisher-Rao distance 2 acos(sum sqrt(p q)).
 */
public final class Orthant extends Sphere {
  /**
   * A geodesic that ends on a face, or runs along one, has roots that round to either side of 0.
   */
  private static final double ROUNDING = 1e-13;

  public Orthant(int dimension) {
    super(dimension, 2, false);
  }

  @Override
  public OptionalDouble circumference() {
    return OptionalDouble.empty();
  }

  /** Each root is a sinusoid, which cannot fall below 0 and return within half a turn. */
  @Override
  void checkGeodesic(SphereTangentSpace start, double[] velocity) {
    if (norm(velocity) >= Math.PI * radius
        || hasEntryBelow(-ROUNDING, start.greatCircle(velocity).end())) {
      throw new GeometryException("The geodesic leaves the simplex");
    }
  }

  /** At the angle r in the direction e, a root is {@code p cos r + e sin r}. */
  @Override
  Optional<Edge> edge(SphereTangentSpace start, double[] velocity) {
    double length = norm(velocity) / radius;
    double[] turn = start.greatCircle(velocity).turn();
    int face = -1;
    double angle = length;
    for (int i = 0; i < turn.length; i++) {
      double zero = Math.atan2(Math.max(0, start.point()[i]) + ROUNDING / 8, -turn[i] / length);
      if (zero < angle && Math.abs(turn[i]) + start.point()[i] > ROUNDING / 2) {
        face = i;
        angle = zero;
      }
    }
    if (face < 0) {
      return Optional.empty();
    }
    double[] direction = Vectors.normalized(velocity);
    double[] axis = start.axis(face);
    double along = Vectors.dot(axis, direction);
    double fall = start.point()[face] * Math.sin(angle) - along * Math.cos(angle);
    double[] normal =
        Vectors.plus(
            Vectors.times(fall, direction),
            -Trigonometry.sincOfRoot(angle * angle),
            Vectors.plus(axis, -along, direction));
    return Optional.of(new Edge(angle / length, Vectors.normalized(normal)));
  }

  private static boolean hasEntryBelow(double least, double[] entries) {
    for (double entry : entries) {
      if (entry < least) {
        return true;
      }
    }
    return false;
  }
}
