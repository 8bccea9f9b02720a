package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.TableColumns;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The point through which principal geodesics pass, or from which distances are measured. */
public final class BasePoint {
  private static final BasePoint MEAN = new BasePoint(unused -> Optional.empty(), false);

  private final Function<PointColumns, Optional<double[]>> row;

  /** Whether it is bare numbers, whose order no names settle. */
  private final boolean bare;

  private BasePoint(Function<PointColumns, Optional<double[]>> row, boolean bare) {
    this.row = row;
    this.bare = bare;
  }

  /** The Karcher mean of the data. */
  public static BasePoint mean() {
    return MEAN;
  }

  /** The point with these coordinates. */
  public static BasePoint at(double... coordinates) {
    double[] copy = coordinates.clone();
    return new BasePoint(unused -> Optional.of(copy), true);
  }

  /** The point in a table of one row, such as Karcher Mean gives. */
  public static BasePoint in(Table table) {
    return new BasePoint(data -> Optional.of(onlyRow(table, data)), false);
  }

  /** The given point's cells, unchecked; empty for the mean. */
  Optional<double[]> cells(PointColumns data) {
    return row.apply(data);
  }

  /**
   * The given point, on the manifold; empty for the mean.
   *
   * @param allowedMove how far off the manifold it may lie, given the point that is nearest
   */
  public Optional<Placement> place(PointColumns data, ToDoubleFunction<double[]> allowedMove) {
    return cells(data).map(cells -> place(cells, data.manifold(), allowedMove));
  }

  /**
   * A warning that says how bare numbers were read, if the table has its columns in another order.
   */
  public Optional<String> echo(PointColumns data, List<Column> table) {
    List<String> names = data.input();
    List<String> inTable =
        table.stream().map(Column::name).filter(new HashSet<>(names)::contains).toList();
    return (bare && !inTable.equals(names) ? cells(data) : Optional.<double[]>empty())
        .filter(cells -> cells.length == names.size())
        .map(
            cells ->
                "The base point was read as %s, in the manifold's order and not the table's. If that is not meant, reorder its numbers."
                    .formatted(Words.values(names, cells)));
  }

  private static Placement place(
      double[] cells, Manifold manifold, ToDoubleFunction<double[]> allowedMove) {
    List<String> names = manifold.coordinates();
    if (cells.length != names.size()) {
      throw new BadInputException(
          "The base point has %s numbers. Give %s: %s."
              .formatted(cells.length, names.size(), Words.list(names)));
    }
    if (!Vectors.isFinite(cells)) {
      throw new BadInputException("The base point has a missing or infinite value. Give numbers.");
    }
    try {
      Placement placement = manifold.place(cells);
      if (placement.move() > allowedMove.applyAsDouble(placement.point())) {
        throw new GeometryException(Points.offBy(placement.move()));
      }
      return placement;
    } catch (GeometryException e) {
      throw new BadInputException(
          "The base point cannot be used: "
              + Words.midSentence(e.reason())
              + ". Give a point of the manifold.",
          e);
    }
  }

  private static double[] onlyRow(Table table, PointColumns data) {
    if (table.rowCount() != 1) {
      throw new BadInputException(
          "The base-point table has " + table.rowCount() + " rows. Filter it down to one.");
    }
    List<String> numeric = TableColumns.numeric(table.columns());
    List<String> columns =
        TableColumns.namedLike(data.names(), numeric)
            .or(() -> TableColumns.namedLike(data.input(), numeric))
            .or(() -> data.findIn(numeric))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The base-point table needs numeric columns named "
                            + Words.list(data.names())
                            + ". Rename its columns, or keep only the coordinates."));
    return table.numbers(columns)[0];
  }
}
