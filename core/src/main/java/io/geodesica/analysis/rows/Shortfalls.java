package io.geodesica.analysis.rows;

import io.geodesica.analysis.Layout;
import io.geodesica.analysis.ResultTable;
import io.geodesica.analysis.Table;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.RowWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Rows that keep a part of their result, such as a geodesic up to the edge of the domain. Threads
 * may note different rows at once.
 */
public final class Shortfalls {
  private final Table table;
  private final Statuses statuses;
  private final UnusableRows policy;
  private final @Nullable String[] reasons;

  public Shortfalls(Table table, Statuses statuses, UnusableRows policy) {
    this.table = table;
    this.statuses = statuses;
    this.policy = policy;
    this.reasons = new String[table.rowCount()];
  }

  /** Notes why a row's result is incomplete. For a user who chose to fail, that is a failure. */
  public void note(int row, String reason) {
    reasons[row] = reason;
    if (policy == UnusableRows.FAIL) {
      statuses.reject(row, reason);
    }
  }

  public boolean isComplete(int row) {
    return statuses.isUsable(row) && reasons[row] == null;
  }

  /** The text of the Status column. */
  public String status(int row) {
    String reason = reasons[row];
    return reason != null && statuses.isUsable(row) ? reason : statuses.of(row);
  }

  /** As {@link Statuses#table}, with these reasons in the Status column too. */
  public ResultTable table(Layout layout, RowWriter results) {
    return statuses.table(layout, results, this::status);
  }

  public Optional<String> warning() {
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
