package io.geodesica.analysis;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An input table, as the host holds it. Only the thread that runs the analysis reads it. */
public interface Table {
  /** No columns and no rows: the input of an analysis that reads none. */
  static Table empty() {
    return new EmptyTable();
  }

  /** The columns, whose names are distinct. */
  List<Column> columns();

  int rowCount();

  /** How a message names the row with this index from 0, such as "row 'Row7'" or "line 9". */
  String rowName(int row);

  /** The row's ID in a host whose rows have one, and else its name. */
  default String rowId(int row) {
    return rowName(row);
  }

  /**
   * The cells of these numeric columns, as a new array for each row. NaN stands for a cell that is
   * missing or no number.
   */
  double[][] numbers(List<String> columns);

  /**
   * The Status of a row for which {@link #numbers} gave NaN in this column, if the host can tell
   * more than that there is no number.
   */
  default Optional<String> fault(int row, String column) {
    return Optional.empty();
  }

  /**
   * The cells of any column as text, and null where one is missing. Groups are made of equal texts,
   * so cells that differ must not share one.
   */
  List<@Nullable String> labels(String column);
}
