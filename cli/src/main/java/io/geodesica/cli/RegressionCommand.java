package io.geodesica.cli;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.GeodesicRegressionAnalysis;
import io.geodesica.cli.files.CsvTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "regression",
    description = {
      "The geodesic that the points follow as a predictor grows, or a slope for each of several.",
      "Writes fit.csv, fitted.csv and report.html, and with --predict predictions.csv."
    })
final class RegressionCommand extends StatisticCommand {
  @Option(
      names = "--predictor",
      required = true,
      paramLabel = ColumnOptions.LABEL,
      order = 10,
      description =
          "A column or log(column). Numbers, such as an age, are a covariate, and text is a factor. Repeatable.")
  List<String> predictors = new ArrayList<>();

  @Mixin FactorOption factors;

  @Option(
      names = "--predict",
      paramLabel = "FILE",
      order = 12,
      description = "CSV file with other values of the predictors.")
  @Nullable Path newRows;

  private CsvTable secondInput = CsvTable.NONE;

  @Override
  Analysis analysis() {
    if (newRows == null) {
      return new GeodesicRegressionAnalysis(rows(), predictors, factors.columns, Optional.empty());
    }
    secondInput = inputFiles.secondInput(newRows);
    return new GeodesicRegressionAnalysis(
        rows(), predictors, factors.columns, Optional.of(secondInput));
  }

  @Override
  CsvTable secondInput() {
    return secondInput;
  }
}
