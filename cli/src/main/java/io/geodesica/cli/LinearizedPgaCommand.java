package io.geodesica.cli;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.LinearizedPgaAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "linearized-pga",
    description = {
      "Principal components in the tangent space at the base point.",
      PgaOptions.FILES
    })
final class LinearizedPgaCommand extends AnalysisCommand {
  @Mixin PgaOptions pga;

  @Override
  Analysis analysis() {
    return new LinearizedPgaAnalysis(pga.settings(inputFiles));
  }
}
