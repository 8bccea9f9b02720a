package io.geodesica.cli;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.PermutationAnovaAnalysis;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "anova",
    description = {
      "Permutation ANOVA: whether the points depend on groups and covariates.",
      "Writes anova.csv, pairwise.csv, spreads.csv, points.csv and report.html."
    })
final class AnovaCommand extends PointsCommand {
  @Option(
      names = "--term",
      required = true,
      paramLabel = ColumnOptions.LABEL,
      order = 10,
      description =
          "A column, log(column), or an interaction such as species:site. Text is a factor, and numbers are a covariate. Repeat it: each is tested after those before it.")
  List<String> terms = new ArrayList<>();

  @Mixin FactorOption factors;

  @Option(
      names = {"--blocks", "--block"},
      paramLabel = ColumnOptions.LABEL,
      order = 12,
      description =
          "Column within whose values the rows are permuted, such as the subject of a paired design.")
  @Nullable String blocks;

  @Option(
      names = "--permutations",
      paramLabel = "N",
      order = 13,
      description = "The least possible p is 1 / (N + 1). Default: ${DEFAULT-VALUE}.")
  int permutations = PermutationAnovaAnalysis.DEFAULT_PERMUTATIONS;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 14,
      description = "The same seed gives the same p. Default: ${DEFAULT-VALUE}.")
  long seed = PermutationAnovaAnalysis.DEFAULT_SEED;

  @Mixin LookOptions look;

  @Override
  LookOptions lookOptions() {
    return look;
  }

  @Override
  Analysis analysis() {
    return new PermutationAnovaAnalysis(rows(), terms, factors.columns, blocks, permutations, seed);
  }
}
