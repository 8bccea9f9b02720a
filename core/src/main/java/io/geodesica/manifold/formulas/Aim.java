package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.Hint;

/**
 * A shot that hit, and how its aim answers a move of the goal. One is kept for every row, so it has
 * few arrays.
 *
 * @param response the change of the aim for a unit change of each coordinate, one after another
 */
@SuppressWarnings("ArrayRecordComponent")
record Aim(double[] vector, double[] goal, double[] response) implements Hint {
  /** The first-order change of the aim for this change of the goal's coordinates. */
  double[] change(double[] move) {
    double[] change = new double[vector.length];
    for (int i = 0, next = 0; i < move.length; i++) {
      for (int j = 0; j < change.length; j++) {
        change[j] += move[i] * response[next++];
      }
    }
    return change;
  }
}
