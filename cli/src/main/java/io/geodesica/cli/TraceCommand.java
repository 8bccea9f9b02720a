package io.geodesica.cli;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.GeodesicTraceAnalysis;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "trace",
    description = {
      "Points along the geodesic from each row, with a Jacobi field if one is given.",
      "Writes trace.csv."
    })
final class TraceCommand extends PointsCommand {
  @Option(
      names = "--velocity",
      required = true,
      split = ",",
      paramLabel = ColumnOptions.LABEL,
      order = 10,
      description = "Columns of the velocity at the start.")
  List<String> velocity = new ArrayList<>();

  @Option(
      names = "--steps",
      paramLabel = "N",
      order = 11,
      description = "Steps along each geodesic. Default: ${DEFAULT-VALUE}.")
  int steps = GeodesicTraceAnalysis.DEFAULT_STEPS;

  @Option(
      names = "--end-time",
      paramLabel = "T",
      order = 12,
      description = "The time at the last step. Default: ${DEFAULT-VALUE}.")
  double endTime = GeodesicTraceAnalysis.DEFAULT_END_TIME;

  @Option(
      names = "--jacobi-value",
      split = ",",
      paramLabel = ColumnOptions.LABEL,
      order = 13,
      description = "Columns of a Jacobi field at the start. Default: zero.")
  List<String> jacobiValue = new ArrayList<>();

  @Option(
      names = "--jacobi-rate",
      split = ",",
      paramLabel = ColumnOptions.LABEL,
      order = 14,
      description = "Columns of its covariant derivative there. Default: zero.")
  List<String> jacobiRate = new ArrayList<>();

  @Override
  Analysis analysis() {
    return new GeodesicTraceAnalysis(rows(), velocity, steps, endTime, jacobiValue, jacobiRate);
  }

  @Override
  boolean hasReport() {
    return false;
  }
}
