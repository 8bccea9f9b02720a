package io.geodesica.cli.files;

import java.util.Arrays;
import java.util.BitSet;

/** The cells of one column as they were written, and the numbers among them. */
final class CsvColumn {
  /** All cells end to end: a String for each would take four times the memory. */
  private final StringBuilder text = new StringBuilder();

  private int[] starts = new int[16];
  private double[] values = new double[16];
  private final BitSet ambiguousRows = new BitSet();
  private int size;

  void add(String written, Census census) {
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
      values = Arrays.copyOf(values, starts.length);
    }
    String cell = Cells.plain(Cells.strip(written));
    char mark = Cells.decimalMark(cell);
    double value = Cells.number(cell, mark);
    if (Double.isNaN(value)) {
      census.other(cell);
    } else if (Cells.isAmbiguous(cell)) {
      ambiguousRows.set(size);
      census.number(Cells.NO_MARK);
    } else {
      census.number(mark);
    }
    values[size] = Double.isFinite(value) ? value : Double.NaN;
    starts[++size] = text.append(written).length();
  }

  String written(int row) {
    return text.substring(starts[row], starts[row + 1]);
  }

  /** The number with any lone point or comma as its decimal mark, or NaN. */
  double value(int row) {
    return values[row];
  }

  /** Whether the cell's point or comma could also group thousands. */
  boolean isAmbiguous(int row) {
    return ambiguousRows.get(row);
  }
}
