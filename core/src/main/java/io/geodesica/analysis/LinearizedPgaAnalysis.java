package io.geodesica.analysis;

import io.geodesica.Host;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.pga.ModelData;
import io.geodesica.analysis.pga.PgaRun;
import io.geodesica.analysis.pga.PgaRun.Linearization;
import io.geodesica.analysis.rows.Fit;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.statistics.Logs;
import io.geodesica.statistics.Signs;
import io.geodesica.statistics.TangentProjections;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Principal component analysis in the tangent space at the base point. Gives the tables {@code
 * components}, {@code scores} and {@code base-point}, and a model.
 */
public record LinearizedPgaAnalysis(PgaSettings settings) implements Analysis {
  @Override
  public List<Layout> layouts(ManifoldDefinition definition, List<Column> input) {
    return layouts(PgaRun.spec(definition, settings, input), input);
  }

  @Override
  public Set<String> openTables() {
    return PgaRun.openTables(settings);
  }

  private List<Layout> layouts(ModelSpec spec, List<Column> input) {
    PointColumns columns = PgaRun.columns(spec.definition(), settings, input);
    return List.of(
        LayoutBuilder.table("components")
            .add("Component", Column.Type.INTEGER)
            .numbers("Eigenvalue", "Share")
            .numbers(columns.vectorNames("Direction"))
            .build(),
        LayoutBuilder.appendedTo(input, "scores")
            .numbers(spec.scoreNames(spec.scores()))
            .status()
            .build(),
        PgaRun.basePointLayout(columns));
  }

  @Override
  public Optional<ModelSpec> modelSpec(ManifoldDefinition definition, List<Column> input) {
    return Optional.of(PgaRun.spec(definition, settings, input))
        .filter(unused -> openTables().isEmpty());
  }

  @Override
  public Outcome run(ManifoldDefinition definition, Table input, Host host) {
    PgaRun run = new PgaRun(definition, settings, ModelData.Method.LINEARIZED, input, host);
    Fit<Linearization> fit =
        Fit.ofAll(run.points, (sample, unused) -> run.linearize(sample, run.work));
    Linearization data = fit.result();
    Logs logs = data.logs();
    double[] eigenvalues = data.axes().values();
    double[][] directions = new double[data.count()][];
    Arrays.setAll(directions, k -> Signs.fixed(logs, data.axes().vectors()[k]));

    run.checkShare(
        data, data.count(), logs.variance() - Arrays.stream(eigenvalues, 0, data.count()).sum());
    TangentProjections projections = TangentProjections.of(logs, directions, run.work.part(1, 1));
    List<Layout> layouts = layouts(run.spec(data.count()), input.columns());
    ResultTable components =
        new ResultTable(
            layouts.get(0),
            directions.length,
            (sink, k) -> {
              sink.integer(k + 1);
              Cells.numbers(sink, eigenvalues[k], eigenvalues[k] / logs.variance());
              Cells.numbers(sink, run.points.written(logs.base(), directions[k]));
            });
    ResultTable scores =
        run.points.statuses.table(
            layouts.get(1),
            (sink, row) -> run.writeScores(sink, projections.at(fit.indexOf(row)).scores()));
    Findings findings =
        new Findings.Pga(
            new Findings.Cloud(run.points),
            new Findings.Axes(logs.base(), directions),
            Arrays.copyOf(eigenvalues, directions.length),
            logs.variance(),
            row -> projections.at(fit.indexOf(row)),
            Optional.empty());
    return run.outcome(data, directions, eigenvalues, components, scores).with(findings);
  }
}
