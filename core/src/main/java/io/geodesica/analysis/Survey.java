package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.pga.ModelGeometry;
import io.geodesica.analysis.pga.ProjectionNotes;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Projector;
import io.geodesica.statistics.Projector.Projection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What has to be found before a table of points can be drawn. The outcomes have no tables.
 * Internal: not for other programs.
 */
public record Survey(RowSettings rows) {
  private static final int COMPONENTS = 3;

  /** The checked rows alone. */
  public Outcome points(ManifoldDefinition definition, Table input, Host host) {
    PointColumns columns = PointColumns.of(definition, rows, input.columns(), List.of());
    Points points = new Points(input, columns, rows, Work.of(host).part(0, 1, "Reading the rows"));
    return outcome(points.warnings(), new Findings.Plain(new Findings.Cloud(points)));
  }

  /** The rows with their mean and main modes, or alone if they have none. */
  public Outcome modes(ManifoldDefinition definition, Table input, Host host) {
    int components = Math.min(Math.min(COMPONENTS, definition.dimension()), input.rowCount() - 1);
    if (components < 1) {
      return points(definition, input, host);
    }
    try {
      Outcome pga =
          new LinearizedPgaAnalysis(new PgaSettings(rows, components, BasePoint.mean()))
              .run(definition, input, host);
      // Nobody asked for a number of components.
      List<String> warnings =
          pga.warnings().stream().filter(text -> !text.endsWith("fewer components.")).toList();
      return outcome(warnings, pga.findings().orElseThrow());
    } catch (BadInputException e) {
      // If the rows are at fault, this fails too.
      Outcome alone = points(definition, input, host);
      List<String> warnings = new ArrayList<>(alone.warnings());
      warnings.add("No modes of variation are drawn. " + e.getMessage());
      return outcome(warnings, alone.findings().orElseThrow());
    }
  }

  /** The rows with their scores on a model. */
  public Outcome scores(PgaModel model, Table input, Host host) {
    Work work = Work.of(host).part(0, 1, "Scoring rows");
    PgaApplyAnalysis apply = new PgaApplyAnalysis(rows, PgaApplyAnalysis.ALL_COMPONENTS, false);
    Scorer scorer = apply.open(model, input.columns());
    PointColumns columns = apply.columns(model.spec(), input.columns());
    Points points =
        Points.ofChunk(input, columns, apply.rows(), model.data().size(), work.part(0, 0.1));
    Projection[] projections = new Projection[points.rowCount()];
    Projector projector = scorer.projector(work);
    points.statuses.forEachUsable(
        work.part(0.1, 1), row -> projections[row] = scorer.project(projector, points.point(row)));
    points.statuses.enforce();
    points.statuses.requireSome(points.advice());
    ProjectionNotes notes = new ProjectionNotes();
    notes.add(input, points.statuses, row -> projections[row]);
    List<String> warnings = points.warnings();
    warnings.addAll(notes.warnings());
    ModelGeometry geometry = ModelGeometry.of(model.data());
    return outcome(
        warnings,
        new Findings.Scored(
            new Findings.Cloud(points),
            model.data(),
            new Findings.Axes(geometry.base(), geometry.directions()),
            row -> projections[row]));
  }

  private static Outcome outcome(List<String> warnings, Findings findings) {
    return new Outcome(List.of(), warnings, Optional.empty(), Optional.of(findings));
  }
}
