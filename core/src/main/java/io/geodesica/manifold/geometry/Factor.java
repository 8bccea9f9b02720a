package io.geodesica.manifold.geometry;

import java.util.Arrays;

/**
 * One factor of a product. The product's points and vectors are its factors', joined.
 *
 * @param firstEntry where its part of a point begins
 * @param columns the places of its part of a row
 */
@SuppressWarnings("ArrayRecordComponent")
public record Factor(Manifold manifold, int firstEntry, int[] columns) {
  public double[] point(double[] whole) {
    return Arrays.copyOfRange(whole, firstEntry, firstEntry + manifold.geometry().pointLength());
  }

  public double[] row(double[] whole) {
    return Arrays.stream(columns).mapToDouble(column -> whole[column]).toArray();
  }
}
