package io.geodesica.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that keeps a column of numbers from being a covariate. */
final class FactorOption {
  @Option(
      names = "--factor",
      paramLabel = ColumnOptions.LABEL,
      order = 11,
      description = "Column whose numbers stand for groups, and are no quantity. Repeatable.")
  List<String> columns = new ArrayList<>();
}
