package io.geodesica.landmarks.files;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Table;
import io.geodesica.analysis.messages.Limits;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.rows.TableColumns;
import io.geodesica.manifold.morphometrics.MissingMarks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a table with one landmark a row into one with a specimen a row. Columns that are constant
 * within each specimen become its labels.
 *
 * @param specimen the columns that together tell a specimen, or none to have them guessed
 * @param landmark the column that tells a landmark, or null to have it guessed
 */
public record LongForm(List<String> specimen, @Nullable String landmark, MissingMarks marks) {
  public static final LongForm GUESSED = new LongForm(List.of(), null, MissingMarks.USUAL);

  /** Whether these columns hold just one point, so that a shape must take several rows. */
  public static boolean fits(List<Column> columns) {
    // Six other numbers could be a triangle, with x and y for where it was found.
    return LongColumns.axes(columns).isPresent()
        && (LongColumns.nameALandmark(columns) || TableColumns.numeric(columns).size() < 6);
  }

  /** The labels of the result are copies of the table's cells. */
  public SpecimenTable read(Table table) {
    LongColumns columns = new LongColumns(table, specimen, landmark);
    Grouping specimens = columns.specimens;
    List<String> ids = specimens.names();
    int axes = columns.axes.size();
    Contents contents = new Contents(ReaderSettings.of(true, marks, axes));
    double[][] rows = gather(table, columns);
    Arrays.setAll(
        rows, i -> contents.unmarked("Specimen " + Line.quoted(ids.get(i)), rows[i], axes));

    List<Column> kept = new ArrayList<>();
    List<String> dropped = new ArrayList<>();
    for (String name : columns.others()) {
      if (!SpecimenTable.isCoordinate(name) && isConstantWithin(specimens, table.labels(name))) {
        kept.add(new Column(name, Column.Type.COPY));
      } else {
        dropped.add(name);
      }
    }
    List<String> warnings = contents.warnings();
    if (!dropped.isEmpty()) {
      warnings.add(
          "Left out the columns %s, which differ between the landmarks of one specimen."
              .formatted(Words.list(dropped)));
    }
    return new SpecimenTable(
        kept,
        (sink, row) -> kept.forEach(column -> sink.copy(specimens.firstRow(row), column.name())),
        ids,
        rows,
        axes,
        List.of(),
        warnings);
  }

  /** A landmark that has no row is missing. */
  private static double[][] gather(Table table, LongColumns columns) {
    int axes = columns.axes.size();
    int landmarks = columns.landmarks.count();
    if (landmarks > Specimen.MOST_POINTS) {
      throw new BadInputException(
          "A specimen has more than %s landmarks. Check the column that tells the specimen."
              .formatted(Specimen.MOST_POINTS));
    }
    Limits.requireRoom(2.0 * columns.specimens.count() * landmarks * axes, "specimens");
    double[][] rows = new double[columns.specimens.count()][landmarks * axes];
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, Double.NaN));
    double[][] points = table.numbers(columns.axes);
    for (int row = 0; row < points.length; row++) {
      if (Arrays.stream(points[row]).anyMatch(Double::isInfinite)) {
        throw new BadInputException(
            "A coordinate in %s is infinite. Correct it, or empty the cell."
                .formatted(table.rowName(row)));
      }
      double[] target = rows[columns.specimens.of(row)];
      System.arraycopy(points[row], 0, target, axes * columns.landmarks.of(row), axes);
    }
    return rows;
  }

  private static boolean isConstantWithin(Grouping groups, List<@Nullable String> cells) {
    return IntStream.range(0, cells.size())
        .allMatch(
            row -> Objects.equals(cells.get(row), cells.get(groups.firstRow(groups.of(row)))));
  }
}
