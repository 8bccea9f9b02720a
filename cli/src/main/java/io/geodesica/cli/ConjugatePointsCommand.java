package io.geodesica.cli;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.ConjugatePointAnalysis;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "conjugate-points",
    description = {
      "Conjugate points on geodesics from each row, and a bound on the injectivity radius.",
      "Writes conjugate-points.csv, bounds.csv, profile.csv and report.html."
    })
final class ConjugatePointsCommand extends PointsCommand {
  @Option(
      names = "--direction",
      split = ",",
      paramLabel = ColumnOptions.LABEL,
      order = 10,
      description = "Columns of the one direction to scan.")
  List<String> direction = new ArrayList<>();

  @Option(
      names = "--directions",
      paramLabel = "N",
      order = 11,
      description = "Or so many well-spread directions. Default: ${DEFAULT-VALUE}.")
  int directions = ConjugatePointAnalysis.DEFAULT_DIRECTIONS;

  @Option(
      names = "--length",
      paramLabel = "L",
      order = 12,
      description = "How far to follow each geodesic. Default: ${DEFAULT-VALUE}.")
  double length = ConjugatePointAnalysis.DEFAULT_LENGTH;

  @Option(
      names = "--profile-steps",
      paramLabel = "N",
      order = 13,
      description =
          "Steps of profile.csv along that length; 0 for none. Default: ${DEFAULT-VALUE}.")
  int profileSteps = ConjugatePointAnalysis.DEFAULT_PROFILE_STEPS;

  @Mixin LookOptions look;

  @Override
  LookOptions lookOptions() {
    return look;
  }

  @Override
  Analysis analysis() {
    if (!direction.isEmpty()
        && spec.commandLine().getParseResult().hasMatchedOption("--directions")) {
      throw new BadInputException(
          "There are both --direction and --directions. Give one or the other.");
    }
    return new ConjugatePointAnalysis(rows(), direction, directions, length, profileSteps);
  }
}
