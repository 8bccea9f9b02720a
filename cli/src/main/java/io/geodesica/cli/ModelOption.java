package io.geodesica.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option that names a fitted model. */
final class ModelOption {
  @Option(
      names = "--model",
      required = true,
      paramLabel = "FILE",
      order = 1,
      description = "The model.json of linearized-pga or exact-pga.")
  Path file;
}
