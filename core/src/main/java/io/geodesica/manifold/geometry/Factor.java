package io.geodesica.manifold.geometry;

import java.util.Arrays;

/**
 * One factor of a product. The product's points, rows and vectors are its factors', joined.
 *
 * @param firstEntry where its part of a point begins
 * @param entries the length of that part
 * @param firstColumn where its part of a row begins
 */
public record Factor(Manifold manifold, int firstEntry, int entries, int firstColumn) {
  public double[] point(double[] whole) {
    return Arrays.copyOfRange(whole, firstEntry, firstEntry + entries);
  }

  public double[] row(double[] whole) {
    return Arrays.copyOfRange(whole, firstColumn, firstColumn + manifold.coordinates().size());
  }
}
