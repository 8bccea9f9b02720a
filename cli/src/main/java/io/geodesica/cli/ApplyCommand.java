package io.geodesica.cli;

import io.geodesica.Host;
import io.geodesica.analysis.PgaApplyAnalysis;
import io.geodesica.analysis.PgaModel;
import io.geodesica.analysis.Scorer;
import io.geodesica.cli.files.ChunkedTable;
import io.geodesica.cli.files.ResultWriter;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "apply",
    description = {
      "Scores new rows with a fitted PGA model, in constant memory.",
      "Writes scores.csv."
    })
final class ApplyCommand extends ResultCommand {
  /** A chunk holds the text of all columns, not only the coordinates. */
  private static final int MOST_ROWS_PER_CHUNK = 8192;

  @Mixin ModelOption model;
  @Mixin InputOption input;
  @Mixin RowOptions rows;

  @Option(
      names = "--components",
      paramLabel = "K",
      order = 10,
      description = "Use only the first K components. Default: all.")
  int components = PgaApplyAnalysis.ALL_COMPONENTS;

  @Option(
      names = "--projected-point",
      order = 11,
      description = "Add the point that the scores stand for.")
  boolean projectedPoint;

  private int rowsDone;

  @Override
  void produce(Results results, Host host) throws IOException {
    PgaModel fitted = inputFiles.model(model.file);
    ChunkedTable table = LandmarkInput.of(inputFiles, fitted.definition()).chunks(input.file);
    ColumnOptions.match(spec, table.columns());
    PgaApplyAnalysis analysis = new PgaApplyAnalysis(rows.settings(), components, projectedPoint);
    Scorer scorer = analysis.open(fitted, table.columns());
    results.expect(List.of(scorer.layout()), inputFiles.tablesToKeep());
    results.add(
        scorer.layout(),
        file -> {
          try (ResultWriter writer =
              new ResultWriter(scorer.layout(), table.columns(), file, host)) {
            table.forEachChunk(
                Math.min(scorer.rowsPerChunk(), MOST_ROWS_PER_CHUNK),
                chunk -> {
                  host.progress((double) rowsDone / table.rowCount(), "Scoring rows");
                  writer.append(scorer.score(chunk, Host.plain(host.threads())), chunk);
                  rowsDone += chunk.rowCount();
                });
          }
          results.warn(scorer.finish());
        });
  }
}
