package io.geodesica.analysis.output;

import io.geodesica.analysis.CellSink;

/** Writes the cells of an output table's row on demand, for several threads at once. */
public interface RowWriter {
  void write(CellSink sink, int row);
}
