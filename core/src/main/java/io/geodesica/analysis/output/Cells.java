package io.geodesica.analysis.output;

import io.geodesica.analysis.CellSink;
import io.geodesica.analysis.Table;
import java.util.OptionalDouble;

/** Writes runs of cells. */
public final class Cells {
  private Cells() {}

  public static void numbers(CellSink sink, double... values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw new IllegalStateException("A result is " + value);
      }
      // Adding zero turns -0.0 into 0.0.
      sink.number(value + 0.0);
    }
  }

  /** A number, or a missing cell for a figure that does not exist. */
  public static void numberIfFinite(CellSink sink, double value) {
    if (Double.isFinite(value)) {
      numbers(sink, value);
    } else {
      sink.missing();
    }
  }

  /** A missing cell if there is no number. */
  public static void number(CellSink sink, OptionalDouble value) {
    value.ifPresentOrElse(found -> numbers(sink, found), sink::missing);
  }

  public static void missing(CellSink sink, int count) {
    for (int i = 0; i < count; i++) {
      sink.missing();
    }
  }

  /** A row's position from 1, and its ID. */
  public static void inputRow(CellSink sink, Table input, int row) {
    sink.integer(row + 1);
    sink.text(input.rowId(row));
  }
}
