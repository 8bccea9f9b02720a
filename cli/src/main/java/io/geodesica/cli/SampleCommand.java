package io.geodesica.cli;

import io.geodesica.analysis.ManifoldSamplerAnalysis;
import io.geodesica.cli.files.CsvTable;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sample",
    description = {
      "Random points: a Gaussian in the tangent space at a base point, mapped by Exp.",
      "Writes points.csv."
    })
final class SampleCommand extends AnalysisCommand {
  @Mixin ManifoldOptions manifold;

  @Option(
      names = "--base-point",
      required = true,
      paramLabel = "POINT",
      order = 10,
      description = BasePointOption.FORMS)
  String basePoint;

  @Option(
      names = "--spread",
      required = true,
      split = ",",
      paramLabel = "SD",
      order = 11,
      description = "One standard deviation, or one for each dimension.")
  List<Double> spread = new ArrayList<>();

  @Option(
      names = "--rows",
      paramLabel = "N",
      order = 12,
      description = "Number of points. Default: ${DEFAULT-VALUE}.")
  int rows = ManifoldSamplerAnalysis.DEFAULT_ROWS;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 13,
      description = "The same seed gives the same points. Default: ${DEFAULT-VALUE}.")
  long seed = ManifoldSamplerAnalysis.DEFAULT_SEED;

  @Override
  Task task() {
    return new Task(
        manifold.definition(inputFiles),
        new ManifoldSamplerAnalysis(
            BasePointOption.read(basePoint, inputFiles), spread, rows, seed),
        CsvTable.NONE);
  }

  @Override
  boolean hasReport() {
    return false;
  }
}
