package io.geodesica.cli;

import io.geodesica.Host;
import io.geodesica.analysis.CovarianceAnalysis;
import io.geodesica.analysis.CovarianceEstimator;
import io.geodesica.cli.files.CsvTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "covariances",
    description = {
      "One covariance or correlation matrix for each time series, from a frame in each row.",
      "Writes covariances.csv."
    })
final class CovariancesCommand extends ResultCommand {
  @Option(
      names = "--input",
      required = true,
      paramLabel = "FILE",
      order = 2,
      description = "CSV file with a line of column names and a line for each frame.")
  Path input;

  @Option(
      names = "--series",
      paramLabel = ColumnOptions.LABEL,
      order = 10,
      description = "Column whose values each make a series. Default: the file is one series.")
  @Nullable String series;

  @Option(
      names = "--columns",
      required = true,
      split = ",",
      paramLabel = ColumnOptions.LABEL,
      order = 11,
      description = "The channels' columns, in the order of the matrix.")
  List<String> channels = new ArrayList<>();

  @Option(
      names = "--estimator",
      paramLabel = "WHAT",
      order = 12,
      description = "ledoit-wolf (default), oas or empirical.")
  CovarianceEstimator estimator = CovarianceEstimator.LEDOIT_WOLF;

  @Option(
      names = "--correlation",
      order = 13,
      description = "Correlations instead: each channel of each series first gets variance 1.")
  boolean correlation;

  @Option(
      names = "--keep",
      split = ",",
      paramLabel = ColumnOptions.LABEL,
      order = 14,
      description = "Other columns to pass on. Default: all that are constant within each series.")
  List<String> kept = new ArrayList<>();

  @Mixin UnusableRowsOption unusableRows;

  @Override
  void produce(Results results, Host host) throws IOException {
    CsvTable frames = inputFiles.table(input);
    CovarianceAnalysis analysis =
        new CovarianceAnalysis(
            series,
            channels,
            estimator,
            correlation,
            kept.isEmpty() ? Optional.empty() : Optional.of(kept),
            unusableRows.choice);
    results.expect(List.of(analysis.layout(frames.columns())), inputFiles.tablesToKeep());
    results.add(analysis.run(frames, host), frames, CsvTable.NONE);
    results.say(
        "For other commands, use --manifold '%s'%n"
            .formatted(analysis.manifold().factorExpressions().get(0)));
  }
}
