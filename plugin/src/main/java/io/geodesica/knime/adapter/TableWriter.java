package io.geodesica.knime.adapter;

import io.geodesica.Host;
import io.geodesica.analysis.CellSink;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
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

/** Turns a result into a KNIME table, at once or part by part. */
final class TableWriter {
  private final Layout layout;
  private final ExecutionContext context;
  private final BufferedDataContainer container;

  TableWriter(Layout layout, DataTableSpec input, ExecutionContext context) {
    this.layout = layout;
    this.context = context;
    container = context.createDataContainer(TableSpecs.own(layout, input));
  }

  /** Adds the result for these rows of the input, with the ID of each of its rows. */
  void add(ResultTable result, KnimeTable input, IntFunction<RowKey> ids, Host host) {
    for (int row = 0; row < result.rowCount(); row++) {
      if (host.isCancelled()) {
        throw new CancellationException();
      }
      host.progress((double) row / result.rowCount(), "Writing the results");
      Cells cells = new Cells(input, new ArrayList<>());
      result.writeRow(row, cells);
      container.addRowToTable(new DefaultRow(ids.apply(row), cells.cells()));
    }
  }

  /** Ends the table. The input is absent if its port is open. */
  BufferedDataTable finish(Optional<BufferedDataTable> input) throws CanceledExecutionException {
    container.close();
    if (!layout.appended() || input.isEmpty()) {
      return container.getTable();
    }
    BufferedDataTable kept = input.get();
    if (!layout.renamed().isEmpty()) {
      kept =
          context.createSpecReplacerTable(
              kept, TableSpecs.renamed(layout, kept.getDataTableSpec()));
    }
    // A joined table refers to the input's columns, where a copy would store them again.
    return context.createJoinedTable(kept, container.getTable(), context.createSubProgress(0));
  }

  private record Cells(KnimeTable input, List<DataCell> cells) implements CellSink {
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
}
