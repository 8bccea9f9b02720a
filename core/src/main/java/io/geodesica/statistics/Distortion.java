package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Random;

/** How badly the Logs at one point stand for the rows themselves. */
public final class Distortion {
  private static final int PAIRS = 100;

  private Distortion() {}

  /**
   * The sum of {@code ||Log x - Log y|^2 - d(x, y)^2|} over that of {@code d(x, y)^2}, for some
   * pairs of rows. On a unit sphere it is about a twelfth of the Frechet variance.
   */
  public static double of(Logs logs, Work work) {
    Sample sample = logs.sample();
    int[] rows = new Random(1).ints(2 * PAIRS, 0, sample.size()).toArray();
    Effort effort = sample.cold(Effort.ROUGH);
    double[] sums =
        work.sum(
            PAIRS,
            2,
            (sum, pair) -> {
              int one = rows[2 * pair];
              int other = rows[2 * pair + 1];
              try {
                TangentSpace start = sample.manifold().at(sample.points()[one]);
                double[] way = Logs.way(start, sample.points()[other], Hint.NONE, effort).vector();
                double[] chord = Vectors.minus(logs.vectors()[one], logs.vectors()[other]);
                sum[0] += Math.abs(Vectors.dot(chord, chord) - Vectors.dot(way, way));
                sum[1] += Vectors.dot(way, way);
              } catch (GeometryException e) {
                // A pair with no geodesic has no distance to distort.
              }
            });
    return sums[1] > 0 ? sums[0] / sums[1] : 0;
  }
}
