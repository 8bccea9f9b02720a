package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.messages.Limits;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.Shortfalls;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.DistanceMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The geodesic distance between every two rows. Gives the table {@code distances}: each row's ID,
 * and a column for each row. A Status follows only if some distance is missing, since readers of
 * distance matrices take nothing else.
 *
 * @param rows weights play no part
 */
public record PairwiseDistanceAnalysis(RowSettings rows) implements Analysis {
  private static final int MOST_ROWS = 5000;
  private static final String TABLE = "distances";

  public PairwiseDistanceAnalysis {
    rows = new RowSettings(rows.columns(), null, rows.unusableRows(), rows.tolerance());
  }

  @Override
  public List<Layout> layouts(ManifoldDefinition definition, List<Column> input) {
    PointColumns.of(definition, rows, input, List.of());
    return List.of(start().build());
  }

  @Override
  public Set<String> openTables() {
    return Set.of(TABLE);
  }

  @Override
  public Outcome run(ManifoldDefinition definition, Table input, Host host) {
    int size = input.rowCount();
    if (size > MOST_ROWS) {
      throw new BadInputException(
          "The table has %s rows, and all pairs are measured for at most %s. Use a sample of the rows."
              .formatted(size, MOST_ROWS));
    }
    Limits.requireRoom(size * (size / 2.0), "rows");
    Work work = Work.of(host);
    PointColumns columns = PointColumns.of(definition, rows, input.columns(), List.of());
    Points points = new Points(input, columns, rows, work.part(0, 0.05, "Checking rows"));
    Statuses statuses = points.statuses;
    int[] usable = statuses.usableRows();
    DistanceMatrix matrix =
        DistanceMatrix.of(
            points.manifold(),
            Arrays.stream(usable).mapToObj(points::point).toList(),
            work.part(0.05, 1, "Measuring distances"));

    Shortfalls shortfalls = new Shortfalls(input, statuses, rows.unusableRows());
    for (int i = 0; i < usable.length; i++) {
      int row = usable[i];
      matrix
          .unreached(i)
          .ifPresent(
              j ->
                  shortfalls.note(
                      row, "No geodesic to " + input.rowName(usable[j]) + " was found"));
    }
    List<String> warnings = points.warnings();
    shortfalls.warning().ifPresent(warnings::add);

    boolean whole = IntStream.range(0, size).allMatch(shortfalls::isComplete);
    LayoutBuilder layout =
        start().numbers(IntStream.range(0, size).mapToObj(input::rowId).toList());
    int[] places = IntStream.range(0, size).map(row -> Arrays.binarySearch(usable, row)).toArray();
    ResultTable table =
        new ResultTable(
            (whole ? layout : layout.status()).build(),
            size,
            (sink, row) -> {
              sink.text(input.rowId(row));
              for (int place : places) {
                Cells.numberIfFinite(
                    sink,
                    places[row] < 0 || place < 0 ? Double.NaN : matrix.between(places[row], place));
              }
              if (!whole) {
                sink.text(shortfalls.status(row));
              }
            });
    return new Outcome(List.of(table), warnings, Optional.empty());
  }

  private static LayoutBuilder start() {
    return LayoutBuilder.besideInput(TABLE).add("Input row ID", Column.Type.TEXT);
  }
}
