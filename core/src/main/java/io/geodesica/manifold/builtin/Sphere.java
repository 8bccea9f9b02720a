package io.geodesica.manifold.builtin;

import io.geodesica.manifold.geometry.Placement;
import java.util.OptionalDouble;

/** The unit vectors, with the arc between them as distance. */
public final class Sphere extends Spherical {
  public Sphere(int dimension) {
    super(dimension, Names.axes(dimension + 1), 1, false);
  }

  @Override
  public Placement place(double[] row) {
    return onUnitSphere(row);
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    return point;
  }

  @Override
  public OptionalDouble circumference() {
    return dimension() == 1 ? OptionalDouble.of(2 * Math.PI * radius) : OptionalDouble.empty();
  }

  @Override
  double[] change(double[] point, double[] row) {
    return row;
  }

  @Override
  double[] vectorRow(double[] point, double[] change) {
    return change;
  }
}
