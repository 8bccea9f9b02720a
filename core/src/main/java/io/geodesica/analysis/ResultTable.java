package io.geodesica.analysis;

import io.geodesica.analysis.output.RowWriter;

/** An output table. It writes its rows on demand, so that large ones are never held as cells. */
public final class ResultTable {
  private final Layout layout;
  private final int rowCount;
  private final RowWriter rows;

  /** Internal: not for other programs. */
  public ResultTable(Layout layout, int rowCount, RowWriter rows) {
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
    rows.write(sink, row);
  }
}
