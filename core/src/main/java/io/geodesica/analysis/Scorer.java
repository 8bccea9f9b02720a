package io.geodesica.analysis;

import io.geodesica.Host;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.pga.ModelData;
import io.geodesica.analysis.pga.ModelGeometry;
import io.geodesica.analysis.pga.ProjectionNotes;
import io.geodesica.analysis.rows.Displacement;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.Tally;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Projector;
import io.geodesica.statistics.Projector.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass of {@link PgaApplyAnalysis} over a table. No result depends on how that is cut. */
public final class Scorer {
  private static final int CELLS_PER_CHUNK = 1 << 16;

  private final PgaApplyAnalysis analysis;
  private final ModelGeometry geometry;
  private final PointColumns columns;
  private final Layout layout;
  private final double[][] directions;

  private final ProjectionNotes notes = new ProjectionNotes();
  private Tally tally = Tally.NONE;
  private @Nullable RowFault firstFault;
  private Displacement furthest = Displacement.NONE;
  private List<String> remarks = List.of();
  private String advice = "";

  Scorer(PgaApplyAnalysis analysis, PgaModel model, List<Column> input) {
    this.analysis = analysis;
    geometry = ModelGeometry.of(model.data());
    columns = analysis.columns(model.spec(), input);
    layout = analysis.layouts(model.spec(), input).get(0);
    int count = Math.min(analysis.components(), model.components());
    directions = Arrays.copyOf(geometry.directions(), count);
  }

  public Layout layout() {
    return layout;
  }

  /** A size of chunk that keeps the threads busy and the memory small. */
  public int rowsPerChunk() {
    return Math.max(128, CELLS_PER_CHUNK / columns.input().size());
  }

  /**
   * Scores the next rows. The host sees the progress within this chunk.
   *
   * @param chunk whose row names are those of the whole table
   */
  public ResultTable score(Table chunk, Host host) {
    Work work = Work.of(host).part(0, 1, "Scoring rows");
    Points points =
        Points.ofChunk(chunk, columns, analysis.rows(), geometry.model().size(), work.part(0, 0.1));
    Projector projector = projector(work);
    Projection[] projections = new Projection[points.rowCount()];
    double[][] projected = new double[projections.length][];
    points.statuses.forEachUsable(
        work.part(0.1, 1),
        row -> {
          projections[row] = project(projector, points.point(row));
          projected[row] =
              analysis.projectedPoint()
                  ? geometry.written(pointOf(projector, projections[row]))
                  : new double[0];
        });
    points.statuses.enforce();
    if (tally.rejected() == tally.rows()) {
      remarks = points.remarks();
      advice = points.advice();
    }
    if (firstFault == null) {
      firstFault = points.statuses.firstFault();
    }
    tally = tally.plus(points.statuses.tally());
    notes.add(chunk, points.statuses, row -> projections[row]);
    furthest = furthest.max(points.furthest());
    int absent = analysis.scores(geometry.model().spec()) - directions.length;
    return points.statuses.table(
        layout,
        (sink, row) -> {
          Cells.numbers(sink, projections[row].scores());
          Cells.missing(sink, absent);
          Cells.numbers(sink, Math.sqrt(projections[row].squaredDistance()));
          Cells.numbers(sink, projected[row]);
        },
        row -> ProjectionNotes.status(points.statuses, row, each -> projections[each]));
  }

  /**
   * Ends the pass, and gives the warnings for the whole table.
   *
   * @throws io.geodesica.BadInputException if it had rows and none could be used
   */
  public List<String> finish() {
    tally.requireSome(advice, "", firstFault);
    List<String> warnings = new ArrayList<>();
    tally.warning().ifPresent(warnings::add);
    furthest.remark().ifPresent(warnings::add);
    warnings.addAll(remarks);
    warnings.addAll(notes.warnings());
    int wanted = analysis.components();
    if (wanted != PgaApplyAnalysis.ALL_COMPONENTS && wanted > directions.length) {
      warnings.add(
          "The model has %s, not %s. Ask for fewer, or fit it with more."
              .formatted(Words.count(directions.length, "component"), wanted));
    }
    return warnings;
  }

  Projector projector(Work work) {
    return new Projector(geometry.base(), directions, work);
  }

  private double[] pointOf(Projector projector, Projection projection) {
    double[] scores = projection.scores();
    return geometry.point(projection.atEdge() ? projector.inside(scores) : scores);
  }

  /** A linearized model's scores stand for a point too, though not for the nearest. */
  Projection project(Projector projector, double[] point) {
    Log log = geometry.base().log(point, Hint.NONE, Effort.FULL);
    if (geometry.model().method() == ModelData.Method.EXACT) {
      return projector.project(point, log.vector(), log.hint());
    }
    return projector.linearize(point, log.vector(), log.hint());
  }
}
