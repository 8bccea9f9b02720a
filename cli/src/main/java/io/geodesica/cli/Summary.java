package io.geodesica.cli;

import io.geodesica.analysis.Column;
import io.geodesica.analysis.ResultTable;
import io.geodesica.cli.files.CsvTable;
import io.geodesica.cli.files.ResultWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The top left corner of a result for a person to read, turned so that columns become lines. */
final class Summary {
  private static final int MOST_ROWS = 4;
  private static final int MOST_COLUMNS = 16;

  private Summary() {}

  /** Empty for a table that has a row for each input row. */
  static String of(ResultTable table, CsvTable input) {
    if (table.layout().appended()) {
      return "";
    }
    List<Column> columns = table.layout().columns().stream().limit(MOST_COLUMNS).toList();
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < Math.min(MOST_ROWS, table.rowCount()); row++) {
      rows.add(ResultWriter.row(table, input, row));
    }
    int nameWidth = columns.stream().mapToInt(column -> column.name().length()).max().orElse(1);
    StringBuilder text = new StringBuilder();
    for (int c = 0; c < columns.size(); c++) {
      text.append(String.format("%-" + nameWidth + "s", printable(columns.get(c).name())));
      for (List<String> row : rows) {
        text.append(String.format(" %14s", rounded(row.get(c), columns.get(c))));
      }
      text.append(System.lineSeparator());
    }
    if (rows.size() < table.rowCount() || columns.size() < table.layout().columns().size()) {
      text.append(String.format("(and more in the file)%n"));
    }
    return text.toString();
  }

  private static String rounded(String cell, Column column) {
    return column.type() == Column.Type.NUMBER && !cell.isEmpty()
        ? String.format(Locale.ROOT, "%.7g", Double.parseDouble(cell))
        : printable(cell);
  }

  /** A label must not steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
