package io.geodesica.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The response for Levene's test of equal spreads: each row's distance from its own group's mean
 * (Anderson 2006).
 *
 * <p>The mean of n rows draws near to them, so the distances are scaled by {@code sqrt(n / (n -
 * 1))}. It also correlates their squares by {@code 1 / (n - 1)^2}, which would make small groups
 * seem to differ. So a group's departure from the common level is scaled by {@code sqrt((n - 2) /
 * (n - 1))}.
 */
public final class Levene {
  /** Two rows are equally far from their mean, and show nothing of how distances vary. */
  public static final int LEAST_ROWS = 3;

  private Levene() {}

  /** One number for each row, group after group. */
  public static double[][] response(List<Logs> groups) {
    List<double[]> distances = groups.stream().map(Levene::distances).toList();
    double level = distances.stream().flatMapToDouble(DoubleStream::of).average().orElseThrow();
    List<double[]> response = new ArrayList<>();
    for (double[] group : distances) {
      double departure = DoubleStream.of(group).average().orElseThrow() - level;
      double excess = departure * (1 - Math.sqrt((group.length - 2.0) / (group.length - 1)));
      DoubleStream.of(group).forEach(distance -> response.add(new double[] {distance - excess}));
    }
    return response.toArray(double[][]::new);
  }

  private static double[] distances(Logs logs) {
    int rows = logs.sample().size();
    double scale = Math.sqrt(rows / (rows - 1.0));
    return IntStream.range(0, rows).mapToDouble(row -> scale * logs.distance(row)).toArray();
  }
}
