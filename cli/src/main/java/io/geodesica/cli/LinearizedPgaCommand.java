package io.geodesica.cli;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.LinearizedPgaAnalysis;
import picocli.CommandLine.Command;

@Command(
    name = "linearized-pga",
    description = {
      "Principal components in the tangent space at the base point.",
      PgaCommand.FILES
    })
final class LinearizedPgaCommand extends PgaCommand {

  @Override
  Analysis analysis() {
    return new LinearizedPgaAnalysis(settings());
  }
}
