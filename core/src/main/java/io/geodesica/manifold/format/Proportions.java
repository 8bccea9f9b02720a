package io.geodesica.manifold.format;

import static io.geodesica.manifold.algebra.Doubles.requireModerate;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.manifold.symmetric.Orthant;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Proportions, whose square roots are a point of the {@link Orthant}. */
public final class Proportions extends BuiltInFormat {
  public Proportions(int dimension) {
    super(Names.numbered("p", 1, dimension + 1));
  }

  @Override
  public Placement place(double[] row) {
    if (Arrays.stream(requireModerate(row)).anyMatch(proportion -> proportion < 0)) {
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
  public double[] tangent(double[] point, double[] row) {
    double[] change = new double[row.length];
    Arrays.setAll(change, i -> row[i] == 0 ? 0 : row[i] / (2 * point[i]));
    if (!Vectors.isFinite(change)) {
      throw new GeometryException("A proportion of 0 can only change at the rate 0");
    }
    return change;
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent) {
    return IntStream.range(0, point.length).mapToDouble(i -> 2 * point[i] * tangent[i]).toArray();
  }
}
