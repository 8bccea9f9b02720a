package io.geodesica.analysis;

import java.util.List;
import java.util.Map;

/**
 * The shape of an output table, known before the analysis runs.
 *
 * @param name the table's name, such as {@code scores}
 * @param renamed the new names of those of the input's columns that make way for a result
 * @param columns the new columns, whose names are distinct, also from the input's if appended
 */
public record Layout(String name, Rows rows, Map<String, String> renamed, List<Column> columns) {
  /** Where a table's rows come from. */
  public enum Rows {
    /** The table has rows of its own, and no other columns than those listed. */
    OWN,
    /** The table is the input, row for row, with the listed columns added. */
    INPUT,
    /** The same for the second table, which is among the analysis' settings. */
    SECOND_INPUT,
    /** The table has a row for each of the input's, but only the listed columns. */
    BESIDE_INPUT
  }

  public Layout {
    renamed = Map.copyOf(renamed);
    columns = List.copyOf(columns);
  }

  public boolean appended() {
    return rows == Rows.INPUT || rows == Rows.SECOND_INPUT;
  }
}
