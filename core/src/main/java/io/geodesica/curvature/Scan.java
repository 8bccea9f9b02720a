package io.geodesica.curvature;

import io.geodesica.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What lies along one geodesic.
 *
 * @param points its conjugate points, the nearest first
 * @param extent how far it was followed
 * @param obstacle why it ended before the length that was asked for, if it did
 */
public record Scan(List<Point> points, double extent, Optional<String> obstacle) {
  /** A conjugate point. Its multiplicity counts the independent Jacobi fields that vanish there. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Point(double distance, int multiplicity, double[] position) {}

  /** Distances that differ by less than this fraction are the same. */
  static final double TIE = 1e-8;

  static final int MOST_POINTS = 1000;

  /** The distance of the first conjugate point, or infinity. */
  public double first() {
    return points.isEmpty() ? Double.POSITIVE_INFINITY : points.get(0).distance();
  }

  /** Notes that a field vanishes, no nearer than the last of the points. */
  static void add(List<Point> points, double distance, Supplier<double[]> position) {
    int last = points.size() - 1;
    if (last >= 0 && distance - points.get(last).distance() <= TIE * distance) {
      Point same = points.get(last);
      points.set(last, new Point(same.distance(), same.multiplicity() + 1, same.position()));
    } else if (points.size() == MOST_POINTS) {
      throw tooLong("passes more than " + MOST_POINTS + " conjugate points");
    } else {
      points.add(new Point(distance, 1, position.get()));
    }
  }

  static BadInputException tooLong(String symptom) {
    return new BadInputException(
        "The length is too great for this manifold: a geodesic "
            + symptom
            + ". Use a shorter one.");
  }
}
