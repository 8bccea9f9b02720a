package io.geodesica.analysis.series;

import io.geodesica.analysis.Table;
import io.geodesica.analysis.rows.Statuses;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table that make one time series. They need not be adjacent.
 *
 * @param name as a message gives it, such as "series '7'"
 */
@SuppressWarnings("ArrayRecordComponent")
public record Series(String name, int[] rows) {
  /**
   * A table's series, in the order of their first rows. Rows that belong to none are rejected.
   *
   * @param column whose equal cells make a series; null if the table is one
   */
  public static List<Series> in(Table table, @Nullable String column, Statuses statuses) {
    if (column == null) {
      return table.rowCount() == 0
          ? List.of()
          : List.of(new Series("the series", IntStream.range(0, table.rowCount()).toArray()));
    }
    Map<String, IntStream.Builder> members = new LinkedHashMap<>();
    int row = 0;
    for (String label : table.labels(column)) {
      if (label == null) {
        statuses.reject(row, column, "No series in column '" + column + "'");
      } else {
        members.computeIfAbsent(label, unused -> IntStream.builder()).add(row);
      }
      row++;
    }
    return members.entrySet().stream()
        .map(
            each -> new Series("series '" + each.getKey() + "'", each.getValue().build().toArray()))
        .toList();
  }

  /** The first series within which a column is not constant. */
  public static Optional<Series> firstVarying(List<Series> all, Table table, String column) {
    List<@Nullable String> cells = table.labels(column);
    return all.stream()
        .filter(
            series ->
                Arrays.stream(series.rows)
                    .anyMatch(row -> !Objects.equals(cells.get(row), cells.get(series.rows[0]))))
        .findFirst();
  }
}
