package io.geodesica.cli;

import io.geodesica.analysis.Column;
import io.geodesica.analysis.ResultTable;
import io.geodesica.cli.files.CsvTable;
import io.geodesica.cli.files.ResultWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The top left corner of a result for a person to read, turned so that columns become lines. */
final class Summary {
  private static final int MOST_ROWS = 4;
  private static final int MOST_COLUMNS = 16;

  private Summary() {}

  /** Empty for a table that has a row for each input row. */
  static String of(ResultTable table, List<String> coordinates, CsvTable input) {
    if (table.layout().appended()) {
      return "";
    }
    List<Column> all = table.layout().columns();
    List<Integer> places = shown(all, new HashSet<>(coordinates));
    List<Column> columns = places.stream().map(all::get).toList();
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < Math.min(MOST_ROWS, table.rowCount()); row++) {
      rows.add(places.stream().map(ResultWriter.row(table, input, row)::get).toList());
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
    if (rows.size() < table.rowCount() || columns.size() < all.size()) {
      text.append(String.format("(and more in the file)%n"));
    }
    return text.toString();
  }

  /** The columns' places. If they are too many, coordinates give way to the figures. */
  private static List<Integer> shown(List<Column> columns, Set<String> coordinates) {
    List<Integer> figures = new ArrayList<>();
    List<Integer> others = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      boolean givesWay =
          columns.size() > MOST_COLUMNS && isCoordinate(columns.get(c).name(), coordinates);
      (givesWay ? others : figures).add(c);
    }
    return Stream.concat(figures.stream(), others.stream()).limit(MOST_COLUMNS).toList();
  }

  /** Of a point, or of a vector, as "Direction (x)" is. */
  private static boolean isCoordinate(String name, Set<String> coordinates) {
    int bracket = name.indexOf(" (");
    return coordinates.contains(name)
        || (bracket > 0
            && name.endsWith(")")
            && coordinates.contains(name.substring(bracket + 2, name.length() - 1)));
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
