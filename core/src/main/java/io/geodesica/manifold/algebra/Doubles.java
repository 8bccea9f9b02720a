package io.geodesica.manifold.algebra;

import io.geodesica.manifold.geometry.GeometryException;

/** The precision and the range of the numbers that the closed forms work with. */
public final class Doubles {
  public static final double EPSILON = Math.ulp(1.0);

  /** Beyond this, sums of squares and determinants overflow. */
  private static final double LARGEST = 1e100;

  private Doubles() {}

  public static double[] requireModerate(double[] row) {
    for (double entry : row) {
      if (!(Math.abs(entry) <= LARGEST)) {
        throw new GeometryException("A coordinate is too large: beyond 1e100");
      }
    }
    return row;
  }

  public static GeometryException tooFar() {
    return new GeometryException("The geodesic goes further than numbers can hold");
  }
}
