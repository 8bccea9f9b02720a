package io.geodesica.statistics;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A point's distances to several centres, of which at least one can be reached.
 *
 * @param distances infinite for a centre to which no geodesic is found
 * @param index that of the nearest centre; of several, the first
 */
@SuppressWarnings("ArrayRecordComponent")
public record Nearest(double[] distances, int index) {
  /** Distances that differ by less than this fraction are equal but for the Logs' error. */
  private static final double TIE = 1e-9;

  /**
   * Measures the shortest way from each centre.
   *
   * @throws GeometryException if there is none from any
   */
  public static Nearest among(TangentSpace[] centres, double[] point, Work work) {
    double[] distances = new double[centres.length];
    GeometryException failure = new GeometryException("No centre can be reached");
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < centres.length; j++) {
      work.checkCancelled();
      try {
        distances[j] = Vectors.norm(centres[j].log(point));
        least = Math.min(least, distances[j]);
      } catch (GeometryException e) {
        distances[j] = Double.POSITIVE_INFINITY;
        failure = e;
      }
    }
    if (Double.isInfinite(least)) {
      throw failure;
    }
    int first = 0;
    while (distances[first] > (1 + TIE) * least) {
      first++;
    }
    return new Nearest(distances, first);
  }

  public double distance() {
    return distances[index];
  }

  /** Whether this centre is as near as any. */
  public boolean isAsNear(int centre) {
    return distances[centre] <= (1 + TIE) * distance();
  }

  /** The distance to the nearest of the other centres; infinite if there is none. */
  public double runnerUp() {
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < distances.length; j++) {
      least = j == index ? least : Math.min(least, distances[j]);
    }
    return least;
  }

  /** The first centre to which no geodesic was found. */
  public OptionalInt unreached() {
    return IntStream.range(0, distances.length)
        .filter(j -> Double.isInfinite(distances[j]))
        .findFirst();
  }
}
