package io.geodesica.cli.files;

import io.geodesica.Host;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.ResultTable;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a result as CSV: UTF-8, commas and decimal points, whatever the input had. */
public final class ResultWriter implements Closeable {
  private static final int CELLS_PER_PART = 1 << 15;

  private final OutputStream file;
  private final Host host;
  private final List<String> copied;

  /** The first row that no thread has taken. */
  private int nextRow;

  /** Starts the file with the column names. */
  public ResultWriter(Layout layout, List<Column> input, Path path, Host host) throws IOException {
    this.host = host;
    copied = layout.appended() ? input.stream().map(Column::name).toList() : List.of();
    CsvText names = new CsvText();
    for (String name : copied) {
      names.add(TextCells.defused(layout.renamed().getOrDefault(name, name)));
    }
    for (Column column : layout.columns()) {
      names.add(TextCells.defused(column.name()));
    }
    names.endLine();
    file = Files.newOutputStream(path);
    try {
      names.moveTo(file);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  public static void write(ResultTable table, CsvTable input, Path file, Host host)
      throws IOException {
    try (ResultWriter writer = new ResultWriter(table.layout(), input.columns(), file, host)) {
      writer.append(table, input);
    }
  }

  /** The cells that the analysis gives for one row, spelled as in the file. */
  public static List<String> row(ResultTable table, CsvTable input, int row) {
    List<String> record = new ArrayList<>();
    table.writeRow(row, new TextCells(input, record::add, record::add));
    return record;
  }

  /** Adds the results for these rows of the input. */
  public void append(ResultTable table, CsvTable input) throws IOException {
    int[] places = input.places(copied);
    nextRow = 0;
    Pipeline.run(host, () -> new Part(table, input, places));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** Spells some rows at a time. */
  private final class Part implements Pipeline.Worker {
    private final ResultTable table;
    private final CsvTable input;
    private final int[] places;
    private final CsvText text = new CsvText();
    private int from;
    private int to;

    Part(ResultTable table, CsvTable input, int[] places) {
      this.table = table;
      this.input = input;
      this.places = places;
    }

    @Override
    public boolean take() {
      from = nextRow;
      if (from == table.rowCount()) {
        return false;
      }
      int most = 1 + CELLS_PER_PART / (1 + table.layout().columns().size());
      int end = places.length == 0 ? table.rowCount() : input.endOfBlock(from);
      to = from + Math.min(most, end - from);
      nextRow = to;
      return true;
    }

    @Override
    public void work() {
      TextCells cells = new TextCells(input, text::addVerbatim, text::add);
      for (int row = from; row < to; row++) {
        if (places.length > 0) {
          input.copyRow(row, places, text);
        }
        table.writeRow(row, cells);
        text.endLine();
      }
    }

    @Override
    public boolean finish() throws IOException {
      text.moveTo(file);
      return true;
    }
  }
}
