package io.geodesica.cli.files;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.geodesica.analysis.CellSink;
import java.util.function.Consumer;

/** Spells the cells of a result as a CSV file holds them. */
final class TextCells implements CellSink {
  private final CsvTable input;
  private final Consumer<String> cells;

  TextCells(CsvTable input, Consumer<String> cells) {
    this.input = input;
    this.cells = cells;
  }

  /** The fewest digits that read back as the same number. */
  static String spelled(double value) {
    return NumberOutput.toString(value, /* useFastWriter= */ true);
  }

  @Override
  public void number(double value) {
    cells.accept(spelled(value));
  }

  @Override
  public void integer(int value) {
    cells.accept(Integer.toString(value));
  }

  @Override
  public void bool(boolean value) {
    cells.accept(Boolean.toString(value));
  }

  @Override
  public void text(String value) {
    cells.accept(defused(value));
  }

  @Override
  public void copy(int inputRow, String inputColumn) {
    copy(inputRow, input.column(inputColumn));
  }

  void copy(int inputRow, CsvColumn column) {
    String cell = column.written(inputRow);
    if (Double.isNaN(column.value(inputRow))) {
      text(cell);
    } else {
      cells.accept(cell);
    }
  }

  @Override
  public void missing() {
    cells.accept("");
  }

  /** An apostrophe keeps a spreadsheet from running the text as a formula; quotes would not. */
  static String defused(String text) {
    String cell = Cells.strip(text);
    boolean signed = !cell.isEmpty() && "=+-@".indexOf(cell.charAt(0)) >= 0;
    return signed && !Cells.isMissing(cell) && !Cells.isNumber(cell) ? "'" + text : text;
  }
}
