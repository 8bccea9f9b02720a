package io.geodesica.cli.files;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The rows of a {@link CsvFile} in memory, or a run of them. */
public final class CsvTable implements Table {
  /** The input of a command that reads none. */
  public static final CsvTable NONE =
      new CsvTable(new Schema(Path.of(""), Map.of(), false), List.of(), new int[0]);

  private final Schema schema;
  private final List<CsvColumn> cells;
  private final int rowCount;
  private final IntFunction<String> rowNames;

  CsvTable(Schema schema, List<CsvColumn> cells, int[] lineNumbers) {
    this(schema, cells, lineNumbers.length, row -> "line " + lineNumbers[row]);
  }

  CsvTable(Schema schema, List<CsvColumn> cells, int rowCount, IntFunction<String> rowNames) {
    this.schema = schema;
    this.cells = cells;
    this.rowCount = rowCount;
    this.rowNames = rowNames;
  }

  @Override
  public List<Column> columns() {
    return schema.columns();
  }

  @Override
  public int rowCount() {
    return rowCount;
  }

  @Override
  public String rowName(int row) {
    return rowNames.apply(row);
  }

  @Override
  public double[][] numbers(List<String> names) {
    CsvColumn[] columns = names.stream().map(this::column).toArray(CsvColumn[]::new);
    double[][] rows = new double[rowCount()][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = new double[columns.length];
      for (int c = 0; c < columns.length; c++) {
        rows[row][c] =
            columns[c].isAmbiguous(row) ? resolve(names.get(c), row) : columns[c].value(row);
      }
    }
    return rows;
  }

  @Override
  @SuppressWarnings("NullAway") // Java 17 hides the nullable element type in class files.
  public List<@Nullable String> labels(String name) {
    CsvColumn column = column(name);
    boolean numeric = schema.field(name).column().isNumeric();
    List<@Nullable String> labels = new ArrayList<>(rowCount());
    Map<Double, String> spellings = new HashMap<>();
    for (int row = 0; row < rowCount(); row++) {
      String cell = Cells.strip(column.written(row));
      // Among words, NA may well be Namibia.
      boolean missing = numeric ? Cells.isMissing(cell) : cell.isEmpty();
      double number = numeric ? certainNumber(name, row, Cells.plain(cell)) : Double.NaN;
      // Equal numbers share their first spelling. Adding 0 makes -0 one of them.
      String label =
          Double.isNaN(number) ? cell : spellings.computeIfAbsent(number + 0.0, n -> cell);
      labels.add(missing ? null : label);
    }
    return labels;
  }

  /** Whether the file gave no column a name. */
  public boolean isNameless() {
    return !columns().isEmpty()
        && schema.fields().values().stream().allMatch(Schema.Field::isUnnamed);
  }

  Schema.Field field(String name) {
    return schema.field(name);
  }

  boolean markIsGiven() {
    return schema.markIsGiven();
  }

  CsvColumn column(String name) {
    return cells.get(schema.field(name).place());
  }

  /** NaN where the mark is in doubt, or where long identifiers could round to one number. */
  private double certainNumber(String name, int row, String cell) {
    char mark = schema.field(name).decimalMark();
    boolean ambiguous = column(name).isAmbiguous(row);
    if (ambiguous && !schema.markIsGiven() && Cells.decimalMark(cell) != mark) {
      return Double.NaN;
    }
    double number = ambiguous ? Cells.number(cell, mark) : column(name).value(row);
    return Math.abs(number) < 0x1p53 ? number : Double.NaN;
  }

  /** A wrong guess would be off by a factor of 1000, so grouping is only read when told. */
  private double resolve(String name, int row) {
    String cell = Cells.plain(Cells.strip(column(name).written(row)));
    char mark = schema.field(name).decimalMark();
    if (!schema.markIsGiven() && Cells.decimalMark(cell) != mark) {
      throw new BadInputException(
          "%s, %s, column '%s': %s could have decimals or thousands. Give --decimal-mark '.' or --decimal-mark ','."
              .formatted(schema.file(), rowName(row), name, cell));
    }
    return Cells.number(cell, mark);
  }
}
