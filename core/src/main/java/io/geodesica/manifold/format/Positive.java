package io.geodesica.manifold.format;

import static io.geodesica.manifold.algebra.Doubles.tooFar;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.List;

/** Positive numbers by their logarithms, which on a line have the distance |log(a / b)|. */
public final class Positive extends BuiltInFormat {
  public Positive() {
    super(List.of("value"));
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
  public double[] tangent(double[] point, double[] row) {
    return new double[] {row[0] / Math.exp(point[0])};
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent) {
    return Vectors.times(Math.exp(point[0]), tangent);
  }

  /** The point, if a column can hold it. */
  public static double[] requireInRange(double[] point) {
    double number = Math.exp(point[0]);
    if (!(number > 0 && Double.isFinite(number))) {
      throw tooFar();
    }
    return point;
  }
}
