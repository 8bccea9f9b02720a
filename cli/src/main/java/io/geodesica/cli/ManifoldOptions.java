package io.geodesica.cli;

import io.geodesica.manifold.ManifoldDefinition;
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
      description = "A .manifold file: the coordinates, and equations, an embedding or a metric.")
  String source;

  @Option(
      names = "--constant",
      paramLabel = "NAME=VALUE",
      order = 20,
      description = "Another value for a constant of the manifold, such as c=-1. Repeatable.")
  Map<String, Double> constants = new LinkedHashMap<>();

  ManifoldDefinition definition(InputFiles files) {
    ManifoldDefinition definition = files.parsed(Path.of(source), ManifoldDefinition::parse);
    for (var constant : constants.entrySet()) {
      definition = definition.withConstant(constant.getKey().strip(), constant.getValue());
    }
    return definition;
  }
}
