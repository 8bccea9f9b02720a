package io.geodesica.knime.adapter;

import io.geodesica.Host;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.ResultTable;
import io.geodesica.knime.port.PgaModelPort;
import io.geodesica.knime.port.PgaModelSpec;
import io.geodesica.report.Look;
import io.geodesica.report.Report;
import java.util.List;
import java.util.function.IntFunction;
import org.knime.core.data.RowKey;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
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
    Inputs inputs = new Inputs(input.getInPortSpecs());
    AnalysisParameters parameters = input.getParameters();
    Analysis analysis = parameters.analysis(inputs);
    List<Column> columns = inputs.points().columns();
    List<Layout> layouts = analysis.layouts(inputs.definition(), columns);
    Report.checkColourColumn(parameters.colourColumn().orElse(null), columns);
    for (int port = 0; port < layouts.size(); port++) {
      Layout layout = layouts.get(port);
      if (!analysis.openTables().contains(layout.name())) {
        output.setOutSpec(port, TableSpecs.output(layout, inputs.spec(source(layout))));
      }
    }
    analysis
        .modelSpec(inputs.definition(), columns)
        .ifPresent(spec -> output.setOutSpec(layouts.size(), new PgaModelSpec(spec)));
  }

  static void execute(ExecuteInput input, ExecuteOutput output, boolean hasView)
      throws CanceledExecutionException {
    ExecutionContext context = input.getExecutionContext();
    Host host = new KnimeHost(context.createSubProgress(ANALYSIS_SHARE));
    Inputs inputs = new Inputs(input.getInPortObjects(), host);
    AnalysisParameters parameters = input.getParameters();
    Analysis analysis = parameters.analysis(inputs);
    Outcome outcome = analysis.run(inputs.definition(), inputs.points(), host);
    if (hasView) {
      String colour = parameters.colourColumn().orElse(null);
      String links = Wireframes.links(inputs.spec(Inputs.POINTS_PORT), inputs.definition());
      Views.keep(
          () ->
              Report.of(inputs.definition(), inputs.points(), outcome, colour, host)
                  .with(Look.DEFAULT.withLinks(links)),
          outcome.warnings(),
          output);
    } else {
      warn(outcome.warnings(), output);
    }

    List<ResultTable> tables = outcome.tables();
    for (int port = 0; port < tables.size(); port++) {
      Host share = new KnimeHost(context.createSubProgress((1 - ANALYSIS_SHARE) / tables.size()));
      output.setOutData(
          port, write(tables.get(port), inputs, parameters.hasDistinctRowIds(), context, share));
    }
    outcome.model().ifPresent(model -> output.setOutData(tables.size(), new PgaModelPort(model)));
  }

  private static BufferedDataTable write(
      ResultTable table, Inputs inputs, boolean distinctIds, ExecutionContext context, Host host)
      throws CanceledExecutionException {
    Layout layout = table.layout();
    int source = source(layout);
    KnimeTable rows = inputs.knimeTable(source);
    KnimeTable points = inputs.knimeTable(Inputs.POINTS_PORT);
    IntFunction<RowKey> ids = rows::key;
    if (layout.rows() == Layout.Rows.OWN) {
      ids = distinctIds ? RowIds.distinct(layout, points) : RowIds.plain();
    }
    TableWriter writer = new TableWriter(layout, rows.spec(), context);
    writer.add(table, rows, ids, host);
    BufferedDataTable written = writer.finish(inputs.source(source));
    return distinctIds && source == Inputs.SECOND_TABLE_PORT && !RowIds.tablesAreLinked()
        ? RowIds.prefixed(written, layout, points, context)
        : written;
  }

  /** The port of the table whose rows or cells a result repeats. */
  private static int source(Layout layout) {
    return layout.rows() == Layout.Rows.SECOND_INPUT
        ? Inputs.SECOND_TABLE_PORT
        : Inputs.POINTS_PORT;
  }

  static void warn(List<String> warnings, ExecuteOutput output) {
    if (!warnings.isEmpty()) {
      output.setWarningMessage(String.join("\n", warnings));
    }
  }
}
