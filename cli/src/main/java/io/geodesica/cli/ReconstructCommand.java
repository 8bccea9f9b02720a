package io.geodesica.cli;

import io.geodesica.Host;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.PgaModel;
import io.geodesica.analysis.PgaReconstructAnalysis;
import io.geodesica.cli.files.CsvTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "reconstruct",
    description = {
      "Turns scores back into points, and gives each component at -2 to +2 standard deviations.",
      "Writes points.csv and modes.csv; without --input, the modes alone."
    })
final class ReconstructCommand extends ResultCommand {
  @Mixin ModelOption model;

  @ArgGroup(exclusive = false)
  @Nullable InputOption input;

  @Mixin UnusableRowsOption unusableRows;

  @Option(
      names = "--scores",
      split = ",",
      paramLabel = ColumnOptions.LABEL,
      order = 10,
      description = "Columns of the first components' scores. Default: PG1, PG2 and so on.")
  List<String> scores = new ArrayList<>();

  @Override
  void produce(Results results, Host host) throws IOException {
    PgaModel fitted = inputFiles.model(model.file);
    CsvTable table = input == null ? CsvTable.NONE : inputFiles.table(input.file);
    PgaReconstructAnalysis analysis = new PgaReconstructAnalysis(scores, unusableRows.choice);
    results.expect(analysis.layouts(fitted.spec(), table.columns()), inputFiles.tablesToKeep());
    Outcome outcome = analysis.run(fitted, table, host);
    outcome.tables().stream()
        .filter(result -> input != null || !result.layout().appended())
        .forEach(result -> results.add(result, table));
    results.warn(outcome.warnings());
  }
}
