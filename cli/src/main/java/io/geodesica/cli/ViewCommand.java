package io.geodesica.cli;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.PgaModel;
import io.geodesica.cli.files.CsvTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.report.Look;
import io.geodesica.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "view",
    description = {
      "Draws points in the pictures that are usual for their space, with a model's geodesics if you give one.",
      "Writes report.html."
    })
final class ViewCommand extends ResultCommand {
  /** A group, so that it is not required beside a model. */
  @ArgGroup(exclusive = false)
  @Nullable ManifoldOptions manifold;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      order = 1,
      description = "The model.json of linearized-pga or exact-pga. It brings its own manifold.")
  @Nullable Path modelFile;

  @Mixin InputOption input;
  @Mixin RowOptions rows;
  @Mixin LookOptions lookOptions;

  @Override
  void produce(Results results, Host host) throws IOException {
    PgaModel model = modelFile == null ? null : inputFiles.model(modelFile);
    ManifoldDefinition definition = definition(model);
    CsvTable table = LandmarkInput.of(inputFiles, definition).table(input.file);
    rows.requireKnownOrder(definition, table);
    Look look = lookOptions.look(definition, inputFiles);
    String colour = lookOptions.colour;
    Report.checkColourColumn(colour, table.columns());
    results.expect(List.of(), inputFiles.tablesToKeep());
    Report report =
        model == null
            ? Report.ofPoints(definition, table, rows.settings(), host)
            : Report.ofPoints(model, table, rows.settings(), host);
    results.warn(report.warnings());
    results.add(() -> (colour == null ? report : report.colouredBy(table, colour)).with(look));
  }

  private ManifoldDefinition definition(@Nullable PgaModel model) {
    if (manifold == null && model == null) {
      throw new BadInputException("Say what the points are, with --manifold or --model.");
    }
    ManifoldDefinition given = manifold == null ? null : manifold.definition(inputFiles);
    if (given != null && model != null && !given.equals(model.definition())) {
      throw new BadInputException(
          "The model was fitted on another manifold (%s). Leave --manifold out."
              .formatted(model.definition().summary()));
    }
    return model == null ? Objects.requireNonNull(given) : model.definition();
  }
}
