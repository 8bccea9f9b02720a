package io.geodesica.manifold.builtin;

import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.geometry.Edge;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Proportions with the Fisher-Rao distance, 2 acos(sum sqrt(p q)). Their square roots lie on a
 * sphere, of which this is the part where none is negative.
 */
public final class Simplex extends Spherical {
  /**
   * A geodesic that ends on a face, or runs along one, has roots that round to either side of 0.
   */
  private static final double ROUNDING = 1e-13;

  public Simplex(int dimension) {
    super(dimension, Names.numbered("p", 1, dimension + 1), 2, false);
  }

  @Override
  public Placement place(double[] row) {
    if (hasEntryBelow(0, requireModerate(row))) {
      throw new GeometryException("A proportion is negative");
    }
    double sum = Arrays.stream(row).sum();
    if (sum == 0) {
      throw new GeometryException("All proportions are 0");
    }
    double[] roots = new double[row.length];
    Arrays.setAll(roots, i -> Math.sqrt(row[i] / sum));
    return new Placement(roots, Math.abs(sum - 1) * norm(row) / sum);
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    return Arrays.stream(point).map(root -> root * root).toArray();
  }

  @Override
  double[] change(double[] point, double[] row) {
    double[] change = new double[row.length];
    Arrays.setAll(change, i -> row[i] == 0 ? 0 : row[i] / (2 * point[i]));
    if (!Vectors.isFinite(change)) {
      throw new GeometryException("A proportion of 0 can only change at the rate 0");
    }
    return change;
  }

  @Override
  double[] vectorRow(double[] point, double[] change) {
    return IntStream.range(0, point.length).mapToDouble(i -> 2 * point[i] * change[i]).toArray();
  }

  /** Each root is a sinusoid, which cannot fall below 0 and return within half a turn. */
  @Override
  void checkGeodesic(SphereFrame start, double[] velocity) {
    if (norm(velocity) >= Math.PI * radius
        || hasEntryBelow(-ROUNDING, start.greatCircle(velocity).end())) {
      throw new GeometryException("The geodesic leaves the simplex");
    }
  }

  /** At the angle r in the direction e, a root is {@code p cos r + e sin r}. */
  @Override
  Optional<Edge> edge(SphereFrame start, double[] velocity) {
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
