package io.geodesica.knime.adapter;

import io.geodesica.analysis.CellSink;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.ResultTable;
import java.util.ArrayList;
import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;

/** Turns a result into a KNIME table. */
final class TableWriter implements CellSink {
  private final KnimeTable input;
  private final List<DataCell> cells = new ArrayList<>();

  private TableWriter(KnimeTable input) {
    this.input = input;
  }

  static BufferedDataTable write(ResultTable result, KnimeTable input, ExecutionContext context)
      throws CanceledExecutionException {
    Layout layout = result.layout();
    TableWriter writer = new TableWriter(input);
    BufferedDataContainer container =
        context.createDataContainer(TableSpecs.own(layout, input.source().getDataTableSpec()));
    context.setMessage("Writing the results");
    for (int row = 0; row < result.rowCount(); row++) {
      context.checkCanceled();
      context.setProgress((double) row / result.rowCount());
      writer.cells.clear();
      result.writeRow(row, writer);
      RowKey key = layout.appended() ? input.key(row) : RowKey.createRowKey((long) row);
      container.addRowToTable(new DefaultRow(key, writer.cells));
    }
    container.close();
    // A joined table refers to the input's columns, where a copy would store them again.
    return layout.appended()
        ? context.createJoinedTable(
            input.source(), container.getTable(), context.createSubProgress(0))
        : container.getTable();
  }

  @Override
  public void number(double value) {
    cells.add(new DoubleCell(value));
  }

  @Override
  public void integer(int value) {
    cells.add(new IntCell(value));
  }

  @Override
  public void bool(boolean value) {
    cells.add(value ? BooleanCell.TRUE : BooleanCell.FALSE);
  }

  @Override
  public void text(String value) {
    cells.add(new StringCell(value));
  }

  @Override
  public void copy(int inputRow, String inputColumn) {
    cells.add(input.cells(inputColumn).get(inputRow));
  }

  @Override
  public void missing() {
    cells.add(DataType.getMissingCell());
  }
}
