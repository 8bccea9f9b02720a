package io.geodesica.cli;

import io.geodesica.analysis.RowSettings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how rows become points. */
final class RowOptions {
  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "NAME",
      order = 21,
      description =
          "The coordinates' columns, in the manifold's order. Default: those named like the coordinates, else all numeric ones.")
  List<String> columns = new ArrayList<>();

  @Mixin UnusableRowsOption unusableRows;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      order = 24,
      description =
          "How far off the manifold a point may lie and be moved onto it, as a fraction of the manifold's size; inf moves all. Default: ${DEFAULT-VALUE}.")
  double tolerance = RowSettings.DEFAULT.tolerance();

  RowSettings settings() {
    return settings(null);
  }

  RowSettings settings(@Nullable String weights) {
    return new RowSettings(
        columns.stream().map(String::strip).toList(), weights, unusableRows.choice, tolerance);
  }
}
