package io.geodesica.analysis;

/** Writes runs of cells. */
final class Cells {
  private Cells() {}

  static void numbers(CellSink sink, double... values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw new IllegalStateException("A result is " + value);
      }
      // Adding zero turns -0.0 into 0.0.
      sink.number(value + 0.0);
    }
  }

  static void missing(CellSink sink, int count) {
    for (int i = 0; i < count; i++) {
      sink.missing();
    }
  }

  /** A row's position from 1, and its ID. */
  static void inputRow(CellSink sink, Table input, int row) {
    sink.integer(row + 1);
    sink.text(input.rowId(row));
  }
}
