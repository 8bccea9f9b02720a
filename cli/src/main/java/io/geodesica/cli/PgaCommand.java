package io.geodesica.cli;

import io.geodesica.BadInputException;
import io.geodesica.analysis.BasePoint;
import io.geodesica.analysis.PgaSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What both kinds of PGA take. */
abstract class PgaCommand extends StatisticCommand {
  static final String FILES = "Writes components.csv, scores.csv, base-point.csv, model.json and report.html.";

  

  @Option(
      names = "--components",
      paramLabel = "K",
      order = 10,
      description = "Number of principal geodesics. Default: ${DEFAULT-VALUE}.")
  int components = PgaSettings.DEFAULT_COMPONENTS;

  @Option(
      names = "--base-point",
      paramLabel = "POINT",
      order = 11,
      description =
          "Where the geodesics start: coordinates such as 0,0,1, or a CSV file of one row such as mean.csv. Default: the Karcher mean.")
  @Nullable String basePoint;

final PgaSettings settings() { return new PgaSettings(rows(), components, inputFiles.basePoint(basePoint)); }
}
