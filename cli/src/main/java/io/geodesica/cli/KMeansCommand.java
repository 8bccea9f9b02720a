package io.geodesica.cli;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.KMeansAnalysis;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "k-means",
    description = {
      "Clusters by geodesic distance, each about its Karcher mean.",
      "Writes centres.csv, points.csv and report.html."
    })
final class KMeansCommand extends StatisticCommand {
  @Option(
      names = "--clusters",
      paramLabel = "K",
      order = 10,
      description = "Number of clusters. Default: ${DEFAULT-VALUE}.")
  int clusters = KMeansAnalysis.DEFAULT_CLUSTERS;

  @Option(
      names = "--starts",
      paramLabel = "N",
      order = 11,
      description =
          "Starts to try, of which the best is kept. Default: 10 to 100, by the size of the job.")
  @Nullable Integer starts;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 12,
      description = "The same seed gives the same starts. Default: ${DEFAULT-VALUE}.")
  long seed = KMeansAnalysis.DEFAULT_SEED;

  @Override
  Analysis analysis() {
    return new KMeansAnalysis(
        rows(), clusters, starts == null ? OptionalInt.empty() : OptionalInt.of(starts), seed);
  }
}
