package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.pga.ModelGeometry;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.analysis.rows.TableColumns;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Turns scores back into points. Gives the tables {@code points} and {@code modes}; for the modes
 * alone, give it {@link Table#empty}.
 *
 * @param scores the columns of the first components' scores, in order; empty for PG1, PG2 and so on
 */
public record PgaReconstructAnalysis(List<String> scores, UnusableRows unusableRows)
    implements ModelAnalysis {
  /** Each mode is given at the whole numbers of standard deviations up to this. */
  private static final int DEVIATIONS = 2;

  private static final String ROLE = "scores";
  private static final int POINTS_PER_MODE = 2 * DEVIATIONS + 1;

  public PgaReconstructAnalysis {
    scores = List.copyOf(scores);
  }

  @Override
  public List<Layout> layouts(ModelSpec model, List<Column> input) {
    columns(model, input);
    List<String> names = model.pointColumns().names();
    return List.of(
        LayoutBuilder.appendedTo(input, "points").displacing(names, "Original").status().build(),
        LayoutBuilder.table("modes")
            .add("Component", Column.Type.INTEGER)
            .add("Standard deviations", Column.Type.INTEGER)
            .numbers(names)
            .status()
            .build());
  }

  @Override
  public Outcome run(PgaModel model, Table input, Host host) {
    List<Layout> layouts = layouts(model.spec(), input.columns());
    List<String> columns = columns(model.spec(), input.columns());
    // Data of low rank gave fewer components than score columns, and left the last ones empty.
    List<String> used = columns.subList(0, Math.min(columns.size(), model.components()));
    TableColumns.requireNumeric(used, ROLE, input.columns());
    ModelGeometry geometry = ModelGeometry.of(model.data());
    Statuses statuses = new Statuses(input, unusableRows);
    double[][] rows = Points.finiteNumbers(input, used, statuses);
    statuses.forEachUsable(
        Work.of(host).part(0, 1, "Following geodesics"),
        row -> rows[row] = geometry.written(geometry.point(rows[row])));
    statuses.enforce();
    statuses.requireSome("Check that " + Words.list(used) + " hold this model's scores.");

    List<String> warnings = new ArrayList<>();
    statuses.warning().ifPresent(warnings::add);
    if (scores.size() > used.size()) {
      warnings.add(
          "The model has %s, so only %s was read. Choose fewer columns."
              .formatted(Words.count(used.size(), "component"), Words.list(used)));
    }
    ResultTable points =
        statuses.table(layouts.get(0), (sink, row) -> Cells.numbers(sink, rows[row]));
    ResultTable modes =
        new ResultTable(
            layouts.get(1),
            model.components() * POINTS_PER_MODE,
            (sink, row) ->
                writeMode(
                    sink, geometry, row / POINTS_PER_MODE, row % POINTS_PER_MODE - DEVIATIONS));
    return new Outcome(List.of(points, modes), warnings, Optional.empty());
  }

  /** The score columns that will be read from a table with these columns. */
  public List<String> columns(ModelSpec model, List<Column> input) {
    if (input.isEmpty() && scores.isEmpty()) {
      return List.of();
    }
    List<String> columns = scores.isEmpty() ? guess(model, input) : scores;
    if (columns.size() > model.scores() || columns.stream().distinct().count() < columns.size()) {
      throw new BadInputException(
          "The model has %s, but the chosen columns are %s. Choose at most one for each."
              .formatted(Words.count(model.scores(), "score"), Words.list(columns)));
    }
    // A later column may be empty, which a file's reader cannot tell from text.
    TableColumns.requireNumeric(columns.get(0), ROLE, input);
    columns.forEach(name -> TableColumns.require(name, ROLE, input));
    return columns;
  }

  private static List<String> guess(ModelSpec model, List<Column> input) {
    List<String> all = input.stream().map(Column::name).toList();
    List<String> found = new ArrayList<>();
    List<String> names = model.scoreNames(model.scores());
    for (int k = 0; k < names.size(); k++) {
      Optional<List<String>> column = TableColumns.namedLike(names.subList(k, k + 1), all);
      if (column.isPresent() && found.size() < k) {
        throw new BadInputException(
            "The table has '%s' but no '%s'. Add that column, with zeros to leave the component out."
                .formatted(names.get(k), names.get(found.size())));
      }
      column.ifPresent(found::addAll);
    }
    if (found.isEmpty()) {
      throw new BadInputException(
          "The table has no column '%s'. Choose the columns with the scores, or name them %s."
              .formatted(names.get(0), Words.list(names)));
    }
    if (all.contains(found.get(0) + " (#1)")) {
      throw new BadInputException(
          "The table has both '%1$s' and '%1$s (#1)'. Choose the columns with this model's scores."
              .formatted(found.get(0)));
    }
    return found;
  }

  private static void writeMode(CellSink sink, ModelGeometry geometry, int k, int deviations) {
    sink.integer(k + 1);
    sink.integer(deviations);
    double score = deviations * geometry.model().components().get(k).spread();
    try {
      double[] point = geometry.point(Vectors.times(score, Vectors.axis(k + 1, k)));
      Cells.numbers(sink, geometry.written(point));
      sink.text(Statuses.OK);
    } catch (GeometryException e) {
      Cells.missing(sink, geometry.model().basePoint().length);
      sink.text(e.reason());
    }
  }
}
