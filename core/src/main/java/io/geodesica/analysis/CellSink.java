package io.geodesica.analysis;

/** Takes the cells of one output row, from left to right. */
public interface CellSink {
  /** A finite number. */
  void number(double value);

  void integer(int value);

  void bool(boolean value);

  void text(String value);

  /** The cell that a row of the input table has in the named column. */
  void copy(int inputRow, String inputColumn);

  void missing();
}
