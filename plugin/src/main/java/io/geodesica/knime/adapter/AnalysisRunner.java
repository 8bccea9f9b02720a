package io.geodesica.knime.adapter;

import io.geodesica.Host;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.ResultTable;
import io.geodesica.analysis.Table;
import io.geodesica.knime.port.OnManifold;
import io.geodesica.knime.port.PgaModelPort;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;

/** Configures and executes every node that runs an analysis. */
final class AnalysisRunner {
  /** The part of the progress bar that is the analysis'. Writing the tables has the rest. */
  private static final double ANALYSIS_SHARE = 0.9;

  private AnalysisRunner() {}

  static void configure(ConfigureInput input, ConfigureOutput output) {
    AnalysisParameters parameters = input.getParameters();
    ManifoldDefinition definition =
        input.<OnManifold>getInPortSpec(Inputs.MANIFOLD_PORT).definition();
    DataTableSpec points = input.getInTableSpec(Inputs.POINTS_PORT);
    List<Layout> layouts =
        parameters
            .analysis(new Inputs(definition, Map.of()))
            .layouts(definition, TableSpecs.columns(points));
    for (int port = 0; port < layouts.size(); port++) {
      output.setOutSpec(port, TableSpecs.output(layouts.get(port), points));
    }
    parameters.modelSpec(definition).ifPresent(spec -> output.setOutSpec(layouts.size(), spec));
  }

  static void execute(ExecuteInput input, ExecuteOutput output) throws CanceledExecutionException {
    AnalysisParameters parameters = input.getParameters();
    ExecutionContext context = input.getExecutionContext();
    Host host = new KnimeHost(context.createSubProgress(ANALYSIS_SHARE));
    PortObject[] ports = input.getInPortObjects();
    ManifoldDefinition definition =
        ((OnManifold) ports[Inputs.MANIFOLD_PORT].getSpec()).definition();
    KnimeTable points = new KnimeTable(input.getInTable(Inputs.POINTS_PORT), host);

    Outcome outcome =
        parameters
            .analysis(new Inputs(definition, tables(ports, host)))
            .run(definition, points, host);

    List<ResultTable> tables = outcome.tables();
    for (int port = 0; port < tables.size(); port++) {
      ExecutionContext share =
          context.createSubExecutionContext((1 - ANALYSIS_SHARE) / tables.size());
      output.setOutData(port, TableWriter.write(tables.get(port), points, share));
    }
    outcome.model().ifPresent(model -> output.setOutData(tables.size(), new PgaModelPort(model)));
    if (!outcome.warnings().isEmpty()) {
      output.setWarningMessage(String.join("\n", outcome.warnings()));
    }
  }

  private static Map<Integer, Table> tables(PortObject[] ports, Host host) {
    Map<Integer, Table> tables = new HashMap<>();
    for (int port = 0; port < ports.length; port++) {
      if (ports[port] instanceof BufferedDataTable table) {
        tables.put(port, new KnimeTable(table, host));
      }
    }
    return tables;
  }
}
