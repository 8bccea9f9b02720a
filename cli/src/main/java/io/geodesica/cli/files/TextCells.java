package io.geodesica.cli.files;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.geodesica.analysis.CellSink;
import java.util.function.Consumer;

/** Spells the cells of a result as a CSV file holds them. */
final class TextCells implements CellSink {
  private final CsvTable input;
  private final Consumer<String> figures;
  private final Consumer<String> texts;

  /** Figures are the cells that never need quotes. */
  TextCells(CsvTable input, Consumer<String> figures, Consumer<String> texts) {
    this.input = input;
    this.figures = figures;
    this.texts = texts;
  }

  /** The fewest digits that read back as the same number. */
  static String spelled(double value) {
    return NumberOutput.toString(value, /* useFastWriter= */ true);
  }

  @Override
  public void number(double value) {
    figures.accept(spelled(value));
  }

  @Override
  public void integer(int value) {
    figures.accept(Integer.toString(value));
  }

  @Override
  public void bool(boolean value) {
    figures.accept(Boolean.toString(value));
  }

  @Override
  public void text(String value) {
    texts.accept(defused(value));
  }

  @Override
  public void copy(int inputRow, String inputColumn) {
    text(input.written(inputRow, inputColumn));
  }

  @Override
  public void missing() {
    figures.accept("");
  }

  /** An apostrophe keeps a spreadsheet from running the text as a formula; quotes would not. */
  static String defused(String text) {
    if (!text.isEmpty() && text.charAt(0) >= 'A' && text.charAt(0) <= 'z') {
      return text;
    }
    String cell = Cells.strip(text);
    boolean signed = !cell.isEmpty() && "=+-@".indexOf(cell.charAt(0)) >= 0;
    return signed && !Cells.isMissing(cell) && !Cells.isNumber(cell) ? "'" + text : text;
  }
}
