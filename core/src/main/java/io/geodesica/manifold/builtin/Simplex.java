package io.geodesica.manifold.builtin;

import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Placement;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Positive proportions with the Fisher-Rao distance, 2 acos(sum sqrt(p q)). Their square roots lie
 * on a sphere, of which this is the positive part.
 */
public final class Simplex extends Spherical {
  public Simplex(int dimension) {
    super(dimension, Names.numbered("p", 1, dimension + 1), 2, false);
  }

  @Override
  public Placement place(double[] row) {
    if (!isPositive(requireModerate(row))) {
      throw new GeometryException("A proportion is 0 or negative");
    }
    double sum = Arrays.stream(row).sum();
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
    return IntStream.range(0, row.length).mapToDouble(i -> row[i] / (2 * point[i])).toArray();
  }

  @Override
  double[] vectorRow(double[] point, double[] change) {
    return IntStream.range(0, point.length).mapToDouble(i -> 2 * point[i] * change[i]).toArray();
  }

  /** Each root is a sinusoid, which cannot fall below 0 and return within half a turn. */
  @Override
  void checkGeodesic(SphereFrame start, double[] velocity) {
    if (norm(velocity) >= Math.PI * radius || !isPositive(start.greatCircle(velocity).end())) {
      throw new GeometryException("The geodesic leaves the simplex");
    }
  }

  private static boolean isPositive(double[] entries) {
    for (double entry : entries) {
      if (entry <= 0) {
        return false;
      }
    }
    return true;
  }
}
