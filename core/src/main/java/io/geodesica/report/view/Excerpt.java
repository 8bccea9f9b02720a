package io.geodesica.report.view;

import com.google.gson.JsonPrimitive;
import io.geodesica.analysis.CellSink;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.ResultTable;
import io.geodesica.analysis.Table;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** As much of an output table as fits on a page. */
public final class Excerpt implements CellSink {
  private static final int MOST_ROWS = 12;
  private static final int MOST_COORDINATES = 6;

  private final Table input;
  private final Map<String, List<@Nullable String>> labels = new HashMap<>();
  private final List<JsonPrimitive> cells = new ArrayList<>();

  private Excerpt(Table input) {
    this.input = input;
  }

  /** The columns of coordinates are left out if there are many. */
  public static Panel of(
      String title, ResultTable table, Table input, Predicate<String> isCoordinate) {
    List<String> names = table.layout().columns().stream().map(Column::name).toList();
    boolean whole = names.stream().filter(isCoordinate).count() <= MOST_COORDINATES;
    List<Integer> kept =
        IntStream.range(0, names.size())
            .filter(c -> whole || !isCoordinate.test(names.get(c)))
            .boxed()
            .toList();
    Excerpt excerpt = new Excerpt(input);
    List<List<JsonPrimitive>> rows = new ArrayList<>();
    for (int row = 0; row < Math.min(MOST_ROWS, table.rowCount()); row++) {
      excerpt.cells.clear();
      table.writeRow(row, excerpt);
      rows.add(kept.stream().map(excerpt.cells::get).toList());
    }
    String caption =
        (rows.size() < table.rowCount()
                ? "The first %d of %s. "
                    .formatted(MOST_ROWS, Phrases.count(table.rowCount(), "row"))
                : "")
            + (whole ? "" : "The output table also has the coordinates.");
    return new Panel(
        title, caption.strip(), new Panel.Grid(kept.stream().map(names::get).toList(), rows));
  }

  @Override
  public void number(double value) {
    cells.add(new JsonPrimitive(value));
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
    cells.add(new JsonPrimitive(Phrases.shortened(value)));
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
