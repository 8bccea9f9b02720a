package io.geodesica.analysis.output;

import io.geodesica.analysis.CellSink;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.ResultTable;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Output tables that have a run of rows, of any length, for each of several things. */
public final class Runs {
  /** Writes the row at some place, from 0, in one of the runs. */
  public interface Writer {
    void write(CellSink sink, int run, int place);
  }

  private Runs() {}

  public static ResultTable table(Layout layout, int runs, IntUnaryOperator length, Writer writer) {
    int[] filled = IntStream.range(0, runs).filter(run -> length.applyAsInt(run) > 0).toArray();
    int[] starts = new int[filled.length + 1];
    for (int i = 0; i < filled.length; i++) {
      starts[i + 1] = Math.addExact(starts[i], length.applyAsInt(filled[i]));
    }
    return new ResultTable(
        layout,
        starts[filled.length],
        (sink, row) -> {
          int found = Arrays.binarySearch(starts, row);
          int i = found >= 0 ? found : -found - 2;
          writer.write(sink, filled[i], row - starts[i]);
        });
  }
}
