package io.geodesica.cli;

import io.geodesica.manifold.ManifoldDefinition;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that say which manifold the points lie on. */
final class ManifoldOptions {
  @Option(
      names = "--manifold",
      required = true,
      paramLabel = "M",
      order = 1,
      description =
          "A .manifold file, or a built-in such as globe, 'spd(3)' or 'positive * sphere(2)^2'.")
  String source;

  @Option(
      names = "--constant",
      paramLabel = "NAME=VALUE",
      order = 20,
      description = "Another value for a constant of the manifold, such as c=-1. Repeatable.")
  Map<String, Double> constants = new LinkedHashMap<>();

  ManifoldDefinition definition(InputFiles files) {
    ManifoldDefinition definition =
        isFile()
            ? files.parsed(Path.of(source), ManifoldDefinition::parse)
            : ManifoldDefinition.builtIn(source);
    for (var constant : constants.entrySet()) {
      definition = definition.withConstant(constant.getKey().strip(), constant.getValue());
    }
    return definition;
  }

  /** A built-in expression has a dot or a slash only in the number of {@code scaled}. */
  private boolean isFile() {
    return new File(source).isFile()
        || (source.matches("(?s).*[./\\\\].*") && !source.matches("(?is).*\\bscaled\\s*\\(.*"));
  }
}
