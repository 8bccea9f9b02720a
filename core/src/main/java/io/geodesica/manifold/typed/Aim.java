package io.geodesica.manifold.typed;

import io.geodesica.manifold.geometry.Hint;
import io.geodesica.numerics.Cholesky;
import io.geodesica.numerics.Vectors;

/**
 * A shot that hit, and how its aim answers a move of the goal.
 *
 * @param pulls the Jacobi fields at the goal, as covectors
 * @param gram the fields' inner products
 */
@SuppressWarnings("ArrayRecordComponent")
record Aim(double[] vector, double[] goal, double[][] pulls, Cholesky gram) implements Hint {
  /** The first-order change of the aim for this change of the goal's coordinates. */
  double[] change(double[] move) {
    return gram.solve(Vectors.dots(pulls, move));
  }
}
