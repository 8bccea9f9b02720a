package io.geodesica.analysis;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The cause of a {@link io.geodesica.BadInputException} that a row brings about, for a host that
 * can point at rows. Its message is the row's Status.
 */
public final class RowFault extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Table table;
  private final int row;
  private final @Nullable String column;

  public RowFault(Table table, int row, @Nullable String column, String status) {
    super(status, null, false, false);
    this.table = table;
    this.row = row;
    this.column = column;
  }

  /** The table or chunk, as the host passed it. */
  public Table table() {
    return table;
  }

  /** The row's index in that table, from 0. */
  public int row() {
    return row;
  }

  /** The column at fault, or the first of several. Empty if the row's cells are in order. */
  public Optional<String> column() {
    return Optional.ofNullable(column);
  }
}
