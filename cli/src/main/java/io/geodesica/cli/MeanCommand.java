package io.geodesica.cli;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.KarcherMeanAnalysis;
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

  @Override
  Analysis analysis() {
    return new KarcherMeanAnalysis(rows(), group, median);
  }
}
