package io.geodesica.knime.adapter;

import io.geodesica.Host;
import io.geodesica.analysis.Scorer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.knime.core.data.DataRow;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;

/** Executes a node that scores a table of any length, with one chunk of it in memory at a time. */
final class ScoringRunner {
  private final ExecutionContext context;
  private final KnimeTable table;
  private final long size;
  private final Scorer scorer;
  private final TableWriter writer;
  private final List<DataRow> chunk = new ArrayList<>();
  private long scored;

  private ScoringRunner(ExecutionContext context, KnimeTable table, long size, Scorer scorer) {
    this.context = context;
    this.table = table;
    this.size = size;
    this.scorer = scorer;
    writer = new TableWriter(scorer.layout(), table.spec(), context);
  }

  static void execute(ExecuteInput input, ExecuteOutput output) throws CanceledExecutionException {
    ExecutionContext context = input.getExecutionContext();
    Host host = new KnimeHost(context);
    Inputs inputs = new Inputs(input.getInPortObjects(), host);
    BufferedDataTable table = inputs.source(Inputs.POINTS_PORT).orElseThrow();
    Scorer scorer =
        input
            .<ScoringParameters>getParameters()
            .scoring(inputs)
            .open(inputs.model(Inputs.MANIFOLD_PORT).orElseThrow(), inputs.points().columns());

    ScoringRunner runner =
        new ScoringRunner(context, inputs.knimeTable(Inputs.POINTS_PORT), table.size(), scorer);
    KnimeTable.forEach(table, host, runner::add);
    runner.flush();
    AnalysisRunner.warn(scorer.finish(), output);
    output.setOutData(0, runner.writer.finish(Optional.of(table)));
  }

  private void add(DataRow row) {
    chunk.add(row);
    if (chunk.size() == scorer.rowsPerChunk()) {
      flush();
    }
  }

  private void flush() {
    if (chunk.isEmpty()) {
      return;
    }
    KnimeTable rows = table.chunk(chunk, scored);
    Host share = new KnimeHost(context.createSubProgress((double) chunk.size() / size));
    writer.add(
        scorer.score(rows, share), rows, rows::key, new KnimeHost(context.createSubProgress(0)));
    scored += chunk.size();
    chunk.clear();
  }
}
