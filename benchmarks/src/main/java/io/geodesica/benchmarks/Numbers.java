package io.geodesica.benchmarks;

import static java.util.stream.Collectors.joining;

import io.geodesica.analysis.Column;
import io.geodesica.analysis.Table;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table of numbers alone. */
@SuppressWarnings("ArrayRecordComponent")
record Numbers(List<String> names, double[][] rows) implements Table {
  /** The last so many columns of a plain CSV file. */
  static Numbers read(Path file, int width) throws IOException {
    List<List<String>> lines =
        Files.readAllLines(file).stream()
            .map(line -> List.of(line.split(",", -1)))
            .map(cells -> cells.subList(cells.size() - width, cells.size()))
            .toList();
    double[][] rows =
        lines.stream()
            .skip(1)
            .map(cells -> cells.stream().mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    return new Numbers(lines.get(0), rows);
  }

  void write(Path file) throws IOException {
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write(String.join(",", names) + "\n");
      for (double[] row : rows) {
        out.write(Arrays.stream(row).mapToObj(Double::toString).collect(joining(",", "", "\n")));
      }
    }
  }

  @Override
  public List<Column> columns() {
    return names.stream().map(name -> new Column(name, Column.Type.NUMBER)).toList();
  }

  @Override
  public int rowCount() {
    return rows.length;
  }

  @Override
  public String rowName(int row) {
    return "row " + (row + 1);
  }

  @Override
  public double[][] numbers(List<String> columns) {
    int[] places = columns.stream().mapToInt(names::indexOf).toArray();
    double[][] cells = new double[rows.length][places.length];
    for (int row = 0; row < rows.length; row++) {
      for (int i = 0; i < places.length; i++) {
        cells[row][i] = rows[row][places[i]];
      }
    }
    return cells;
  }

  @Override
  @SuppressWarnings("NullAway") // Java 17 hides the nullable element type in class files.
  public List<@Nullable String> labels(String column) {
    int place = names.indexOf(column);
    return Arrays.stream(rows).<@Nullable String>map(row -> Double.toString(row[place])).toList();
  }
}
