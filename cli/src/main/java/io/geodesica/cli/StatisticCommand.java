package io.geodesica.cli;

import io.geodesica.analysis.RowSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that fits something to all rows, which have weights and, in its report, colours. */
abstract class StatisticCommand extends PointsCommand {

  @Option(
      names = "--weights",
      paramLabel = ColumnOptions.LABEL,
      order = 22,
      description = "Column of weights.")
  @Nullable String weights;

  @Mixin LookOptions look;

  @Override
  final RowSettings rows() {
    return rowOptions.settings(weights);
  }

  @Override
  final LookOptions lookOptions() {
    return look;
  }
}
