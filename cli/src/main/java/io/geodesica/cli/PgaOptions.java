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

/** The options that both kinds of PGA take. */
final class PgaOptions {
  static final String FILES = "Writes components.csv, scores.csv, base-point.csv and model.json.";

  @Mixin RowOptions rows;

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

  PgaSettings settings(InputFiles files) {
    return new PgaSettings(
        rows.settings(),
        components,
        basePoint == null ? BasePoint.mean() : point(basePoint, files));
  }

  private static BasePoint point(String text, InputFiles files) {
    try {
      return BasePoint.at(
          Arrays.stream(text.split(",", -1)).mapToDouble(Converters::number).toArray());
    } catch (TypeConversionException e) {
      if (Files.exists(Path.of(text))) {
        return BasePoint.in(files.otherTable(Path.of(text)));
      }
      throw new BadInputException(
          "--base-point '" + text + "' is neither numbers such as 0,0,1 nor an existing file.", e);
    }
  }
}
