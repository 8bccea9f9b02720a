package io.geodesica.manifold.format;

import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.manifold.symmetric.Hyperbolic;
import java.util.Arrays;

/** Points of hyperbolic space by their coordinates in the unit ball. */
public final class PoincareBall extends BuiltInFormat {
  public PoincareBall(int dimension) {
    super(Names.axes(dimension));
  }

  @Override
  public Placement place(double[] row) {
    return new Placement(Hyperbolic.point(row), 0);
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    return Arrays.copyOf(point, coordinates().size());
  }
}
