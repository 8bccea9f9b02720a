package io.geodesica.curvature;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;

/** A plane of a tangent space, spanned by two orthonormal vectors. */
@SuppressWarnings("ArrayRecordComponent")
public record Section(TangentSpace space, double[] first, double[] second) {
  /** At a smaller angle, rounding would turn the plane by more than 1e-9. */
  private static final double LEAST_SINE = 1e-7;

  /**
   * The plane of two vectors that are not zero. The first keeps its direction.
   *
   * @throws GeometryException if they are parallel
   */
  public static Section spannedBy(TangentSpace space, double[] first, double[] second) {
    double[][] along = {Vectors.normalized(first)};
    double[] across = Vectors.rejection(Vectors.normalized(second), along);
    if (!(Vectors.norm(across) > LEAST_SINE)) {
      throw new GeometryException("The two vectors are parallel, so they span no plane");
    }
    return new Section(space, along[0], Vectors.normalized(Vectors.rejection(across, along)));
  }

  /** The sectional curvature {@code <R(u, v)v, u>}. */
  public double curvature() {
    return Vectors.dot(space.jacobiOperator(second, first), second);
  }

  /**
   * The estimate 6 (t - |J(t)|) / t^3 of Sommer, Lauze and Nielsen (equation 4). The geodesic
   * follows the first vector, and J starts at zero with the second as its rate.
   */
  public double jacobiEstimate(double t) {
    double stretch = Vectors.norm(space.geodesic(Vectors.times(t, first)).dExp(second));
    double estimate = 6 * (1 - stretch) / (t * t);
    if (!Double.isFinite(estimate)) {
      throw new GeometryException(Walk.OVERFLOW);
    }
    return estimate;
  }
}
