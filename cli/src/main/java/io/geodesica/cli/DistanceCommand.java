package io.geodesica.cli;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.GeodesicDistanceAnalysis;
import io.geodesica.analysis.PairwiseDistanceAnalysis;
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

  @Option(
      names = "--all-pairs",
      order = 12,
      description =
          "Instead, a square matrix of the distances between all rows, of which there may be 5,000.")
  boolean allPairs;

  @Override
  Analysis analysis() {
    if (!allPairs) {
      return new GeodesicDistanceAnalysis(rows(), to, basePoint.point(inputFiles));
    }
    if (!to.isEmpty() || basePoint.text != null) {
      throw new BadInputException(
          "--all-pairs measures between the rows. Leave out --to and --base-point.");
    }
    return new PairwiseDistanceAnalysis(rows());
  }

  @Override
  boolean hasReport() {
    return false;
  }
}
