package io.geodesica.curvature;

import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Work;
import java.util.List;

/**
 * Follows geodesics from one point up to one length, and watches the Jacobi fields that vanish at
 * the start. Directions are unit vectors.
 *
 * <p>These solve the Jacobi equation {@code J'' + R(J, v)v = 0}, and a conjugate point is where one
 * vanishes again (Sommer, Lauze and Nielsen, section 5.1).
 */
public interface Scanner {
  /**
   * An upper bound on the injectivity radius.
   *
   * @param distance that of the nearest conjugate point that was found, or infinity
   * @param converged false if the search over directions stopped early
   */
  record Bound(double distance, boolean converged) {}

  /**
   * The least and the greatest norm, at evenly spaced distances from 0 to the length, of the fields
   * that start across the geodesic at unit rate. The arrays end where the geodesic does.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Profile(double[] least, double[] greatest) {}

  static Scanner of(Manifold manifold, TangentSpace start, double length, Work work) {
    return manifold
        .geometry()
        .conjugateLocus(start.point())
        .<Scanner>map(locus -> new ClosedFormScanner(start, locus, length, work))
        .orElseGet(() -> new SteppingScanner(start, length, work));
  }

  /**
   * The conjugate points in one direction.
   *
   * @throws io.geodesica.BadInputException if the length is out of all proportion to the manifold
   */
  Scan scan(double[] direction);

  /** The profile in so many steps, up to the extent of a scan. The dimension is 2 or more. */
  Profile profile(double[] direction, int steps, double extent);

  /** The nearest conjugate point in any direction, given the scans in some well-spread ones. */
  Bound bound(double[][] directions, List<Scan> scans);
}
