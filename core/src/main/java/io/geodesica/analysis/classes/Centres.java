package io.geodesica.analysis.classes;

import io.geodesica.BadInputException;
import io.geodesica.analysis.CellSink;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.Table;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.TableColumns;
import io.geodesica.analysis.rows.Tally;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of labelled centres, such as Karcher Mean or k-means gives. */
public final class Centres {
  /** Figures that stand beside a mean, and must not be taken for its coordinates or its label. */
  private static final Set<String> FIGURES =
      Set.of("Frechet variance", "Rows", "Converged", "Sum of squares", "Status");

  private static final String PLACE = "In the table of centres: ";

  /** Where such a table holds its points, and its labels if it has any. */
  public record Columns(PointColumns points, Optional<Column> label) {
    /**
     * Finds them.
     *
     * @param data the columns of the rows to be labelled, whose names are looked for first
     * @param chosen the column of labels; null for the first, or the first of text
     */
    public static Columns of(
        ManifoldDefinition definition,
        PointColumns data,
        List<Column> table,
        @Nullable String chosen) {
      return placed(
          () -> {
            Optional<Column> label =
                Optional.ofNullable(chosen)
                    .map(name -> TableColumns.require(name, "labels", table));
            List<Column> free =
                table.stream()
                    .filter(c -> !c.name().equals(chosen) && !FIGURES.contains(c.name()))
                    .toList();
            List<String> numeric = TableColumns.numeric(free);
            List<String> names =
                TableColumns.namedLike(data.names(), numeric)
                    .or(() -> TableColumns.namedLike(data.input(), numeric))
                    .orElse(List.of());
            PointColumns points =
                PointColumns.of(
                    definition,
                    new RowSettings(names, null, UnusableRows.FAIL, 0),
                    free,
                    List.of());
            return new Columns(points, label.or(() -> guess(table, free, points)));
          });
    }

    /** Labels keep their type where it matters, so that they compare equal to the true ones. */
    public Column.Type labelType() {
      return label
          .map(Column::type)
          .filter(type -> type == Column.Type.INTEGER || type == Column.Type.BOOLEAN)
          .orElse(Column.Type.TEXT);
    }

    private static Optional<Column> guess(
        List<Column> table, List<Column> free, PointColumns points) {
      return free.stream()
          .filter(c -> !points.input().contains(c.name()))
          .filter(c -> c.equals(table.get(0)) || c.type() == Column.Type.TEXT)
          .findFirst();
    }
  }

  private final Column.Type type;
  private final List<@Nullable String> labels = new ArrayList<>();
  private final TangentSpace[] spaces;
  private final List<String> warnings;

  /** Reads the centres under the same settings as the rows. */
  public Centres(Table table, Columns columns, RowSettings settings, Work work) {
    if (table.rowCount() == 0) {
      throw new BadInputException("The table of centres has no rows. Give it at least one centre.");
    }
    Points points = placed(() -> new Points(table, columns.points, settings, work));
    TangentSpace[] all = new TangentSpace[table.rowCount()];
    points.statuses.forEachUsable(
        work.part(1, 1), row -> all[row] = points.manifold().at(points.point(row)));
    warnings = placed(() -> warnings(points));
    spaces = points.statuses.usable().mapToObj(row -> all[row]).toArray(TangentSpace[]::new);
    type = columns.labelType();
    Optional<List<@Nullable String>> named =
        columns.label.map(column -> table.labels(column.name()));
    points
        .statuses
        .usable()
        .forEach(row -> labels.add(named.isPresent() ? named.get().get(row) : table.rowId(row)));
    if (type == Column.Type.INTEGER) {
      labels.stream().filter(Objects::nonNull).forEach(Centres::integer);
    }
  }

  public TangentSpace[] spaces() {
    return spaces;
  }

  /** The labels as text, also those that are missing. */
  public List<String> names() {
    return labels.stream().map(label -> Objects.requireNonNullElse(label, "missing")).toList();
  }

  public List<String> warnings() {
    return warnings;
  }

  public void writeLabel(CellSink sink, int centre) {
    String label = labels.get(centre);
    if (label == null) {
      sink.missing();
      return;
    }
    switch (type) {
      case INTEGER -> sink.integer(integer(label));
      case BOOLEAN -> sink.bool(Boolean.parseBoolean(label));
      default -> sink.text(label);
    }
  }

  private static int integer(String label) {
    try {
      return Integer.parseInt(label);
    } catch (NumberFormatException e) {
      throw new BadInputException(
          PLACE
              + "the label "
              + label
              + " is too large for an integer. Convert its column to text.",
          e);
    }
  }

  /** The table of centres is not written again, so no Status can tell of those left out. */
  private static List<String> warnings(Points points) {
    points.statuses.enforce();
    points.statuses.requireSome("Give centres at which geodesics can start.");
    Tally tally = points.statuses.tally();
    List<String> warnings = new ArrayList<>();
    if (tally.rejected() > 0) {
      warnings.add(
          "Left out %s of %s, so no row gets their labels. The first is %s."
              .formatted(tally.rejected(), Words.count(tally.rows(), "centre"), tally.first()));
    }
    Stream.concat(points.furthest().remark().stream(), points.remarks().stream())
        .forEach(remark -> warnings.add(PLACE + Words.midSentence(remark)));
    return warnings;
  }

  /** Says of a fault that it is in this table, and not among the rows. */
  private static <T> T placed(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInputException e) {
      throw new BadInputException(
          PLACE + Words.midSentence(String.valueOf(e.getMessage())), e.getCause());
    }
  }
}
