package io.geodesica.statistics;

import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.numerics.Vectors;
import io.geodesica.statistics.Projector.Projection;
import java.util.List;
import java.util.Optional;

/**
 * Where the descent to a projection ended.
 *
 * @param local the distance function there
 * @param walls the edges that hold it back
 * @param lastStep from where {@code local} was taken to the scores, unless that is negligible
 */
record Descent(
    Projection projection, SquaredDistance local, List<Wall> walls, Optional<double[]> lastStep) {
  Descent(Projection projection, SquaredDistance local, List<Wall> walls) {
    this(projection, local, walls, Optional.empty());
  }

  /** The gradient of the Lagrangian: that of the squared distance, and the walls' forces. */
  double[] gradient() {
    double[] gradient = lastStep.map(local::gradientAfter).orElseGet(local::gradient);
    for (Wall wall : walls) {
      gradient = Vectors.plus(gradient, wall.force(), wall.normal());
    }
    return gradient;
  }
}
