package io.geodesica.cli.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.ResultTable;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes a result as CSV: UTF-8, commas and decimal points, whatever the input had. */
public final class ResultWriter implements Closeable {
  private final CsvWriter csv;
  private final List<String> copied;

  /** Starts the file with the column names. */
  public ResultWriter(Layout layout, List<Column> input, Path file) throws IOException {
    copied = layout.appended() ? input.stream().map(Column::name).toList() : List.of();
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file);
    csv.writeRecord(
        Stream.concat(
                copied.stream().map(name -> layout.renamed().getOrDefault(name, name)),
                layout.columns().stream().map(Column::name))
            .map(TextCells::defused)
            .toList());
  }

  public static void write(ResultTable table, CsvTable input, Path file) throws IOException {
    try (ResultWriter writer = new ResultWriter(table.layout(), input.columns(), file)) {
      writer.append(table, input);
    }
  }

  /** The cells that the analysis gives for one row, spelled as in the file. */
  public static List<String> row(ResultTable table, CsvTable input, int row) {
    List<String> record = new ArrayList<>();
    table.writeRow(row, new TextCells(input, record::add));
    return record;
  }

  /** Adds the results for these rows of the input. */
  public void append(ResultTable table, CsvTable input) {
    List<CsvColumn> sources = copied.stream().map(input::column).toList();
    List<String> record = new ArrayList<>();
    TextCells cells = new TextCells(input, record::add);
    for (int row = 0; row < table.rowCount(); row++) {
      record.clear();
      for (CsvColumn source : sources) {
        cells.copy(row, source);
      }
      table.writeRow(row, cells);
      csv.writeRecord(record);
    }
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }
}
