package io.geodesica.cli;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.TangentFeaturesAnalysis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "tangent-features",
    description = {
      "Flat coordinates for other learners: the Log at the mean, in an orthonormal basis.",
      "Writes features.csv, and model.json, with which apply maps other rows alike."
    })
final class TangentFeaturesCommand extends PointsCommand {
  @Option(
      names = "--weights",
      paramLabel = ColumnOptions.LABEL,
      order = 22,
      description = "Column of weights, for the mean.")
  @Nullable String weights;

  @Mixin BasePointOption basePoint;

  @Override
  Analysis analysis() {
    return new TangentFeaturesAnalysis(rowOptions.settings(weights), basePoint.point(inputFiles));
  }

  @Override
  boolean hasReport() {
    return false;
  }
}
