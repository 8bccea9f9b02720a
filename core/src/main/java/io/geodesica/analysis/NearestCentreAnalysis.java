package io.geodesica.analysis;

import io.geodesica.Host;
import io.geodesica.analysis.classes.Assignments;
import io.geodesica.analysis.classes.Centres;
import io.geodesica.analysis.messages.Limits;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.Shortfalls;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Nearest;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each row the label of the nearest centre, which for the means of classes is known as
 * minimum distance to mean. Gives the table {@code points}.
 *
 * @param rows weights play no part
 * @param centres one in each row, as Karcher Mean and k-means give them
 * @param label the centres' column of labels; null for their first, or their first of text
 * @param everyDistance whether to add a column for the distance to each centre
 */
public record NearestCentreAnalysis(
    RowSettings rows, Table centres, @Nullable String label, boolean everyDistance)
    implements Analysis {
  private static final String TABLE = "points";

  public NearestCentreAnalysis {
    rows = new RowSettings(rows.columns(), null, rows.unusableRows(), rows.tolerance());
  }

  @Override
  public List<Layout> layouts(ManifoldDefinition definition, List<Column> input) {
    return List.of(layout(input, centreColumns(definition, columns(definition, input)), List.of()));
  }

  @Override
  public Set<String> openTables() {
    return everyDistance ? Set.of(TABLE) : Set.of();
  }

  @Override
  public Outcome run(ManifoldDefinition definition, Table input, Host host) {
    Work work = Work.of(host);
    PointColumns columns = columns(definition, input.columns());
    Centres.Columns centreColumns = centreColumns(definition, columns);
    Centres known =
        new Centres(centres, centreColumns, rows, work.part(0, 0.02, "Checking the centres"));
    List<String> names = known.names();
    Limits.requireRoom(
        (double) input.rowCount() * (names.size() + Limits.OVERHEAD), "rows or centres");
    Points points = new Points(input, columns, rows, work.part(0.02, 0.1, "Checking rows"));
    Statuses statuses = points.statuses;
    Nearest[] nearest = new Nearest[points.rowCount()];
    statuses.forEachUsable(
        work.part(0.1, 1, "Measuring distances"),
        row -> nearest[row] = Nearest.among(known.spaces(), points.point(row), work));
    Shortfalls shortfalls =
        Assignments.shortfalls(input, statuses, rows.unusableRows(), row -> nearest[row], names);

    List<String> warnings = points.warnings();
    statuses.requireSome("Check that the centres belong to these rows.");
    warnings.addAll(known.warnings());
    shortfalls.warning().ifPresent(warnings::add);
    Assignments.ties(input, statuses, row -> nearest[row], names).ifPresent(warnings::add);
    ResultTable table =
        shortfalls.table(
            layout(input.columns(), centreColumns, everyDistance ? names : List.of()),
            (sink, row) -> write(sink, nearest[row], known));
    return new Outcome(List.of(table), warnings, Optional.empty())
        .with(
            new Findings.Classes(
                new Findings.Cloud(points),
                names,
                List.of(known.spaces()),
                row -> nearest[row],
                Optional.empty()));
  }

  private void write(CellSink sink, Nearest nearest, Centres known) {
    known.writeLabel(sink, nearest.index());
    Cells.numbers(sink, nearest.distance());
    if (everyDistance) {
      Arrays.stream(nearest.distances()).forEach(distance -> Cells.numberIfFinite(sink, distance));
    }
  }

  private static Layout layout(List<Column> input, Centres.Columns centres, List<String> names) {
    return LayoutBuilder.appendedTo(input, TABLE)
        .add("Nearest", centres.labelType())
        .numbers("Distance")
        .numbers(names.stream().map(name -> "Distance (" + name + ")").toList())
        .status()
        .build();
  }

  /** Test rows often carry their true labels, which are no coordinate. */
  private PointColumns columns(ManifoldDefinition definition, List<Column> input) {
    return PointColumns.of(definition, rows, input, Stream.ofNullable(label).toList());
  }

  private Centres.Columns centreColumns(ManifoldDefinition definition, PointColumns data) {
    return Centres.Columns.of(definition, data, centres.columns(), label);
  }
}
