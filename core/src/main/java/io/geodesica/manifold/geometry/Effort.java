package io.geodesica.manifold.geometry;

/**
 * How hard a numerical Log tries. Closed forms ignore it.
 *
 * @param accuracy the error allowed, as a fraction of the geodesic's length plus the scale
 * @param scale a length that is typical of the data, or 0
 * @param thorough whether to look for a shorter geodesic when the one found is suspect
 */
public record Effort(double accuracy, double scale, boolean thorough) {
  /** For every figure that is reported. */
  public static final Effort FULL = new Effort(1e-10, 0, true);

  /** For the last steps of a search, whose result is then checked in full. */
  public static final Effort FINE = new Effort(FULL.accuracy, 0, false);

  /** For comparing starts, and the first steps of a search. */
  public static final Effort ROUGH = new Effort(1e-5, 0, false);

  public Effort atScale(double length) {
    return new Effort(accuracy, length, thorough);
  }

  /** No more effort than a Newton step can use, from a start with this relative error. */
  public Effort forNewtonStep(double error) {
    double useful = Math.min(0.01 * error * error, ROUGH.accuracy);
    return useful > accuracy ? new Effort(useful, scale, false) : this;
  }
}
