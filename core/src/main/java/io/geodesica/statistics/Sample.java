package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Factor;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Weighted points of a manifold.
 *
 * @param weights none is negative, and their sum is 1
 * @param reference the row that stands for the conventions of the user's columns
 * @param wavy whether most Logs between the points take a search among rival geodesics
 */
@SuppressWarnings("ArrayRecordComponent")
public record Sample(
    Manifold manifold, double[][] points, double[] weights, double[] reference, boolean wavy) {
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

  /** The microseconds that a search may spend on further starts, by {@link Manifold#cost}. */
  private static final double BUDGET = 2e6;

  /** How many times more a projection costs among wavy points. */
  private static final double WAVY_COST = 20;

  private static final int PROBED_PAIRS = 16;

  /** Above this, searches are too costly for any Log but those that check a result. */
  private static final int MOST_WAVY_DIMENSIONS = 3;

  /** Tries some pairs of the points, to learn whether they are wavy. */
  public Sample(Manifold manifold, double[][] points, double[] weights, double[] reference) {
    this(
        manifold,
        points,
        weights,
        reference,
        new Sample(manifold, points, weights, reference, false).needsSearches());
  }

  public int size() {
    return points.length;
  }

  /** The rows whose weight is not 0. */
  public int[] weightyRows() {
    return IntStream.range(0, size()).filter(row -> weights[row] > 0).toArray();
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
  public Sample of(int[] rows) {
    double[] equal = new double[rows.length];
    Arrays.fill(equal, 1.0 / rows.length);
    double[][] chosen = Arrays.stream(rows).mapToObj(row -> points[row]).toArray(double[][]::new);
    return new Sample(manifold, chosen, equal, reference, wavy);
  }

  /** The points' parts in one factor of a product. */
  Sample of(Factor factor) {
    double[][] parts = Arrays.stream(points).map(factor::point).toArray(double[][]::new);
    return new Sample(factor.manifold(), parts, weights, factor.row(reference), wavy);
  }

  /** The same points, with each weight times a positive number. */
  Sample reweighed(IntToDoubleFunction factor) {
    double[] products = new double[size()];
    Arrays.setAll(products, row -> weights[row] * factor.applyAsDouble(row));
    return new Sample(
        manifold,
        points,
        Vectors.times(1 / Arrays.stream(products).sum(), products),
        reference,
        wavy);
  }

  /** How often a search may go through these rows for the sake of further starts. */
  int affordablePasses() {
    return (int) (BUDGET / (size() * cost()));
  }

  /** The rows that it may go through so often. */
  int affordableRows(int passes) {
    return (int) (BUDGET / (passes * cost()));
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

  /** The effort for a Log that has no hint to follow. */
  Effort cold(Effort effort) {
    return wavy ? new Effort(effort.accuracy(), effort.scale(), true) : effort;
  }

  private double cost() {
    return (wavy ? WAVY_COST : 1) * manifold.cost();
  }

  private boolean needsSearches() {
    if (manifold.symmetricCurvatures().isPresent() || manifold.dimension() > MOST_WAVY_DIMENSIONS) {
      return false;
    }
    int[] rows = representatives(2 * Math.min(PROBED_PAIRS, size() / 2));
    int pairs = rows.length / 2;
    return IntStream.range(0, pairs)
            .filter(i -> needsSearch(points[rows[i]], points[rows[i + pairs]]))
            .count()
        > pairs / 2;
  }

  private boolean needsSearch(double[] from, double[] to) {
    try {
      Effort thorough = new Effort(Effort.ROUGH.accuracy(), 0, true);
      return manifold.at(from).log(to, Hint.NONE, thorough).hint().tookSearch();
    } catch (GeometryException e) {
      return false;
    }
  }
}
