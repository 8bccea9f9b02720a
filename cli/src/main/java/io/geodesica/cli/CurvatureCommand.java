package io.geodesica.cli;

import io.geodesica.BadInputException;
import io.geodesica.analysis.PgaModel;
import io.geodesica.analysis.Plane;
import io.geodesica.analysis.SectionalCurvatureAnalysis;
import io.geodesica.cli.files.CsvTable;
import io.geodesica.manifold.ManifoldDefinition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "curvature",
    description = {
      "Sectional, least, greatest and scalar curvature at each row, or in a model's first plane.",
      "Writes curvature.csv and report.html."
    })
final class CurvatureCommand extends AnalysisCommand {
  @ArgGroup(exclusive = false)
  @Nullable ManifoldOptions manifold;

  @ArgGroup(exclusive = false)
  @Nullable InputOption input;

  @Mixin RowOptions rows;

  @Option(
      names = "--first",
      split = ",",
      paramLabel = ColumnOptions.LABEL,
      order = 10,
      description = "Columns of a vector in the plane. A surface needs no plane.")
  List<String> first = new ArrayList<>();

  @Option(
      names = "--second",
      split = ",",
      paramLabel = ColumnOptions.LABEL,
      order = 11,
      description = "Columns of another vector in the plane.")
  List<String> second = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "FILE",
      order = 12,
      description =
          "In place of --manifold and --input: a model.json, whose first two directions span the plane.")
  @Nullable Path modelFile;

  @Option(
      names = "--jacobi-step",
      paramLabel = "T",
      order = 13,
      description = "The length t in the estimate 6 (t - |J(t)|) / t^3. Default: ${DEFAULT-VALUE}.")
  double jacobiStep = SectionalCurvatureAnalysis.DEFAULT_JACOBI_STEP;

  @Mixin LookOptions look;

  @Override
  LookOptions lookOptions() {
    return look;
  }

  @Override
  Task task() {
    if (modelFile == null && manifold != null && input != null) {
      ManifoldDefinition definition = manifold.definition(inputFiles);
      CsvTable table = LandmarkInput.of(inputFiles, definition).table(input.file);
      rows.requireKnownOrder(definition, table);
      return task(definition, Plane.inColumns(first, second), table);
    }
    if (modelFile == null || input != null || !first.isEmpty() || !second.isEmpty()) {
      throw new BadInputException(
          "Give either --manifold and --input, or --model without --input, --first and --second.");
    }
    PgaModel model = inputFiles.model(modelFile);
    return task(
        manifold == null ? model.definition() : manifold.definition(inputFiles),
        Plane.of(model),
        CsvTable.NONE);
  }

  private Task task(ManifoldDefinition definition, Plane plane, CsvTable table) {
    return new Task(
        definition, new SectionalCurvatureAnalysis(rows.settings(), plane, jacobiStep), table);
  }
}
