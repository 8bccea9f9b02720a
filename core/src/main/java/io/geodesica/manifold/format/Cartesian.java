package io.geodesica.manifold.format;

import static io.geodesica.manifold.algebra.Doubles.requireModerate;

import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.Placement;

/** Plain coordinates. */
public final class Cartesian extends BuiltInFormat {
  public Cartesian(int dimension) {
    super(Names.axes(dimension));
  }

  @Override
  public Placement place(double[] row) {
    return new Placement(requireModerate(row), 0);
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    return point;
  }
}
