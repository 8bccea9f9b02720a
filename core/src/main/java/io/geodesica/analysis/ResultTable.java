package io.geodesica.analysis;

import java.util.function.ObjIntConsumer;

/** An output table. It writes its rows on demand, so that large ones are never held as cells. */
public final class ResultTable {
  private final Layout layout;
  private final int rowCount;
  private final ObjIntConsumer<CellSink> rows;

  ResultTable(Layout layout, int rowCount, ObjIntConsumer<CellSink> rows) {
    this.layout = layout;
    this.rowCount = rowCount;
    this.rows = rows;
  }

  public Layout layout() {
    return layout;
  }

  public int rowCount() {
    return rowCount;
  }

  /** Gives the sink one cell for each column of the layout. */
  public void writeRow(int row, CellSink sink) {
    rows.accept(sink, row);
  }
}
