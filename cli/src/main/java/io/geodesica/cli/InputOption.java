package io.geodesica.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option that names the file of points. */
final class InputOption {
  @Option(
      names = "--input",
      required = true,
      paramLabel = "FILE",
      order = 2,
      description = "CSV file with a line of column names and a line for each point.")
  Path file;
}
