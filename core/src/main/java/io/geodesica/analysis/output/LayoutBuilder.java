package io.geodesica.analysis.output;

import io.geodesica.analysis.Column;
import io.geodesica.analysis.Layout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects an output table's columns. A name that is taken gets a suffix, as in "Status (#1)". */
public final class LayoutBuilder {
  private final String name;
  private final Layout.Rows rows;
  private final Map<String, String> renamed = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final List<Column> columns = new ArrayList<>();

  private LayoutBuilder(String name, Layout.Rows rows, List<Column> input) {
    this.name = name;
    this.rows = rows;
    input.forEach(column -> taken.add(column.name()));
  }

  public static LayoutBuilder table(String name) {
    return new LayoutBuilder(name, Layout.Rows.OWN, List.of());
  }

  /** The input, row for row, with more columns. */
  public static LayoutBuilder appendedTo(List<Column> input, String name) {
    return new LayoutBuilder(name, Layout.Rows.INPUT, input);
  }

  /** A row for each of the input's, without its columns. */
  public static LayoutBuilder besideInput(String name) {
    return new LayoutBuilder(name, Layout.Rows.BESIDE_INPUT, List.of());
  }

  public static LayoutBuilder appendedToSecond(List<Column> second, String name) {
    return new LayoutBuilder(name, Layout.Rows.SECOND_INPUT, second);
  }

  public LayoutBuilder add(String wanted, Column.Type type) {
    columns.add(new Column(take(wanted), type));
    return this;
  }

  /** Numbers under just these names. An input column with one becomes "Title (name)". */
  public LayoutBuilder displacing(List<String> names, String title) {
    for (String wanted : names) {
      if (!taken.add(wanted)) {
        renamed.put(wanted, take(title + " (" + wanted + ")"));
      }
      columns.add(new Column(wanted, Column.Type.NUMBER));
    }
    return this;
  }

  public LayoutBuilder numbers(List<String> names) {
    names.forEach(wanted -> add(wanted, Column.Type.NUMBER));
    return this;
  }

  public LayoutBuilder numbers(String... names) {
    return numbers(List.of(names));
  }

  /** The last column of a table that has a result for each row. */
  public LayoutBuilder status() {
    return add("Status", Column.Type.TEXT);
  }

  public Layout build() {
    return new Layout(name, rows, renamed, columns);
  }

  private String take(String wanted) {
    String free = wanted;
    for (int i = 1; !taken.add(free); i++) {
      free = wanted + " (#" + i + ")";
    }
    return free;
  }

  /** The columns that tell from which input row a result stems. See {@link Cells#inputRow}. */
  public LayoutBuilder inputRow() {
    return add("Row", Column.Type.INTEGER).add("Input row ID", Column.Type.TEXT);
  }
}
