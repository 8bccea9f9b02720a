package io.geodesica.analysis.rows;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Table;
import io.geodesica.analysis.messages.Words;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.List;
import java.util.Optional;

/**
 * A table's columns as one tangent vector for each row. Threads may read different rows at once.
 */
public final class Tangents {
  /** A part of a vector that is less than this fraction of it is rounding. */
  private static final double ROUNDING = 1e-10;

  /** A vector that is rounded to two or three decimals is still tangent. */
  private static final double UNNOTICED = 0.01;

  private final Manifold manifold;
  private final Table table;
  private final String role;
  private final Statuses statuses;
  private final double[][] cells;
  private final boolean[] slanted;

  /** The role is such as "velocity". */
  public Tangents(
      Manifold manifold, Table table, List<String> columns, String role, Statuses statuses) {
    this.manifold = manifold;
    this.table = table;
    this.role = role;
    this.statuses = statuses;
    cells = Points.finiteNumbers(table, columns, statuses);
    slanted = new boolean[cells.length];
  }

  /** Checks that the columns hold one vector at these points. */
  public static void require(
      List<String> columns, String role, PointColumns points, List<Column> table) {
    List<String> expected = points.manifold().vectorCoordinates(points.names());
    if (columns.size() != expected.size()) {
      throw new BadInputException(
          "The %s needs %s (%s), but the number of chosen columns is %s. Choose one for each."
              .formatted(
                  role,
                  Words.count(expected.size(), "column"),
                  Words.list(expected),
                  columns.size()));
    }
    columns.forEach(name -> TableColumns.requireNumeric(name, role, table));
  }

  /** The tangent part of a usable row's vector. */
  public double[] vector(int row, TangentSpace space) {
    double[] vector = manifold.vector(space, cells[row]);
    double size = Vectors.norm(cells[row]);
    if (!Double.isFinite(size + Vectors.norm(vector))) {
      throw new GeometryException("The " + role + " is too long");
    }
    double[] tangent = manifold.vectorRow(space, vector);
    slanted[row] = Vectors.distance(tangent, cells[row]) > UNNOTICED * size;
    return Vectors.norm(tangent) > ROUNDING * size ? vector : new double[vector.length];
  }

  /** The same at unit length. */
  public double[] direction(int row, TangentSpace space) {
    double[] direction = Vectors.normalized(vector(row, space));
    if (!Vectors.isFinite(direction)) {
      throw new GeometryException("The " + role + " is zero, or normal to the manifold");
    }
    return direction;
  }

  /** Tells of the vectors that were read and were not tangent. */
  public Optional<String> warning() {
    int[] rows = statuses.usable().filter(row -> slanted[row]).toArray();
    return rows.length == 0
        ? Optional.empty()
        : Optional.of(
            "The %s is not tangent to the manifold in %s, so its tangent part was used. The first is %s."
                .formatted(role, Words.count(rows.length, "row"), table.rowName(rows[0])));
  }
}
