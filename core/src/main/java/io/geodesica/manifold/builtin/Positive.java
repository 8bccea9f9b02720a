package io.geodesica.manifold.builtin;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.List;

/** The positive numbers, with distance |log(a / b)|. A point is the logarithm. */
public final class Positive extends Flat {
  public Positive() {
    super(1, List.of("value"));
  }

  @Override
  public Placement place(double[] row) {
    if (row[0] <= 0) {
      throw new GeometryException("Not a positive number");
    }
    return new Placement(new double[] {Math.log(row[0])}, 0);
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    return new double[] {Math.exp(point[0])};
  }

  @Override
  double[] vector(double[] point, double[] row) {
    return new double[] {row[0] / Math.exp(point[0])};
  }

  @Override
  double[] vectorRow(double[] point, double[] vector) {
    return Vectors.times(Math.exp(point[0]), vector);
  }

  @Override
  double[] checked(double[] point) {
    double number = Math.exp(point[0]);
    if (!(number > 0 && Double.isFinite(number))) {
      throw tooFar();
    }
    return point;
  }
}
