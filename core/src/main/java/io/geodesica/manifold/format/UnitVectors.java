package io.geodesica.manifold.format;

import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.manifold.symmetric.Sphere;
import java.util.List;

/** Points of a sphere by their Cartesian coordinates. */
public final class UnitVectors extends BuiltInFormat {
  public UnitVectors(int dimension) {
    super(Names.axes(dimension + 1));
  }

  @Override
  public Placement place(double[] row) {
    return Sphere.nearest(row);
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    return point;
  }

  @Override
  public List<String> doubts(List<String> columns, double[][] rows) {
    return PrincipalAxis.doubt(
            rows, row -> place(row).point(), "axes(" + (columns.size() - 1) + ")")
        .stream()
        .toList();
  }
}
