package io.geodesica.cli;

import io.geodesica.analysis.PgaSettings;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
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
      description =
          "Number of principal geodesics. Default: " + PgaSettings.DEFAULT_COMPONENTS + ".")
  @Nullable Integer components;

  @Option(
      names = "--share",
      paramLabel = "S",
      order = 10,
      description =
          "Instead, as many as explain this share of the variance, such as 0.95. --components is then the most.")
  @Nullable Double share;

  @Mixin BasePointOption basePoint;

  final PgaSettings settings() {
    int usual = share == null ? PgaSettings.DEFAULT_COMPONENTS : Integer.MAX_VALUE;
    return new PgaSettings(
        rows(),
        Objects.requireNonNullElse(components, usual),
        basePoint.point(inputFiles),
        share == null ? OptionalDouble.empty() : OptionalDouble.of(share));
  }
}
