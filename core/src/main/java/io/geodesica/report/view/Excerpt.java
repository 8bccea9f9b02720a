package io.geodesica.report.view;

import com.google.gson.JsonPrimitive;
import io.geodesica.analysis.CellSink;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.ResultTable;
import io.geodesica.analysis.Table;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** As much of an output table as fits on a page. */
public final class Excerpt implements CellSink {
  private static final int MOST_ROWS = 12;
  private static final int MOST_COORDINATES = 6;

  /** A point of so few columns, such as a pose, is always shown. */
  private static final int MOST_OWN = 7;

  /** How the columns of vectors and further points begin. */
  private static final List<String> VECTORS =
      List.of("Direction (", "Velocity (", "Major axis (", "Minor axis (", "Fisher mean (");

  private final Table input;
  private final BitSet kept;
  private final Map<String, List<@Nullable String>> labels = new HashMap<>();
  private final List<JsonPrimitive> cells = new ArrayList<>();
  private int column;

  private Excerpt(Table input, BitSet kept) {
    this.input = input;
    this.kept = kept;
  }

  /** Whether a column is one of many of a point, or one of a vector's such as "Direction (x)". */
  static Predicate<String> coordinates(List<String> names) {
    Set<String> own = names.size() <= MOST_OWN ? Set.of() : new HashSet<>(names);
    return name -> {
      for (String start : VECTORS) {
        if (name.startsWith(start)) {
          return true;
        }
      }
      return own.contains(name);
    };
  }

  /** The columns of coordinates are left out if there are many. */
  public static Panel of(
      String title, ResultTable table, Table input, Predicate<String> isCoordinate) {
    List<Column> columns = table.layout().columns();
    BitSet kept = new BitSet();
    for (int c = 0; c < columns.size(); c++) {
      kept.set(c, !isCoordinate.test(columns.get(c).name()));
    }
    boolean whole = columns.size() - kept.cardinality() <= MOST_COORDINATES;
    if (whole) {
      kept.set(0, columns.size());
    }
    Excerpt excerpt = new Excerpt(input, kept);
    List<List<JsonPrimitive>> rows =
        IntStream.range(0, Math.min(MOST_ROWS, table.rowCount()))
            .mapToObj(row -> excerpt.cells(table, row))
            .toList();
    String caption =
        (rows.size() < table.rowCount()
                ? "The first %d of %s. "
                    .formatted(MOST_ROWS, Phrases.count(table.rowCount(), "row"))
                : "")
            + (whole ? "" : "The output table has more columns.");
    return new Panel(
        title,
        caption.strip(),
        new Panel.Grid(kept.stream().mapToObj(c -> columns.get(c).name()).toList(), rows));
  }

  private List<JsonPrimitive> cells(ResultTable table, int row) {
    cells.clear();
    column = 0;
    table.writeRow(row, this);
    return List.copyOf(cells);
  }

  @Override
  public void number(double value) {
    if (kept.get(column++)) {
      cells.add(new JsonPrimitive(value));
    }
  }

  @Override
  public void integer(int value) {
    number(value);
  }

  @Override
  public void bool(boolean value) {
    text(value ? "yes" : "no");
  }

  @Override
  public void text(String value) {
    if (kept.get(column++)) {
      cells.add(new JsonPrimitive(Phrases.shortened(value)));
    }
  }

  @Override
  public void copy(int inputRow, String inputColumn) {
    String label = labels.computeIfAbsent(inputColumn, input::labels).get(inputRow);
    text(label == null ? "" : label);
  }

  @Override
  public void missing() {
    text("");
  }
}
