package io.geodesica.analysis.rows;

import static java.util.stream.Collectors.joining;

import io.geodesica.analysis.messages.Words;
import io.geodesica.manifold.geometry.Suspicion;
import io.geodesica.numerics.Work;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Warnings about single rows that are valid points, but look like slips in the data. */
final class RowDoubts {
  /** The sizes, ascending, of what surveys, loggers and netCDF write in place of a value. */
  private static final double[] CODES = {
    99,
    99.9,
    99.99,
    999,
    999.25,
    999.9,
    999.99,
    9999,
    9999.9,
    32767,
    32768,
    99999,
    999999,
    1e20,
    9.96921e36
  };

  private static final int MOST_NAMES = 5;

  private RowDoubts() {}

  /** The rows are the usable ones, and their names are by their places among those. */
  static List<String> of(
      PointColumns columns, double[][] rows, IntFunction<String> names, Work work) {
    List<Suspicion> found = new ArrayList<>(columns.manifold().format().suspicions(rows));
    if (work.sum(rows.length, 1, (sum, row) -> sum[0] += hasCode(rows[row]) ? 1 : 0)[0] > 0) {
      codes(columns.input(), rows).ifPresent(found::add);
    }
    return found.stream()
        .filter(each -> each.rows().length > 0)
        .map(each -> each.finding() + " in " + named(each.rows(), names) + ". " + each.remedy())
        .toList();
  }

  private static Optional<Suspicion> codes(List<String> columns, double[][] rows) {
    Range[] ranges = new Range[columns.size()];
    Arrays.setAll(ranges, column -> new Range());
    IntStream.Builder candidates = IntStream.builder();
    for (int row = 0; row < rows.length; row++) {
      boolean hasCode = false;
      for (int column = 0; column < ranges.length; column++) {
        hasCode |= !ranges[column].add(rows[row][column]);
      }
      if (hasCode) {
        candidates.add(row);
      }
    }
    int[] coded = candidates.build().filter(row -> firstCode(rows[row], ranges) >= 0).toArray();
    if (coded.length == 0) {
      return Optional.empty();
    }
    int column = firstCode(rows[coded[0]], ranges);
    String value = BigDecimal.valueOf(rows[coded[0]][column]).stripTrailingZeros().toPlainString();
    return Optional.of(
        new Suspicion(
            coded,
            "A value such as %s in column '%s' looks like a code for missing"
                .formatted(value, columns.get(column)),
            "It was taken as a number. If it is a code, empty those cells."));
  }

  private static int firstCode(double[] row, Range[] ranges) {
    return IntStream.range(0, row.length)
        .filter(column -> isCode(row[column]) && ranges[column].excludes(row[column]))
        .findFirst()
        .orElse(-1);
  }

  private static boolean hasCode(double[] row) {
    for (double value : row) {
      if (isCode(value)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCode(double value) {
    return Math.abs(value) >= CODES[0] && Arrays.binarySearch(CODES, Math.abs(value)) >= 0;
  }

  private static String named(int[] rows, IntFunction<String> names) {
    String first = IntStream.of(rows).limit(MOST_NAMES).mapToObj(names).collect(joining(", "));
    return rows.length > MOST_NAMES
        ? first + " and " + Words.count(rows.length - MOST_NAMES, "other row")
        : first;
  }

  /** The values of a column that are no codes. */
  private static final class Range {
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    private int count;

    /** False for a code, which is left out. */
    boolean add(double value) {
      if (isCode(value)) {
        return false;
      }
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
      count++;
      return true;
    }

    /** Any code can be real. 99 often is, as an angle, so it must stand out more. */
    boolean excludes(double code) {
      double extent = Math.max(-least, greatest);
      return count > 1
          && (Math.abs(code) > (Math.abs(code) < 100 ? 10 : 2) * extent
              || (code < -100 && least >= 0));
    }
  }
}
