package io.geodesica.manifold.format;

import static io.geodesica.numerics.Vectors.dot;

import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.manifold.symmetric.Sphere;
import io.geodesica.numerics.Vectors;

/** Lines through the origin, each by either of its two unit vectors. */
public final class Axes extends BuiltInFormat {
  public Axes(int dimension) {
    super(Names.axes(dimension + 1));
  }

  @Override
  public Placement place(double[] row) {
    return Sphere.nearest(row);
  }

  /** The end of the principal axis to which most rows point. */
  @Override
  public double[] reference(double[][] rows) {
    return PrincipalAxis.of(rows, row -> place(row).point()).direction();
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    return tangentRow(point, point, reference);
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent, double[] reference) {
    return dot(point, reference) < 0 ? Vectors.minus(new double[tangent.length], tangent) : tangent;
  }
}
