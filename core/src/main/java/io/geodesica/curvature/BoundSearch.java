package io.geodesica.curvature;

import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns a direction until its first conjugate point is nearest. That distance has kinks where two
 * points merge, and jumps where the geodesic ends first, so this is a compass search (Kolda, Lewis
 * and Torczon, <i>Optimization by Direct Search</i>), which needs no derivative.
 */
final class BoundSearch {
  /** The distance of the first conjugate point in a direction; infinite if beyond the limit. */
  interface Distance {
    double along(double[] direction, double limit);
  }

  private static final int MOST_STARTS = 4;

  /** The scans of a search, times the squared dimension, with which their cost grows. */
  private static final int BUDGET = 100_000;

  private static final double WIDEST_TURN = 0.25;

  /** At a minimum, the error of the distance goes with the square of this angle. */
  private static final double FINEST_TURN = 2e-5;

  /** A gain below this fraction of the distance may be the integrator's error. */
  private static final double NOISE = 1e-10;

  /** Starts are at least 45 degrees apart. */
  private static final double NEAREST_COSINE = Math.sqrt(0.5);

  private final Distance distance;

  private int scansLeft;

  BoundSearch(Distance distance, int dimension) {
    this.distance = distance;
    this.scansLeft = Math.min(5000, BUDGET / (dimension * dimension));
  }

  /** The best that is reached from the most promising of these directions. */
  Scanner.Bound from(double[][] directions, double[] distances) {
    List<Integer> starts = new ArrayList<>();
    IntStream.range(0, directions.length)
        .filter(i -> Double.isFinite(distances[i]))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> distances[i]))
        .forEachOrdered(
            i -> {
              if (starts.size() < MOST_STARTS
                  && starts.stream()
                      .allMatch(j -> Vectors.dot(directions[i], directions[j]) < NEAREST_COSINE)) {
                starts.add(i);
              }
            });
    return starts.stream()
        .map(i -> descend(directions[i], distances[i]))
        .min(Comparator.comparingDouble(Scanner.Bound::distance))
        .orElse(new Scanner.Bound(Double.POSITIVE_INFINITY, true));
  }

  private Scanner.Bound descend(double[] start, double startDistance) {
    double[] best = start;
    double least = startDistance;
    double turn = WIDEST_TURN;
    while (turn >= FINEST_TURN) {
      double before = least;
      for (double[] axis : Bases.across(best)) {
        for (double side : new double[] {turn, -turn}) {
          if (scansLeft-- <= 0) {
            return new Scanner.Bound(least, false);
          }
          double[] trial = Vectors.normalized(Vectors.plus(best, side, axis));
          double found = distance.along(trial, least);
          if (found < (1 - NOISE) * least) {
            best = trial;
            least = found;
            break;
          }
        }
      }
      if (least == before) {
        turn /= 3;
      }
    }
    return new Scanner.Bound(least, true);
  }
}
