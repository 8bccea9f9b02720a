package io.geodesica.cli.files;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Table;
import io.geodesica.numerics.Work;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The rows of a {@link CsvFile}, or a run of them. Several threads may read it at once. */
public final class CsvTable implements Table {
  /** The input of a command that reads none. */
  public static final CsvTable NONE =
      new CsvTable(new Schema(Path.of(""), Map.of(), 0, false), List.of(), Host.plain(1), null);

  private final Schema schema;
  private final List<Column> columns;
  private final Block[] blocks;
  private final Host host;
  private final @Nullable IntFunction<String> rowNames;

  /** Each block's first row, and then the number of rows. */
  private final int[] firstRows;

  @SuppressWarnings("ThreadLocalUsage") // A cursor belongs to one table.
  private final ThreadLocal<Block.Cursor> cursors = ThreadLocal.withInitial(Block.Cursor::new);

  /** No block is empty. Rows without names of their own go by their lines. */
  CsvTable(Schema schema, List<Block> blocks, Host host, @Nullable IntFunction<String> rowNames) {
    this.schema = schema;
    this.columns = schema.columns();
    this.blocks = blocks.toArray(new Block[0]);
    this.host = host;
    this.rowNames = rowNames;
    firstRows = new int[blocks.size() + 1];
    for (int b = 0; b < blocks.size(); b++) {
      firstRows[b + 1] = firstRows[b] + blocks.get(b).size();
    }
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public int rowCount() {
    return firstRows[blocks.length];
  }

  @Override
  public String rowName(int row) {
    int b = blockOf(row);
    return rowNames != null ? rowNames.apply(row) : "line " + blocks[b].lines()[row - firstRows[b]];
  }

  @Override
  public double[][] numbers(List<String> names) {
    Choice choice = new Choice(names);
    double[][] rows = new double[rowCount()][];
    Work.of(Host.plain(host.threads())).forEach(blocks.length, b -> choice.read(b, rows));
    return rows;
  }

  /** Some numeric columns. */
  private final class Choice {
    private final Schema.Field[] fields;
    private final int[] places;
    private final boolean isWholeLine;

    /** The kinds of cell whose text must be read again in some column. */
    private int grouping;

    Choice(List<String> names) {
      fields = names.stream().map(schema::field).toArray(Schema.Field[]::new);
      places = new int[fields.length];
      boolean inOrder = fields.length == schema.width();
      for (int c = 0; c < fields.length; c++) {
        places[c] = fields[c].place();
        inOrder &= places[c] == c;
        grouping |= CellKind.groupingBeside(fields[c].decimalMark()).bit();
      }
      isWholeLine = inOrder;
    }

    void read(int b, double[][] rows) {
      // An analysis reads its points once, and then needs the memory.
      Values values = blocks[b].values(/* giveUp= */ places.length > 1 || isWholeLine);
      int[] ofRows = blocks[b].places();
      if (values != null && (values.kinds() & grouping) == 0) {
        for (int i = 0; i < ofRows.length; i++) {
          rows[firstRows[b] + i] = chosen(values.byRecord()[ofRows[i]]);
        }
        return;
      }
      Records records = cursors.get().records(blocks[b]);
      for (int i = 0; i < ofRows.length; i++) {
        double[] row = chosen(records, ofRows[i]);
        if ((records.kinds() & grouping) != 0) {
          readGroups(records, ofRows[i], firstRows[b] + i, row);
        }
        rows[firstRows[b] + i] = row;
      }
    }

    private double[] chosen(double[] line) {
      if (isWholeLine && line.length == places.length) {
        return line;
      }
      double[] numbers = new double[places.length];
      for (int c = 0; c < places.length; c++) {
        numbers[c] = places[c] < line.length ? line[places[c]] : Double.NaN;
      }
      return numbers;
    }

    private double[] chosen(Records records, int record) {
      if (2 * places.length > schema.width()) {
        return chosen(records.values(record));
      }
      double[] numbers = new double[places.length];
      for (int c = 0; c < places.length; c++) {
        numbers[c] = records.value(record, places[c]);
      }
      return numbers;
    }

    private void readGroups(Records records, int record, int row, double[] numbers) {
      for (int c = 0; c < places.length; c++) {
        if (records.kind(record, places[c]).groupsBeside(fields[c].decimalMark())) {
          numbers[c] = grouped(records.written(record, places[c]), fields[c], row);
        }
      }
    }
  }

  @Override
  @SuppressWarnings("NullAway") // Java 17 hides the nullable element type in class files.
  public List<@Nullable String> labels(String name) {
    Schema.Field field = schema.field(name);
    boolean numeric = field.column().isNumeric();
    List<@Nullable String> labels = new ArrayList<>(rowCount());
    Map<Double, String> spellings = new HashMap<>();
    for (Block block : blocks) {
      Records records = cursors.get().records(block);
      for (int record : block.places()) {
        String cell = Cells.strip(records.written(record, field.place()));
        // Among words, NA may well be Namibia.
        boolean missing = numeric ? Cells.isMissing(cell) : cell.isEmpty();
        double number = numeric ? certainNumber(records, record, field) : Double.NaN;
        // Equal numbers share their first spelling. Adding 0 makes -0 one of them.
        String label =
            Double.isNaN(number) ? cell : spellings.computeIfAbsent(number + 0.0, n -> cell);
        labels.add(missing ? null : label);
      }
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

  /** Where these columns are among a line's cells. */
  int[] places(List<String> names) {
    return names.stream().mapToInt(name -> schema.field(name).place()).toArray();
  }

  /** The first row after this one that is not stored together with it. */
  int endOfBlock(int row) {
    return firstRows[blockOf(row) + 1];
  }

  String written(int row, String name) {
    int b = blockOf(row);
    int record = blocks[b].places()[row - firstRows[b]];
    return cursors.get().records(blocks[b]).written(record, schema.field(name).place());
  }

  /** Adds a row's cells to a result. The places are those of all the columns. */
  void copyRow(int row, int[] places, CsvText result) {
    int b = blockOf(row);
    int index = row - firstRows[b];
    int[] spans = blocks[b].spans();
    if (spans != null && places.length == schema.width()) {
      result.addVerbatim(cursors.get().text(blocks[b]), spans[2 * index], spans[2 * index + 1]);
      return;
    }
    Records records = cursors.get().records(blocks[b]);
    int record = blocks[b].places()[index];
    for (int place : places) {
      int cell = records.firstCell(record) + place;
      if (place < records.cellCount(record) && records.isVerbatimCell(cell)) {
        result.addVerbatim(records.text, records.start(record, cell), records.end(cell));
      } else if (records.kind(record, place).isNumber()) {
        result.add(records.written(record, place));
      } else {
        result.add(TextCells.defused(records.written(record, place)));
      }
    }
  }

  private int blockOf(int row) {
    int found = Arrays.binarySearch(firstRows, row);
    return found >= 0 ? found : -found - 2;
  }

  /** NaN where the mark is in doubt, or where long identifiers could round to one number. */
  private double certainNumber(Records records, int record, Schema.Field field) {
    double number = records.value(record, field.place());
    if (records.kind(record, field.place()).groupsBeside(field.decimalMark())) {
      String cell = Cells.plain(Cells.strip(records.written(record, field.place())));
      number = schema.markIsGiven() ? Cells.number(cell, field.decimalMark()) : Double.NaN;
    }
    return Math.abs(number) < 0x1p53 ? number : Double.NaN;
  }

  /** A wrong guess would be off by a factor of 1000, so grouping is only read when told. */
  private double grouped(String written, Schema.Field field, int row) {
    String cell = Cells.plain(Cells.strip(written));
    if (!schema.markIsGiven()) {
      throw new BadInputException(
          "%s, %s, column '%s': %s could have decimals or thousands. Give --decimal-mark '.' or --decimal-mark ','."
              .formatted(schema.file(), rowName(row), field.column().name(), cell));
    }
    return Cells.number(cell, field.decimalMark());
  }
}
