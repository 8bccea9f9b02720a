package io.geodesica.knime.adapter;

import io.geodesica.Host;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.ResultTable;
import io.geodesica.analysis.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;

/** Serves the nodes that need no manifold. Their one input is a table, which may be optional. */
public final class TableRunner {
  public static final int PORT = 0;

  /** The part of the progress bar that is the work's. Writing the tables has the rest. */
  private static final double WORK_SHARE = 0.8;

  private TableRunner() {}

  /** The input's columns, if it is connected. */
  public static Optional<Table> table(ConfigureInput input) {
    return new Inputs(input.getInPortSpecs()).table(PORT);
  }

  public static DataTableSpec spec(Layout layout, ConfigureInput input) {
    return TableSpecs.output(layout, new Inputs(input.getInPortSpecs()).spec(PORT));
  }

  /** The outcome's tables are the node's outputs, and are returned too. */
  public static List<BufferedDataTable> execute(
      ExecuteInput input, ExecuteOutput output, BiFunction<Optional<Table>, Host, Outcome> work)
      throws CanceledExecutionException {
    ExecutionContext context = input.getExecutionContext();
    Host host = new KnimeHost(context.createSubProgress(WORK_SHARE));
    Inputs inputs = new Inputs(input.getInPortObjects(), host);
    Outcome outcome = work.apply(inputs.table(PORT), host);
    AnalysisRunner.warn(outcome.warnings(), output);
    KnimeTable rows = inputs.knimeTable(PORT);
    int count = outcome.tables().size();
    List<BufferedDataTable> written = new ArrayList<>();
    for (int port = 0; port < count; port++) {
      ResultTable table = outcome.tables().get(port);
      Layout layout = table.layout();
      TableWriter writer = new TableWriter(layout, rows.spec(), context);
      writer.add(
          table,
          rows,
          layout.appended() ? rows::key : RowIds.distinct(layout, rows),
          new KnimeHost(context.createSubProgress((1 - WORK_SHARE) / count)));
      written.add(writer.finish(inputs.source(PORT)));
      output.setOutData(port, written.get(port));
    }
    return written;
  }
}
