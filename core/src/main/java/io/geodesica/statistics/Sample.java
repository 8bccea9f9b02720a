package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/**
 * Weighted points of a manifold.
 *
 * @param weights none is negative, and their sum is 1
 * @param reference the row that stands for the conventions of the user's columns
 */
@SuppressWarnings("ArrayRecordComponent")
public record Sample(Manifold manifold, double[][] points, double[] weights, double[] reference) {
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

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
    // The point may be held in another form, so go by where a short geodesic leads.
    return from == to
        ? vector
        : Vectors.times(16, to.log(from.exp(Vectors.times(1.0 / 16, vector))));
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
