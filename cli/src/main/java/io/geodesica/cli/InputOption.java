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
      description =
          "Table with a line for each point: CSV or other text, gzipped or not, or .xlsx. Or a landmark file, or a folder of them.")
  Path file;
}
