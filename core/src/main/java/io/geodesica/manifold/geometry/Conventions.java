package io.geodesica.manifold.geometry;

import java.util.List;
import java.util.Optional;

/** How people name and fill the columns of a manifold whose coordinates they did not name. */
public interface Conventions {
  /** How the one doubt begins that is about the rows' common mean, and not about their columns. */
  String OPPOSITE_CLUSTERS = "The directions lie in two opposite clusters";

  /** Those of these columns that hold a point, in its order, if their names leave no doubt. */
  Optional<List<String>> findColumns(List<String> columns);

  /** For each coordinate, whether it is an angle in degrees, and of what kind. */
  List<Degrees> degrees();

  /** Whether the names of a point's columns speak for another order than this. */
  boolean isOutOfOrder(List<String> columns);

  /** Warnings about rows that are valid, but look as if they were meant for another manifold. */
  List<String> doubts(List<String> columns, double[][] rows);

  /** Whether the names of a point's columns tell what they hold, as mere numbers do not. */
  boolean areTelling(List<String> columns);

  /**
   * What else these columns may hold if no row is a point: a sentence after a space, or nothing.
   */
  default String alternative(List<String> columns) {
    return "";
  }
}
