package io.geodesica.cli;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.GeodesicDistanceAnalysis;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "distance",
    description = {
      "Geodesic distance and Log, from each row to a second point or from a base point to each row.",
      "Writes distances.csv."
    })
final class DistanceCommand extends PointsCommand {
  @Option(
      names = "--to",
      split = ",",
      paramLabel = ColumnOptions.LABEL,
      order = 10,
      description = "Columns of the second point, in place of a base point.")
  List<String> to = new ArrayList<>();

  @Mixin BasePointOption basePoint;

  @Override
  Analysis analysis() {
    return new GeodesicDistanceAnalysis(rows(), to, basePoint.point(inputFiles));
  }

  @Override
  boolean hasReport() {
    return false;
  }
}
