package io.geodesica.cli;

import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.UnusableRows;
import picocli.CommandLine.Option;

/** The option that says what a row without a result leads to. */
final class UnusableRowsOption {
  @Option(
      names = "--unusable-rows",
      paramLabel = "WHAT",
      order = 23,
      description =
          "leave-out (default): such a row gets a reason in Status. fail: stop at the first.")
  UnusableRows choice = RowSettings.DEFAULT.unusableRows();
}
