package io.geodesica.cli.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.ResultTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a result as CSV: UTF-8, commas and decimal points, whatever the input had. */
public final class ResultWriter {
  private ResultWriter() {}

  public static void write(ResultTable table, CsvTable input, Path file) throws IOException {
    List<Column> copied = table.layout().appended() ? input.columns() : List.of();
    List<CsvColumn> sources = copied.stream().map(column -> input.column(column.name())).toList();
    List<String> record = new ArrayList<>();
    TextCells cells = new TextCells(input, record::add);
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file)) {
      copied.forEach(column -> cells.text(column.name()));
      table.layout().columns().forEach(column -> cells.text(column.name()));
      csv.writeRecord(record);
      for (int row = 0; row < table.rowCount(); row++) {
        record.clear();
        for (CsvColumn source : sources) {
          cells.copy(row, source);
        }
        table.writeRow(row, cells);
        csv.writeRecord(record);
      }
    }
  }

  /** The cells that the analysis gives for one row, spelled as in the file. */
  public static List<String> row(ResultTable table, CsvTable input, int row) {
    List<String> record = new ArrayList<>();
    table.writeRow(row, new TextCells(input, record::add));
    return record;
  }
}
