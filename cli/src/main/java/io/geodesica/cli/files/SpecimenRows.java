package io.geodesica.cli.files;

import io.geodesica.analysis.CellSink;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.ResultTable;
import io.geodesica.landmarks.files.SpecimenTable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes what Landmark Reader gives the input of a command. */
public final class SpecimenRows implements CellSink {
  private final CsvTable source;
  private final List<CsvColumn> columns;
  private final Census unused = new Census();
  private int next;

  private SpecimenRows(CsvTable source, int width) {
    this.source = source;
    columns = Stream.generate(CsvColumn::new).limit(width).toList();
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
    SpecimenRows rows = new SpecimenRows(source, fields.size());
    for (int row = 0; row < table.rowCount(); row++) {
      table.writeRow(row, rows);
    }
    Schema schema = new Schema(file, fields, source.markIsGiven());
    return new CsvTable(schema, rows.columns, table.rowCount(), specimens::rowName);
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
    columns.get(next).add(value, unused);
    next = (next + 1) % columns.size();
  }

  @Override
  public void copy(int inputRow, String inputColumn) {
    text(source.column(inputColumn).written(inputRow));
  }

  @Override
  public void missing() {
    text("");
  }
}
