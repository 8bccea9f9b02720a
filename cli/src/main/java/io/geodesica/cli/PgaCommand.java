package io.geodesica.cli;

import io.geodesica.analysis.PgaSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What both kinds of PGA take. */
abstract class PgaCommand extends StatisticCommand {
  static final String FILES =
      "Writes components.csv, scores.csv, base-point.csv, model.json and report.html.";

  @Option(
      names = "--components",
      paramLabel = "K",
      order = 10,
      description = "Number of principal geodesics. Default: ${DEFAULT-VALUE}.")
  int components = PgaSettings.DEFAULT_COMPONENTS;

  @Mixin BasePointOption basePoint;

  final PgaSettings settings() {
    return new PgaSettings(rows(), components, basePoint.point(inputFiles));
  }
}
