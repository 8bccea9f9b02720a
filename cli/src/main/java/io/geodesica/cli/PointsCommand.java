package io.geodesica.cli;

import io.geodesica.cli.files.CsvTable;
import io.geodesica.manifold.ManifoldDefinition;
import picocli.CommandLine.Mixin;

/** A command on a manifold and a file of its points. */
abstract class PointsCommand extends AnalysisCommand {
  @Mixin ManifoldOptions manifold;
  @Mixin InputOption input;

  @Override
  final ManifoldDefinition definition() {
    return manifold.definition(inputFiles);
  }

  @Override
  final CsvTable input() {
    return inputFiles.input(input.file).table();
  }
}
