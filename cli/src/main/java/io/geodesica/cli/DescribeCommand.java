package io.geodesica.cli;

import io.geodesica.Host;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.report.Report;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "describe",
    description = {
      "Checks a manifold, and tells its dimension, its columns and how its formulas are understood.",
      "Writes report.html, with its picture if it is a surface."
    })
final class DescribeCommand extends ResultCommand {
  @Mixin ManifoldOptions manifold;

  @Override
  void produce(Results results, Host host) throws IOException {
    ManifoldDefinition definition = manifold.definition(inputFiles);
    results.expect(List.of(), List.of());
    results.say(definition.summary() + System.lineSeparator());
    List<String> understood = definition.understood();
    if (!understood.isEmpty()) {
      results.say("Understood as:" + System.lineSeparator());
      understood.forEach(line -> results.say("  " + line + System.lineSeparator()));
    }
    results.warn(definition.warnings());
    results.add(() -> Report.of(definition));
  }
}
