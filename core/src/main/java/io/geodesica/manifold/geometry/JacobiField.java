package io.geodesica.manifold.geometry;

/**
 * A Jacobi field J at one end of a geodesic.
 *
 * @param value J, the change of the point
 * @param rate the covariant derivative DJ/dt, the change of the velocity
 */
@SuppressWarnings("ArrayRecordComponent")
public record JacobiField(double[] value, double[] rate) {
  /** The start of the field whose value at the end is dExp of this change of the velocity. */
  public static JacobiField ofVelocity(double[] change) {
    return new JacobiField(new double[change.length], change);
  }

  /** The start of the field whose value at the end is dExp of this change of the point. */
  public static JacobiField ofPoint(double[] change) {
    return new JacobiField(change, new double[change.length]);
  }
}
