package io.geodesica.cli;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.RowSettings;
import picocli.CommandLine.Mixin;

/** A command on a manifold and a file of its points. */
abstract class PointsCommand extends AnalysisCommand {
  @Mixin ManifoldOptions manifold;
  @Mixin InputOption input;
  @Mixin RowOptions rowOptions;

  abstract Analysis analysis();

  RowSettings rows() {
    return rowOptions.settings();
  }

  @Override
  final Task task() {
    return new Task(
        manifold.definition(inputFiles), analysis(), inputFiles.input(input.file).table());
  }
}
