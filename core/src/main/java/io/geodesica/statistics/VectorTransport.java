package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.GeometryException;
import java.util.List;

/**
 * Takes a search's memory along with its step.
 *
 * <p>This is the vector transport by the differentiated retraction, {@code u -> dExp_v u} (Absil,
 * Mahony and Sepulchre, <i>Optimization Algorithms on Matrix Manifolds</i>, section 8.1).
 */
final class VectorTransport {
  private VectorTransport() {}

  /**
   * Close by a singular point the vectors may not get through. Zeros make the search forget them.
   */
  static List<double[]> along(Geodesic way, List<double[]> vectors) {
    try {
      return way.dExp(vectors);
    } catch (GeometryException e) {
      return vectors.stream().map(vector -> new double[vector.length]).toList();
    }
  }
}
