package io.geodesica.manifold.geometry;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Coordinates that wrap around. */
public final class Angles {
  private Angles() {}

  /** The angle that equals this one and lies within half a period of the centre. */
  public static double near(double angle, double centre, double period) {
    return angle - period * Math.rint((angle - centre) / period);
  }

  /** The centre of the range that a column uses: -P/2 to P/2, 0 to P, or else its own. */
  public static double centre(double[][] rows, int column, double period) {
    DoubleSummaryStatistics range =
        Arrays.stream(rows).mapToDouble(row -> row[column]).summaryStatistics();
    if (range.getMin() >= -period / 2 && range.getMax() <= period / 2) {
      return 0;
    }
    return range.getMin() >= 0 && range.getMax() <= period
        ? period / 2
        : (range.getMin() + range.getMax()) / 2;
  }
}
