package io.geodesica.manifold.geometry;

import io.geodesica.numerics.Vectors;
import java.util.Optional;

/**
 * Finds an edge from the failures of Exp alone. If r(e) is the length at which the geodesic in the
 * direction e ends, the normal is {@code e - grad log r}, which central differences give.
 */
final class EdgeSearch {
  /** The share of its length by which a geodesic stops short, so that it can be followed again. */
  private static final double CLEARANCE = 1e-8;

  private static final double PRECISION = 1e-10;
  private static final double TURN = 1e-4;
  private static final int MOST_WIDENINGS = 12;

  private EdgeSearch() {}

  static Optional<Edge> along(TangentSpace base, double[] velocity) {
    double length = Vectors.norm(velocity);
    if (length == 0 || exists(base, velocity)) {
      return Optional.empty();
    }
    double[] direction = Vectors.normalized(velocity);
    double outside = length;
    while (outside > base.resolution() && !exists(base, Vectors.times(outside / 2, direction))) {
      outside /= 2;
    }
    double end = bisect(base, direction, outside / 2, outside);
    double[] normal = direction.clone();
    // The reflection that takes the first axis to the direction takes the others across it.
    double[] mirror = direction.clone();
    mirror[0] += Math.copySign(1, direction[0]);
    for (int i = 1; i < normal.length; i++) {
      double[] across =
          Vectors.plus(Vectors.axis(normal.length, i), -mirror[i] / Math.abs(mirror[0]), mirror);
      double left = endNear(base, Vectors.plus(direction, TURN, across), end);
      double right = endNear(base, Vectors.plus(direction, -TURN, across), end);
      Vectors.addTo(normal, (1 / left - 1 / right) * end / (2 * TURN), across);
    }
    return Optional.of(new Edge((1 - CLEARANCE) * end / length, Vectors.normalized(normal)));
  }

  /** The multiple of a velocity at which its geodesic ends, given that of a neighbour. */
  private static double endNear(TangentSpace base, double[] velocity, double guess) {
    boolean inside = exists(base, Vectors.times(guess, velocity));
    double other = guess;
    for (int i = 0; i < MOST_WIDENINGS; i++) {
      other = guess * Math.exp(Math.scalb(inside ? TURN : -TURN, i));
      if (exists(base, Vectors.times(other, velocity)) != inside) {
        return bisect(base, velocity, Math.min(guess, other), Math.max(guess, other));
      }
    }
    return other;
  }

  private static double bisect(TangentSpace base, double[] velocity, double from, double to) {
    double inside = from;
    double outside = to;
    while (outside - inside > PRECISION * to) {
      double middle = (inside + outside) / 2;
      if (exists(base, Vectors.times(middle, velocity))) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  private static boolean exists(TangentSpace base, double[] velocity) {
    try {
      base.exp(velocity);
      return true;
    } catch (GeometryException e) {
      return false;
    }
  }
}
