package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.messages.SearchWarnings;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.pga.ModelData;
import io.geodesica.analysis.pga.PgaRun;
import io.geodesica.analysis.pga.PgaRun.Linearization;
import io.geodesica.analysis.pga.ProjectionNotes;
import io.geodesica.analysis.rows.Fit;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.statistics.Criterion;
import io.geodesica.statistics.ExactPga;
import io.geodesica.statistics.FreeGeodesic;
import io.geodesica.statistics.Projector.Projection;
import io.geodesica.statistics.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Principal geodesic analysis with true projections. Gives the tables {@code components}, {@code
 * scores} and {@code base-point}, and a model.
 *
 * @param freeBasePoint whether the first geodesic may leave the base point, which is then its start
 */
public record ExactPgaAnalysis(PgaSettings settings, Objective objective, boolean freeBasePoint)
    implements Analysis {
  private record Result(Linearization data, ExactPga pga) {}

  public ExactPgaAnalysis {
    if (freeBasePoint && objective != Objective.RESIDUAL) {
      throw new BadInputException(
          "A free base point needs the residual objective, since moving away from the data raises"
              + " the variance without end. Choose that objective, or fix the base point.");
    }
  }

  /** The analysis with a fixed base point. */
  public ExactPgaAnalysis(PgaSettings settings, Objective objective) {
    this(settings, objective, false);
  }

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
            .numbers("Variance", "Residual", "Linearized variance", "Linearized residual")
            .numbers("Angle (deg)")
            .add("Converged", Column.Type.BOOLEAN)
            .numbers(columns.vectorNames("Direction"))
            .numbers("Share")
            .build(),
        LayoutBuilder.appendedTo(input, "scores")
            .numbers(spec.scoreNames(spec.scores()))
            .numbers("Distance")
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
    PgaRun run = new PgaRun(definition, settings, ModelData.Method.EXACT, input, host);
    Fit<Result> fit = Fit.ofAll(run.points, (sample, unused) -> fit(run, sample));
    Linearization data = fit.result().data;
    ExactPga pga = fit.result().pga;
    warn(data, pga);
    run.checkShare(data, pga.components().size(), pga.projections().residual());
    List<Layout> layouts = layouts(run.spec(pga.components().size()), input.columns());
    Statuses statuses = run.points.statuses;
    IntFunction<Projection> projections = row -> pga.projections().rows()[fit.indexOf(row)];
    ProjectionNotes notes = new ProjectionNotes();
    notes.add(input, statuses, projections);
    data.warnings().addAll(notes.warnings());

    ResultTable components =
        new ResultTable(
            layouts.get(0),
            pga.components().size(),
            (sink, k) -> {
              ExactPga.Component component = pga.components().get(k);
              sink.integer(k + 1);
              Cells.numbers(sink, component.variance(), component.residual());
              Cells.numbers(sink, component.linearizedVariance(), component.linearizedResidual());
              Cells.numbers(sink, Math.toDegrees(component.angle()));
              sink.bool(component.converged());
              Cells.numbers(sink, run.points.written(data.logs().base(), component.direction()));
              Cells.numbers(sink, pga.share(k, data.logs().variance()));
            });
    ResultTable scores =
        statuses.table(
            layouts.get(1),
            (sink, row) -> {
              Projection projection = projections.apply(row);
              run.writeScores(sink, projection.scores());
              Cells.numbers(sink, Math.sqrt(projection.squaredDistance()));
            },
            row -> ProjectionNotes.status(statuses, row, projections));
    double[] variances = pga.projections().variances();
    TangentSpace base = data.logs().base();
    Findings.Axes linearized = new Findings.Axes(base, data.axes().vectors());
    Findings findings =
        new Findings.Pga(
            new Findings.Cloud(run.points),
            new Findings.Axes(base, pga.directions()),
            variances,
            data.logs().variance(),
            projections,
            Optional.of(new Findings.Exact(objective, pga.components(), linearized)));
    return run.outcome(data, pga.directions(), variances, components, scores).with(findings);
  }

  private Result fit(PgaRun run, Sample sample) {
    Linearization data = run.linearize(sample, run.work.part(0, 0.2));
    if (freeBasePoint) {
      FreeGeodesic first = FreeGeodesic.fit(data.logs(), data.axes(), run.work.part(0.2, 0.6));
      Linearization moved = run.linearize(first.logs(), new ArrayList<>(), run.work.part(0.6, 0.6));
      return new Result(
          moved, ExactPga.after(first, moved.axes(), run.goal(moved), run.work.part(0.6, 1)));
    }
    Criterion criterion = objective == Objective.RESIDUAL ? Criterion.RESIDUAL : Criterion.VARIANCE;
    return new Result(
        data,
        ExactPga.fit(data.logs(), data.axes(), run.goal(data), criterion, run.work.part(0.2, 1)));
  }

  private void warn(Linearization data, ExactPga pga) {
    if (objective == Objective.VARIANCE && data.logs().goesBeyondRightAngle()) {
      data.warnings()
          .add(
              "Some rows lie more than 90 degrees from the base point, or as far as that is on a"
                  + " sphere. One such row can turn the variance optimum by a right angle. Prefer"
                  + " the residual objective.");
    }
    for (int k = 0; k < pga.components().size(); k++) {
      data.warnings()
          .addAll(SearchWarnings.of(pga.components().get(k).verdict(), "component " + (k + 1)));
    }
  }
}
