package io.geodesica.cli;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.RowSettings;
import io.geodesica.cli.files.CsvTable;
import io.geodesica.manifold.ManifoldDefinition;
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
    ManifoldDefinition definition = manifold.definition(inputFiles);
    CsvTable table = LandmarkInput.of(inputFiles, definition).table(input.file);
    rowOptions.requireKnownOrder(definition, table);
    return new Task(definition, analysis(), table);
  }
}
