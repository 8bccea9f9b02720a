package io.geodesica.knime.adapter;

import static io.geodesica.knime.adapter.SeriesParameters.FRAMES_PORT;

import io.geodesica.Host;
import io.geodesica.analysis.CovarianceAnalysis;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.ResultTable;
import io.geodesica.knime.port.ManifoldPort;
import io.geodesica.knime.port.ManifoldSpec;
import java.util.Optional;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;

/** Configures and executes a node that reads time series, and gives a manifold and its points. */
final class SeriesRunner {
  private SeriesRunner() {}

  static void configure(ConfigureInput input, ConfigureOutput output) {
    KnimeTable frames = new Inputs(input.getInPortSpecs()).knimeTable(FRAMES_PORT);
    SeriesParameters parameters = input.getParameters();
    CovarianceAnalysis analysis = parameters.analysis(frames.columns());
    Layout layout = analysis.layout(frames.columns());
    output.setOutSpec(Inputs.MANIFOLD_PORT, new ManifoldSpec(analysis.manifold()));
    if (analysis.kept().isPresent()) {
      output.setOutSpec(Inputs.POINTS_PORT, TableSpecs.output(layout, frames.spec()));
    }
  }

  static void execute(ExecuteInput input, ExecuteOutput output) throws CanceledExecutionException {
    ExecutionContext context = input.getExecutionContext();
    Host host = new KnimeHost(context.createSubProgress(0.5));
    KnimeTable frames = new Inputs(input.getInPortObjects(), host).knimeTable(FRAMES_PORT);
    SeriesParameters parameters = input.getParameters();
    CovarianceAnalysis analysis = parameters.analysis(frames.columns());
    Outcome outcome = analysis.run(frames, host);
    AnalysisRunner.warn(outcome.warnings(), output);

    ResultTable table = outcome.tables().get(0);
    TableWriter writer = new TableWriter(table.layout(), frames.spec(), context);
    writer.add(
        table,
        frames,
        RowIds.distinct(table.layout(), frames),
        new KnimeHost(context.createSubProgress(0.5)));
    output.setOutData(
        Inputs.MANIFOLD_PORT, new ManifoldPort(new ManifoldSpec(analysis.manifold())));
    output.setOutData(Inputs.POINTS_PORT, writer.finish(Optional.empty()));
  }
}
