package io.geodesica.analysis;

import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Rows that keep a part of their result, such as a geodesic up to the edge of the domain. Threads
 * may note different rows at once.
 */
final class Shortfalls {
  private final Table table;
  private final Statuses statuses;
  private final UnusableRows policy;
  private final @Nullable String[] reasons;

  Shortfalls(Table table, Statuses statuses, UnusableRows policy) {
    this.table = table;
    this.statuses = statuses;
    this.policy = policy;
    this.reasons = new String[table.rowCount()];
  }

  /** Notes why a row's result is incomplete. For a user who chose to fail, that is a failure. */
  void note(int row, String reason) {
    reasons[row] = reason;
    if (policy == UnusableRows.FAIL) {
      statuses.reject(row, reason);
    }
  }

  boolean isComplete(int row) {
    return statuses.isUsable(row) && reasons[row] == null;
  }

  /** The text of the Status column. */
  String status(int row) {
    String reason = reasons[row];
    return reason != null && statuses.isUsable(row) ? reason : statuses.of(row);
  }

  /** As {@link Statuses#table}, with these reasons in the Status column too. */
  ResultTable table(Layout layout, ObjIntConsumer<CellSink> results) {
    return statuses.table(layout, results, this::status);
  }

  Optional<String> warning() {
    int[] rows = statuses.usable().filter(row -> reasons[row] != null).toArray();
    return rows.length == 0
        ? Optional.empty()
        : Optional.of(
            "The result is incomplete for %s, whose Status gives the reason. The first is %s: %s."
                .formatted(
                    Words.count(rows.length, "row"),
                    table.rowName(rows[0]),
                    Words.midSentence(status(rows[0]))));
  }
}
