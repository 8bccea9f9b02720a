package io.geodesica.cli.files;

import io.geodesica.Host;
import io.geodesica.analysis.CellSink;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.ResultTable;
import io.geodesica.landmarks.files.SpecimenTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes what Landmark Reader gives the input of a command. */
public final class SpecimenRows implements CellSink {
  private final CsvTable source;
  private final List<String> cells = new ArrayList<>();

  private SpecimenRows(CsvTable source) {
    this.source = source;
  }

  /** The source is the table in long form whose cells the labels copy, if there is one. */
  public static CsvTable of(SpecimenTable specimens, Path file, CsvTable source) {
    ResultTable table = specimens.landmarks();
    Map<String, Schema.Field> fields = new LinkedHashMap<>();
    for (Column column : table.layout().columns()) {
      Schema.Field like =
          column.type() == Column.Type.COPY
              ? source.field(column.name())
              : new Schema.Field(column, 0, '.');
      fields.put(column.name(), new Schema.Field(like.column(), fields.size(), like.decimalMark()));
    }
    SpecimenRows rows = new SpecimenRows(source);
    Records records = new Records();
    for (int row = 0; row < table.rowCount(); row++) {
      rows.cells.clear();
      table.writeRow(row, rows);
      records.append(row, rows.cells);
    }
    int[] all = IntStream.range(0, table.rowCount()).toArray();
    return new CsvTable(
        new Schema(file, fields, fields.size(), source.markIsGiven()),
        all.length == 0 ? List.of() : List.of(new Block(records, null, all, all, null)),
        Host.plain(1),
        specimens::rowName);
  }

  @Override
  public void number(double value) {
    text(TextCells.spelled(value));
  }

  @Override
  public void integer(int value) {
    text(Integer.toString(value));
  }

  @Override
  public void bool(boolean value) {
    text(Boolean.toString(value));
  }

  @Override
  public void text(String value) {
    cells.add(value);
  }

  @Override
  public void copy(int inputRow, String inputColumn) {
    text(source.written(inputRow, inputColumn));
  }

  @Override
  public void missing() {
    text("");
  }
}
