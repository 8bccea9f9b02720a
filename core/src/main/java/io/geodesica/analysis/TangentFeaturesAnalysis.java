package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.messages.SearchWarnings;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.pga.ModelData;
import io.geodesica.analysis.pga.PgaRun;
import io.geodesica.analysis.rows.DominantRow;
import io.geodesica.analysis.rows.Fit;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Centre;
import io.geodesica.statistics.Logs;
import java.util.List;
import java.util.Optional;

/**
 * Each row's Log at the base point in an orthonormal basis, as flat coordinates for learners that
 * know no manifold. Gives the table {@code features}, and a model that maps other rows alike.
 */
public record TangentFeaturesAnalysis(RowSettings rows, BasePoint basePoint) implements Analysis {
  @Override
  public List<Layout> layouts(ManifoldDefinition definition, List<Column> input) {
    ModelSpec spec = spec(definition, input);
    return List.of(
        LayoutBuilder.appendedTo(input, "features")
            .numbers(spec.scoreNames(spec.scores()))
            .status()
            .build());
  }

  @Override
  public Optional<ModelSpec> modelSpec(ManifoldDefinition definition, List<Column> input) {
    return Optional.of(spec(definition, input));
  }

  @Override
  public Outcome run(ManifoldDefinition definition, Table input, Host host) {
    Layout layout = layouts(definition, input.columns()).get(0);
    Work work = Work.of(host);
    Points points =
        new Points(
            input, columns(definition, input.columns()), rows, work.part(0, 0.05, "Checking rows"));
    points.requireWeight();
    Optional<double[]> given = points.place(basePoint);
    Fit<Centre> fit =
        Fit.ofAll(
            points, (sample, unused) -> Centre.givenOrMean(given, sample, work.part(0.05, 0.8)));
    Logs logs = fit.result().logs();
    TangentSpace base = logs.base();

    int dimension = definition.dimension();
    double[][] axes = new double[dimension][];
    work.part(0.8, 0.85, "Finding the basis")
        .forEach(dimension, k -> axes[k] = base.fromCustomary(Vectors.axis(dimension, k)));
    PgaRun.requireWritable(points.manifold(), base, axes);
    double[][] features = new double[fit.rows().length][];
    double[] variances =
        work.part(0.85, 1, "Finding the features")
            .sum(
                features.length,
                dimension,
                (sum, i) -> {
                  features[i] = Vectors.dots(axes, logs.vectors()[i]);
                  for (int k = 0; k < dimension; k++) {
                    sum[k] += logs.sample().weights()[i] * features[i][k] * features[i][k];
                  }
                });

    List<String> warnings = points.warnings();
    warnings.addAll(SearchWarnings.of(fit.result().verdict(), "the mean"));
    if (given.isEmpty()) {
      DominantRow.warning(points, logs).ifPresent(warnings::add);
    }
    if (logs.goesBeyondRightAngle()) {
      warnings.add(
          "Some rows lie more than 90 degrees from the base point, or as far as that is on a sphere."
              + " Their features keep the distance from the base point, but distort those between rows."
              + " Consider Nearest Centre or Manifold k-Means, which use true distances.");
    }
    ResultTable table =
        points.statuses.table(
            layout, (sink, row) -> Cells.numbers(sink, features[fit.indexOf(row)]));
    ModelData model =
        ModelData.of(
            spec(definition, input.columns()),
            ModelData.Method.LINEARIZED,
            points,
            base,
            axes,
            variances);
    return new Outcome(List.of(table), warnings, Optional.of(new PgaModel(model)));
  }

  private PointColumns columns(ManifoldDefinition definition, List<Column> input) {
    return PointColumns.of(definition, rows, input, List.of());
  }

  private ModelSpec spec(ManifoldDefinition definition, List<Column> input) {
    PointColumns columns = columns(definition, input);
    if (definition.dimension() > ModelData.mostComponents(columns)) {
      throw new BadInputException(
          "A model of %s features in so many columns is too large to store. Use Linearized PGA, whose scores are such features along the directions in which the data spread."
              .formatted(definition.dimension()));
    }
    return new ModelSpec(definition, columns.input(), definition.dimension(), ModelSpec.FEATURES);
  }
}
