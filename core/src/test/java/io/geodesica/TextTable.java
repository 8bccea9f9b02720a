package io.geodesica;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.geodesica.analysis.Column;
import io.geodesica.analysis.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An input table from plain comma-separated text. An empty cell is missing. */
public record TextTable(List<String> header, List<List<String>> rows) implements Table {
  public static TextTable of(String text) {
    List<List<String>> lines = text.lines().map(line -> List.of(line.split(",", -1))).toList();
    return new TextTable(lines.get(0), lines.subList(1, lines.size()));
  }

  public static TextTable of(String header, double[]... rows) {
    return of(
        Arrays.stream(rows)
            .map(row -> Arrays.stream(row).mapToObj(Double::toString).collect(joining(",")))
            .collect(joining("\n", header + "\n", "")));
  }

  /** A file of other people's measurements, which lie beside the project; skips the test if not. */
  public static TextTable measured(String name) {
    Path file = Path.of("../../shared/data", name + ".csv");
    assumeTrue(Files.exists(file), "The measured data are not in ../shared/data");
    try {
      return of(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<Column> columns() {
    return header.stream()
        .map(name -> new Column(name, isNumeric(name) ? Column.Type.NUMBER : Column.Type.TEXT))
        .toList();
  }

  @Override
  public int rowCount() {
    return rows.size();
  }

  @Override
  public String rowName(int row) {
    return "row " + (row + 1);
  }

  @Override
  public double[][] numbers(List<String> columns) {
    int[] places = columns.stream().mapToInt(header::indexOf).toArray();
    return rows.stream()
        .map(row -> IntStream.of(places).mapToDouble(i -> number(row.get(i))).toArray())
        .toArray(double[][]::new);
  }

  /** All columns as numbers. */
  public double[][] numbers() {
    return numbers(header);
  }

  @Override
  public List<String> labels(String column) {
    int place = header.indexOf(column);
    return rows.stream().map(row -> row.get(place).isEmpty() ? null : row.get(place)).toList();
  }

  private boolean isNumeric(String column) {
    return labels(column).stream()
        .allMatch(cell -> cell == null || cell.matches("NA|NaN|-?Infinity|[-+.\\d][-+.\\deE]*"));
  }

  private static double number(String cell) {
    return cell.isEmpty() || cell.equals("NA") ? Double.NaN : Double.parseDouble(cell);
  }
}
