package io.geodesica.cli;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.ExactPgaAnalysis;
import io.geodesica.analysis.Objective;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "exact-pga",
    description = {
      "Principal geodesics, fitted with true distances and projections on the manifold.",
      PgaCommand.FILES
    })
final class ExactPgaCommand extends PgaCommand {

  @Option(
      names = "--objective",
      paramLabel = "WHAT",
      order = 12,
      description =
          "residual (default): least mean squared distance to the projections. variance: greatest mean squared scores.")
  Objective objective = Objective.RESIDUAL;

  @Option(
      names = "--free-base-point",
      order = 13,
      description = "Let the first geodesic miss the mean. Needs the residual objective.")
  boolean freeBasePoint;

  @Override
  Analysis analysis() {
    return new ExactPgaAnalysis(settings(), objective, freeBasePoint);
  }
}
