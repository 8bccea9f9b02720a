package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Factor;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Weighted points of a manifold.
 *
 * @param weights none is negative, and their sum is 1
 * @param reference the row that stands for the conventions of the user's columns
 */
@SuppressWarnings("ArrayRecordComponent")
public record Sample(Manifold manifold, double[][] points, double[] weights, double[] reference) {
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

  /** The microseconds that a search may spend on further starts, by {@link Manifold#cost}. */
  private static final double BUDGET = 2e6;

  public int size() {
    return points.length;
  }

  /** Whether the manifold is known to have no curvature. */
  boolean isFlat() {
    return manifold
        .symmetricCurvatures()
        .filter(k -> k.least() == 0 && k.greatest() == 0)
        .isPresent();
  }

  /** The tangent space at a point as it will be read back, so that written vectors belong to it. */
  public TangentSpace spaceAt(double[] point) {
    return manifold.at(manifold.place(manifold.row(point, reference)).point());
  }

  /** A vector in the basis of another tangent space at the same point. */
  static double[] sameVector(double[] vector, TangentSpace from, TangentSpace to) {
    if (from == to) {
      return vector;
    }
    // The point may be held in another form, so go by where a short geodesic leads.
    double[] step = Vectors.times(1.0 / 16, vector);
    double shrink = 16;
    // A fast geodesic, as of data that wind, is past its cut point even then.
    while (shrink < 1e9
        && Vectors.distance(from.log(from.exp(step)), step)
            > 0.01 * Vectors.norm(step) + 16 * from.resolution()) {
      step = Vectors.times(1.0 / 16, step);
      shrink *= 16;
    }
    return Vectors.times(shrink, to.log(from.exp(step)));
  }

  /** This sample if it is small, or else so many points that stand for it. */
  Sample thinned(int most) {
    return size() <= most ? this : of(representatives(most));
  }

  /** The given rows, weighed alike. */
  Sample of(int[] rows) {
    double[] equal = new double[rows.length];
    Arrays.fill(equal, 1.0 / rows.length);
    double[][] chosen = Arrays.stream(rows).mapToObj(row -> points[row]).toArray(double[][]::new);
    return new Sample(manifold, chosen, equal, reference);
  }

  /** The points' parts in one factor of a product. */
  Sample of(Factor factor) {
    double[][] parts = Arrays.stream(points).map(factor::point).toArray(double[][]::new);
    return new Sample(factor.manifold(), parts, weights, factor.row(reference));
  }

  /** The same points, with each weight times a positive number. */
  Sample reweighed(IntToDoubleFunction factor) {
    double[] products = new double[size()];
    Arrays.setAll(products, row -> weights[row] * factor.applyAsDouble(row));
    return new Sample(
        manifold, points, Vectors.times(1 / Arrays.stream(products).sum(), products), reference);
  }

  /** How often a search may go through these rows for the sake of further starts. */
  int affordablePasses() {
    return (int) (BUDGET / (size() * manifold.cost()));
  }

  /** One row from each of so many equal shares of the weight, at places that follow no period. */
  int[] representatives(int count) {
    int[] rows = new int[count];
    int row = 0;
    double passed = weights[0];
    for (int i = 0; i < count; i++) {
      double place = (i + (i + 1) * GOLDEN_RATIO % 1) / count;
      while (passed < place && row < size() - 1) {
        passed += weights[++row];
      }
      rows[i] = row;
    }
    return rows;
  }
}
