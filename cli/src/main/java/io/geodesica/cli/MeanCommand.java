package io.geodesica.cli;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.Confidence;
import io.geodesica.analysis.KarcherMeanAnalysis;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "mean",
    description = {
      "The Karcher mean: the point of least mean squared distance to the rows.",
      "Writes mean.csv, points.csv and report.html."
    })
final class MeanCommand extends StatisticCommand {

  @Option(
      names = "--group",
      paramLabel = ColumnOptions.LABEL,
      order = 10,
      description = "Column whose values each get a mean of their own.")
  @Nullable String group;

  @Option(
      names = "--median",
      order = 11,
      description = "The geometric median instead, which resists outliers.")
  boolean median;

  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      order = 12,
      description =
          "Adds a bootstrap confidence radius and ellipse at this level, such as 0.95, and for directions, axes and angles Fisher's mean, k and alpha95.")
  @Nullable Double level;

  @Option(
      names = "--resamples",
      paramLabel = "N",
      order = 13,
      description = "Samples that the bootstrap draws. Default: ${DEFAULT-VALUE}.")
  int resamples = Confidence.DEFAULT_RESAMPLES;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 14,
      description = "The same seed gives the same region. Default: ${DEFAULT-VALUE}.")
  long seed = Confidence.DEFAULT_SEED;

  @Override
  Analysis analysis() {
    if (level == null && spec.commandLine().getParseResult().hasMatchedOption("--resamples")) {
      throw new BadInputException("--resamples is for a confidence region. Add --confidence 0.95.");
    }
    return new KarcherMeanAnalysis(
        rows(),
        group,
        median,
        Optional.ofNullable(level).map(asked -> new Confidence(asked, resamples, seed)));
  }
}
