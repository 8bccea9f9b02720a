package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.List;

/**
 * The Hessian of the mean squared distance, by differences of the gradient on a few of many rows.
 * With it, each pass through all rows makes nearly a Newton step (Roosta-Khorasani and Mahoney
 * 2019).
 */
final class SampledHessian {
  private static final int ROWS = 2048;
  private static final int MOST_DIMENSIONS = 8;

  /** The differences may cost one pass in so many. */
  private static final int THRIFT = 4;

  /** As a share of the spread. */
  private static final double STEP = 1e-3;

  private SampledHessian() {}

  /** Its eigenvectors, each followed by its image; or nothing, where that would not pay. */
  static List<double[]> secants(Logs logs, Work work) {
    int dimension = logs.mean().length;
    if (dimension > MOST_DIMENSIONS
        || THRIFT * (dimension + 1) * ROWS > logs.sample().size()
        || logs.reachesRightAngle()
        || logs.sample().wavy()
        || !logs.spreads()) {
      return List.of();
    }
    try {
      Spectrum hessian = Spectrum.of(hessian(logs, work));
      List<double[]> secants = new ArrayList<>();
      for (int i = 0; i < dimension && hessian.least() > 0; i++) {
        secants.add(hessian.vectors()[i]);
        secants.add(Vectors.times(hessian.values()[i], hessian.vectors()[i]));
      }
      return secants;
    } catch (RowFailures | GeometryException e) {
      return List.of();
    }
  }

  private static double[][] hessian(Logs logs, Work work) {
    Logs few = Logs.cold(logs.sample().thinned(ROWS), logs.base(), Effort.FINE, false, work);
    double step = STEP * logs.spread();
    double[][] hessian = new double[logs.mean().length][];
    for (int i = 0; i < hessian.length; i++) {
      Geodesic way = logs.base().geodesic(Vectors.times(step, Vectors.axis(hessian.length, i)));
      double[] moved = few.from(way.end(), Effort.FINE, logs.spread(), work).mean();
      hessian[i] = Vectors.times(2 / step, Vectors.minus(few.mean(), way.pullBack(moved).rate()));
    }
    return hessian;
  }
}
