package io.geodesica.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects an output table's columns. A name that is taken gets a suffix, as in "Status (#1)". */
final class LayoutBuilder {
  private final String name;
  private final boolean appended;
  private final Set<String> taken = new HashSet<>();
  private final List<Column> columns = new ArrayList<>();

  private LayoutBuilder(String name, boolean appended) {
    this.name = name;
    this.appended = appended;
  }

  static LayoutBuilder table(String name) {
    return new LayoutBuilder(name, false);
  }

  /** The input, row for row, with more columns. */
  static LayoutBuilder appendedTo(List<Column> input, String name) {
    LayoutBuilder builder = new LayoutBuilder(name, true);
    input.forEach(column -> builder.taken.add(column.name()));
    return builder;
  }

  LayoutBuilder add(String wanted, Column.Type type) {
    String free = wanted;
    for (int i = 1; !taken.add(free); i++) {
      free = wanted + " (#" + i + ")";
    }
    columns.add(new Column(free, type));
    return this;
  }

  LayoutBuilder numbers(List<String> names) {
    names.forEach(wanted -> add(wanted, Column.Type.NUMBER));
    return this;
  }

  LayoutBuilder numbers(String... names) {
    return numbers(List.of(names));
  }

  /** The last column of a table that has a result for each row. */
  LayoutBuilder status() {
    return add("Status", Column.Type.TEXT);
  }

  Layout build() {
    return new Layout(name, appended, columns);
  }
}
