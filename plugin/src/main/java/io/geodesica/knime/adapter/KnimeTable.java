package io.geodesica.knime.adapter;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;

/**
 * A KNIME table as an analysis reads it. KNIME reads rows in order, so each request is one pass.
 */
final class KnimeTable implements Table {
  private final DataTableSpec spec;
  private final long size;
  private final Consumer<Consumer<DataRow>> pass;
  private final Map<String, List<DataCell>> cells = new HashMap<>();
  private @Nullable List<RowKey> keys;

  private KnimeTable(DataTableSpec spec, long size, Consumer<Consumer<DataRow>> pass) {
    this.spec = spec;
    this.size = size;
    this.pass = pass;
  }

  static KnimeTable of(BufferedDataTable table, Host host) {
    return new KnimeTable(
        table.getDataTableSpec(), table.size(), action -> forEach(table, host, action));
  }

  /** Rows that are held in memory. */
  static KnimeTable of(DataTableSpec spec, List<DataRow> rows) {
    return new KnimeTable(spec, rows.size(), rows::forEach);
  }

  static void forEach(BufferedDataTable table, Host host, Consumer<DataRow> action) {
    try (CloseableRowIterator rows = table.iterator()) {
      while (rows.hasNext()) {
        if (host.isCancelled()) {
          throw new CancellationException();
        }
        action.accept(rows.next());
      }
    }
  }

  DataTableSpec spec() {
    return spec;
  }

  @Override
  public List<Column> columns() {
    return TableSpecs.columns(spec);
  }

  @Override
  public int rowCount() {
    if (size > Integer.MAX_VALUE) {
      throw new BadInputException(
          "The table has " + size + " rows, too many to analyse at once. Use a sample.");
    }
    return (int) size;
  }

  @Override
  public String rowName(int row) {
    return "row '" + rowId(row) + "'";
  }

  @Override
  public String rowId(int row) {
    return key(row).getString();
  }

  @Override
  public double[][] numbers(List<String> columns) {
    int[] indices = columns.stream().mapToInt(spec::findColumnIndex).toArray();
    return map(row -> numbers(row, indices)).toArray(double[][]::new);
  }

  private static double[] numbers(DataRow row, int[] indices) {
    double[] numbers = new double[indices.length];
    for (int i = 0; i < indices.length; i++) {
      numbers[i] =
          row.getCell(indices[i]) instanceof DoubleValue cell ? cell.getDoubleValue() : Double.NaN;
    }
    return numbers;
  }

  @Override
  @SuppressWarnings("NullAway") // Java 17 does not read type annotations from another module.
  public List<@Nullable String> labels(String column) {
    List<@Nullable String> labels = new ArrayList<>();
    for (DataCell cell : cells(column)) {
      labels.add(cell.isMissing() ? null : cell.toString());
    }
    return labels;
  }

  RowKey key(int row) {
    if (keys == null) {
      keys = map(DataRow::getKey);
    }
    return keys.get(row);
  }

  List<DataCell> cells(String column) {
    return cells.computeIfAbsent(
        column,
        name -> {
          int index = spec.findColumnIndex(name);
          return map(row -> row.getCell(index));
        });
  }

  private <T> List<T> map(Function<DataRow, T> read) {
    List<T> values = new ArrayList<>(rowCount());
    // Nearly every result needs the keys, so they come with the first pass and save one.
    List<RowKey> found = keys == null ? new ArrayList<>(rowCount()) : null;
    pass.accept(
        row -> {
          values.add(read.apply(row));
          if (found != null) {
            found.add(row.getKey());
          }
        });
    keys = found == null ? keys : found;
    return values;
  }
}
