package io.geodesica.knime.adapter;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.RowFault;
import io.geodesica.analysis.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.message.Message;

/**
 * A KNIME table as an analysis reads it. KNIME reads rows in order, so each request is one pass.
 */
final class KnimeTable implements Table {
  private final int port;
  private final DataTableSpec spec;
  private final long offset;
  private final long size;
  private final Consumer<Consumer<DataRow>> pass;
  private final Map<String, Element> elements = new LinkedHashMap<>();
  private final Map<ListCell, String> faults = new HashMap<>();
  private final Map<String, List<DataCell>> cells = new HashMap<>();
  private @Nullable List<RowKey> keys;

  /** Where a numeric column's cells are: in a column of the table, and maybe in its lists. */
  private record Element(int column, @Nullable ListColumn list, int position) {}

  private record ListCell(int row, int column) {}

  private KnimeTable(
      int port, DataTableSpec spec, long offset, long size, Consumer<Consumer<DataRow>> pass) {
    this.port = port;
    this.spec = spec;
    this.offset = offset;
    this.size = size;
    this.pass = pass;
  }

  static KnimeTable of(int port, BufferedDataTable table, Host host) {
    return new KnimeTable(
        port, table.getDataTableSpec(), 0, table.size(), action -> forEach(table, host, action));
  }

  static KnimeTable withoutRows(int port, DataTableSpec spec) {
    return new KnimeTable(port, spec, 0, 0, action -> {});
  }

  /** Some of this table's rows, held in memory, of which the first has this index. */
  KnimeTable chunk(List<DataRow> rows, long start) {
    KnimeTable chunk = new KnimeTable(port, spec, start, rows.size(), rows::forEach);
    chunk.elements.putAll(elements);
    return chunk;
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

  /**
   * Lets the analysis read a list's elements as numeric columns.
   *
   * @param order the elements, in the order of the coordinates
   * @return the new columns in that order, named after the list too if their names are taken
   */
  List<String> unpack(ListColumn list, List<String> order) {
    if (order.stream()
        .anyMatch(name -> spec.findColumnIndex(name) >= 0 || elements.containsKey(name))) {
      return unpack(list.qualified(), order.stream().map(list::qualified).toList());
    }
    int column = spec.findColumnIndex(list.name());
    int[] positions = list.positions(order);
    for (int i = 0; i < positions.length; i++) {
      elements.put(order.get(i), new Element(column, list, positions[i]));
    }
    return order;
  }

  @Override
  public List<Column> columns() {
    return Stream.concat(
            TableSpecs.columns(spec).stream(),
            elements.keySet().stream().map(name -> new Column(name, Column.Type.NUMBER)))
        .toList();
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
    Element[] sources = columns.stream().map(this::source).toArray(Element[]::new);
    RowReader<double[]> reader =
        isWholeList(sources)
            ? (row, index) -> list(row, index, sources[0])
            : (row, index) -> numbers(row, index, sources);
    return map(reader).toArray(double[][]::new);
  }

  private static boolean isWholeList(Element[] sources) {
    ListColumn list = sources.length == 0 ? null : sources[0].list;
    return list != null
        && list.elements().size() == sources.length
        && IntStream.range(0, sources.length)
            .allMatch(i -> sources[i].column == sources[0].column && sources[i].position == i);
  }

  private double[] list(DataRow row, int index, Element source) {
    return Objects.requireNonNull(source.list)
        .read(
            row.getCell(source.column),
            fault -> faults.put(new ListCell(index, source.column), fault));
  }

  private Element source(String column) {
    Element element = elements.get(column);
    return element == null ? new Element(spec.findColumnIndex(column), null, 0) : element;
  }

  private double[] numbers(DataRow row, int index, Element[] sources) {
    double[] numbers = new double[sources.length];
    double[] list = numbers;
    for (int i = 0; i < sources.length; i++) {
      Element source = sources[i];
      if (source.list == null) {
        numbers[i] = number(row.getCell(source.column));
        continue;
      }
      if (i == 0 || sources[i - 1].column != source.column) {
        list = list(row, index, source);
      }
      numbers[i] = list[source.position];
    }
    return numbers;
  }

  static double number(DataCell cell) {
    return cell instanceof DoubleValue value ? value.getDoubleValue() : Double.NaN;
  }

  @Override
  public Optional<String> fault(int row, String column) {
    return Optional.ofNullable(faults.get(new ListCell(row, source(column).column)));
  }

  /** A failure that points at a row of this table, and shows it if a cell is at fault. */
  Message message(String summary, RowFault fault) {
    long row = offset + fault.row();
    String status = String.valueOf(fault.getMessage());
    return fault
        .column()
        .map(column -> Message.fromRowIssue(summary, port, row, source(column).column, status))
        .or(() -> Message.builder().withSummary(summary).addRowIssue(port, row, status).build())
        .orElseThrow();
  }

  @Override
  @SuppressWarnings("NullAway") // Java 17 does not read type annotations from another module.
  public List<@Nullable String> labels(String column) {
    if (elements.containsKey(column)) {
      return Collections.nCopies(rowCount(), null);
    }
    CellLabels known = new CellLabels();
    List<@Nullable String> labels = new ArrayList<>();
    for (DataCell cell : cells(column)) {
      labels.add(cell.isMissing() ? null : known.of(cell));
    }
    return labels;
  }

  RowKey key(int row) {
    return keys().get(row);
  }

  List<RowKey> keys() {
    if (keys == null) {
      keys = map((row, unused) -> row.getKey());
    }
    return keys;
  }

  List<DataCell> cells(String column) {
    return cells.computeIfAbsent(
        column,
        name -> {
          int index = spec.findColumnIndex(name);
          return map((row, unused) -> row.getCell(index));
        });
  }

  private interface RowReader<T> {
    T read(DataRow row, int index);
  }

  private <T> List<T> map(RowReader<T> reader) {
    List<T> values = new ArrayList<>(rowCount());
    // Nearly every result needs the keys, so they come with the first pass and save one.
    List<RowKey> found = keys == null ? new ArrayList<>(rowCount()) : null;
    pass.accept(
        row -> {
          values.add(reader.read(row, values.size()));
          if (found != null) {
            found.add(row.getKey());
          }
        });
    keys = found == null ? keys : found;
    return values;
  }
}
