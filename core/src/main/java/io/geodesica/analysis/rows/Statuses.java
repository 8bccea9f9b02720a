package io.geodesica.analysis.rows;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.ResultTable;
import io.geodesica.analysis.RowFault;
import io.geodesica.analysis.Table;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.RowWriter;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which rows of a table give no result, and why. Threads may reject different rows at once. */
public final class Statuses {
  public static final String OK = "OK";

  private final Table table;
  private final UnusableRows policy;
  private final @Nullable String[] reasons;
  private final AtomicInteger rejections = new AtomicInteger();

  // Only the first unusable row is ever pointed at, so only its column is kept.
  private int blamedRow = Integer.MAX_VALUE;
  private @Nullable String blamedColumn;

  public Statuses(Table table, UnusableRows policy) {
    this.table = table;
    this.policy = policy;
    this.reasons = new String[table.rowCount()];
  }

  public boolean isUsable(int row) {
    return reasons[row] == null;
  }

  public IntStream usable() {
    return Arrays.stream(usableRows());
  }

  /** A plain loop, since a filtered stream of a million rows takes as long as their Logs. */
  public int[] usableRows() {
    int[] rows = new int[usableCount()];
    for (int row = 0, next = 0; next < rows.length; row++) {
      if (isUsable(row)) {
        rows[next++] = row;
      }
    }
    return rows;
  }

  public int usableCount() {
    return reasons.length - rejections.get();
  }

  /** The text of the Status column. */
  public String of(int row) {
    String reason = reasons[row];
    return reason == null ? OK : reason;
  }

  /** Notes a row's first fault; {@link #enforce} then applies the user's choice. */
  public void reject(int row, String reason) {
    if (isUsable(row)) {
      reasons[row] = reason;
      rejections.incrementAndGet();
    }
  }

  /** The same for a fault in a cell. Only the thread that runs the analysis reads cells. */
  public void reject(int row, String column, String reason) {
    if (isUsable(row) && row < blamedRow) {
      blamedRow = row;
      blamedColumn = column;
    }
    reject(row, reason);
  }

  /** Runs the action on each usable row, and rejects those for which the geometry fails. */
  public void forEachUsable(Work work, IntConsumer action) {
    work.forEach(
        reasons.length,
        row -> {
          try {
            if (isUsable(row)) {
              action.accept(row);
            }
          } catch (GeometryException e) {
            reject(row, e.reason());
          }
        });
  }

  /** Fails at the first unusable row, if the user chose that. */
  public void enforce() {
    if (policy == UnusableRows.FAIL && rejections.get() > 0) {
      throw new BadInputException(
          "Cannot use " + first() + ". Correct it, or choose to leave out unusable rows.",
          firstFault());
    }
  }

  /** Fails if the table has rows and none is usable. */
  public void requireSome(String advice) {
    requireSome(advice, "");
  }

  public void requireSome(String advice, String alternative) {
    tally().requireSome(advice, alternative, firstFault());
  }

  /** The one warning that counts the unusable rows. */
  public Optional<String> warning() {
    enforce();
    return tally().warning();
  }

  public Tally tally() {
    int count = rejections.get();
    return new Tally(reasons.length, count, count == 0 ? null : first());
  }

  /**
   * The input with results and a status for each row.
   *
   * @param results writes a usable row's new cells, all but the last
   */
  public ResultTable table(Layout layout, RowWriter results) {
    return table(layout, results, this::of);
  }

  /** The same with another text for the status. */
  public ResultTable table(Layout layout, RowWriter results, IntFunction<String> status) {
    return new ResultTable(
        layout,
        reasons.length,
        (sink, row) -> {
          if (isUsable(row)) {
            results.write(sink, row);
          } else {
            Cells.missing(sink, layout.columns().size() - 1);
          }
          sink.text(status.apply(row));
        });
  }

  /** Null while all rows are usable. */
  public @Nullable RowFault firstFault() {
    if (rejections.get() == 0) {
      return null;
    }
    int row = firstRow();
    return new RowFault(table, row, row == blamedRow ? blamedColumn : null, of(row));
  }

  private int firstRow() {
    return IntStream.range(0, reasons.length).filter(i -> !isUsable(i)).findFirst().orElseThrow();
  }

  private String first() {
    int row = firstRow();
    return table.rowName(row) + ": " + Words.midSentence(of(row));
  }
}
