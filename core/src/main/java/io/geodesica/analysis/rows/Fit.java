package io.geodesica.analysis.rows;

import io.geodesica.analysis.messages.Words;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.statistics.RowFailures;
import io.geodesica.statistics.Sample;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * A statistic of some rows, with those left out on which it fails.
 *
 * @param rows the table's row for each of the sample's, ascending
 */
@SuppressWarnings("ArrayRecordComponent")
public record Fit<T>(T result, int[] rows) {
  /** Leaving rows out moves the result, which may fail others; this ends the chase. */
  private static final int MOST_ROUNDS = 20;

  /**
   * Computes the statistic, again without any rows that fail. Empty if no weight remains.
   *
   * @param statistic takes the sample, and the table's row for each of its points
   */
  public static <T> Optional<Fit<T>> of(
      Points points, int[] rows, BiFunction<Sample, int[], T> statistic) {
    int[] left = rows;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int[] usable =
          points.statuses.usableCount() == points.rowCount()
              ? left
              : Arrays.stream(left).filter(points.statuses::isUsable).toArray();
      if (Arrays.stream(usable).noneMatch(row -> points.weight(row) > 0)) {
        return Optional.empty();
      }
      try {
        return Optional.of(new Fit<>(statistic.apply(sample(points, usable), usable), usable));
      } catch (RowFailures e) {
        e.reasons().forEach((index, reason) -> points.statuses.reject(usable[index], reason));
      } catch (GeometryException e) {
        // The search itself met an edge, so no row is more to blame than another.
        String reason = "No fit to its rows: " + Words.midSentence(e.reason());
        Arrays.stream(usable).forEach(row -> points.statuses.reject(row, reason));
      }
      left = usable;
    }
    Arrays.stream(left).forEach(row -> points.statuses.reject(row, "Too many other rows failed"));
    return Optional.empty();
  }

  /** The statistic of the whole table, which must have rows that it can use. */
  public static <T> Fit<T> ofAll(Points points, BiFunction<Sample, int[], T> statistic) {
    Optional<Fit<T>> fit = of(points, points.statuses.usableRows(), statistic);
    points.statuses.enforce();
    points.requireWeight();
    return fit.orElseThrow();
  }

  /** The sample's index for a usable row of the table. */
  public int indexOf(int row) {
    return row < rows.length && rows[row] == row ? row : Arrays.binarySearch(rows, row);
  }

  private static Sample sample(Points points, int[] rows) {
    // Dividing by the greatest weight first keeps the sum from overflowing.
    double greatest = 0;
    for (int row : rows) {
      greatest = Math.max(greatest, points.weight(row));
    }
    double[][] chosen = new double[rows.length][];
    double[] weights = new double[rows.length];
    double total = 0;
    for (int i = 0; i < rows.length; i++) {
      chosen[i] = points.point(rows[i]);
      weights[i] = points.weight(rows[i]) / greatest;
      total += weights[i];
    }
    for (int i = 0; i < rows.length; i++) {
      weights[i] /= total;
    }
    return new Sample(points.manifold(), chosen, weights, points.reference());
  }
}
