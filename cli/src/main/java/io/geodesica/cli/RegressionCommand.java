package io.geodesica.cli;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.GeodesicRegressionAnalysis;
import io.geodesica.cli.files.CsvTable;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "regression",
    description = {
      "The geodesic that the points follow as a predictor grows.",
      "Writes fit.csv, fitted.csv and report.html, and with --predict predictions.csv."
    })
final class RegressionCommand extends StatisticCommand {
  @Option(
      names = "--predictor",
      required = true,
      paramLabel = ColumnOptions.LABEL,
      order = 10,
      description = "Column of numbers, such as an age or a time.")
  String predictor;

  @Option(
      names = "--predict",
      paramLabel = "FILE",
      order = 11,
      description = "CSV file with other values of the predictor.")
  @Nullable Path newRows;

  private CsvTable secondInput = CsvTable.NONE;

  @Override
  Analysis analysis() {
    if (newRows == null) {
      return new GeodesicRegressionAnalysis(rows(), predictor, Optional.empty());
    }
    secondInput = inputFiles.secondInput(newRows);
    return new GeodesicRegressionAnalysis(rows(), predictor, Optional.of(secondInput));
  }

  @Override
  CsvTable secondInput() {
    return secondInput;
  }
}
