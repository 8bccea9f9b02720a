package io.geodesica.cli.files;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A CSV file in memory. {@link CsvParser} makes it. */
public final class CsvTable implements Table {
  private final Path file;
  private final Map<String, CsvColumn> cells;
  private final int[] lineNumbers;
  private final char separator;
  private final @Nullable Character givenMark;

  CsvTable(
      Path file,
      Map<String, CsvColumn> cells,
      int[] lineNumbers,
      char separator,
      @Nullable Character givenMark) {
    this.file = file;
    this.cells = cells;
    this.lineNumbers = lineNumbers;
    this.separator = separator;
    this.givenMark = givenMark;
  }

  @Override
  public List<Column> columns() {
    // Without rows, the user should hear of that rather than of columns that are not numeric.
    return cells.entrySet().stream()
        .map(
            e ->
                new Column(
                    e.getKey(),
                    e.getValue().isNumeric() || rowCount() == 0
                        ? Column.Type.NUMBER
                        : Column.Type.TEXT))
        .toList();
  }

  @Override
  public int rowCount() {
    return lineNumbers.length;
  }

  @Override
  public String rowName(int row) {
    return "line " + lineNumbers[row];
  }

  @Override
  public double[][] numbers(List<String> columns) {
    double[][] rows = new double[rowCount()][columns.size()];
    for (int c = 0; c < columns.size(); c++) {
      CsvColumn column = column(columns.get(c));
      char mark = decimalMark(column);
      for (int row = 0; row < rows.length; row++) {
        rows[row][c] =
            column.isAmbiguous(row) ? resolve(columns.get(c), row, mark) : column.value(row);
      }
    }
    return rows;
  }

  @Override
  @SuppressWarnings("NullAway") // Java 17 hides the nullable element type in class files.
  public List<@Nullable String> labels(String name) {
    CsvColumn column = column(name);
    List<@Nullable String> labels = new ArrayList<>(rowCount());
    for (int row = 0; row < rowCount(); row++) {
      String cell = Cells.strip(column.written(row));
      // Among words, NA may well be Namibia.
      boolean missing = column.isNumeric() ? Cells.isMissing(cell) : cell.isEmpty();
      labels.add(missing ? null : cell);
    }
    return labels;
  }

  CsvColumn column(String name) {
    return Objects.requireNonNull(cells.get(name), name);
  }

  /** The mark that the column's own numbers show, else the file's, else the separator's custom. */
  private char decimalMark(CsvColumn column) {
    if (givenMark != null) {
      return givenMark;
    }
    long lead = column.pointsOverCommas();
    if (lead == 0) {
      lead =
          cells.values().stream()
              .filter(CsvColumn::isNumeric)
              .mapToLong(CsvColumn::pointsOverCommas)
              .sum();
    }
    return lead < 0 || (lead == 0 && separator == ';') ? ',' : '.';
  }

  /** A wrong guess would be off by a factor of 1000, so grouping is only read when told. */
  private double resolve(String name, int row, char mark) {
    String cell = Cells.strip(column(name).written(row));
    if (givenMark == null && Cells.decimalMark(cell) != mark) {
      throw new BadInputException(
          "%s, %s, column '%s': %s could have decimals or thousands. Give --decimal-mark '.' or --decimal-mark ','."
              .formatted(file, rowName(row), name, cell));
    }
    return Cells.number(cell, mark);
  }
}
