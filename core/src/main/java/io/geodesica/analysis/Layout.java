package io.geodesica.analysis;

import java.util.List;

/**
 * The shape of an output table, known before the analysis runs.
 *
 * @param name the table's name, such as {@code scores}
 * @param appended whether the table is the input, row for row, with these columns added
 * @param columns the new columns, whose names are distinct, also from the input's if appended
 */
public record Layout(String name, boolean appended, List<Column> columns) {
  public Layout {
    columns = List.copyOf(columns);
  }
}
