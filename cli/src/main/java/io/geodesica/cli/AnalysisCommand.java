package io.geodesica.cli;

import io.geodesica.Host;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.Outcome;
import io.geodesica.cli.files.CsvTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.report.Report;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A command that runs an analysis on a manifold, and writes its tables and its report. */
abstract class AnalysisCommand extends ResultCommand {
  abstract ManifoldDefinition definition();

  /** The analysis that the options ask for. */
  abstract Analysis analysis();

  abstract CsvTable input();

  /** The column by which the report colours the rows, if the user chose one. */
  @Nullable String colourColumn() {
    return null;
  }

  @Override
  final void produce(Results results, Host host) throws IOException {
    ManifoldDefinition definition = definition();
    Analysis analysis = analysis();
    CsvTable input = input();
    results.expect(analysis.layouts(definition, input.columns()), inputFiles.tablesToKeep());
    Report.checkColourColumn(colourColumn(), input.columns());
    Outcome outcome = analysis.run(definition, input, host);
    results.add(outcome, input);
    Report.of(definition, input, outcome, colourColumn(), host).ifPresent(results::add);
  }
}
