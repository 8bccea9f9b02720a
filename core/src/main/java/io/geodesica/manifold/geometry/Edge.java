package io.geodesica.manifold.geometry;

import java.util.Optional;

/**
 * Where a geodesic Exp(t v) leaves the manifold.
 *
 * @param time the last t at which it is still inside
 * @param normal the outward unit normal, at that t v, of the velocities for which Exp exists
 */
@SuppressWarnings("ArrayRecordComponent")
public record Edge(double time, double[] normal) {
  /** A tangent space that knows its edges, and so spares the search for them. */
  public interface Known {
    /** As {@link Edge#along}. */
    Optional<Edge> edge(double[] velocity);
  }

  /** The edge that the geodesic with this velocity meets by time 1, if any. */
  public static Optional<Edge> along(TangentSpace base, double[] velocity) {
    return base instanceof Known known ? known.edge(velocity) : EdgeSearch.along(base, velocity);
  }
}
