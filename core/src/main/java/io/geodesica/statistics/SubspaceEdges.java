package io.geodesica.statistics;

import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The edges of a geodesic subspace, by its scores. Safe for many threads. */
final class SubspaceEdges {
  private final TangentSpace base;
  private final double[][] directions;

  /** A geodesic has just two ends, which all rows share. */
  private final End[] ends = {new End(1), new End(-1)};

  SubspaceEdges(TangentSpace base, double[][] directions) {
    this.base = base;
    this.directions = directions;
  }

  /** The edge that lies between the base and these scores, if any. */
  Optional<Wall> before(double[] scores) {
    return scores.length == 1
        ? ends[scores[0] > 0 ? 0 : 1].within(Math.abs(scores[0]))
        : search(scores);
  }

  private Optional<Wall> search(double[] scores) {
    return base.edge(Vectors.combine(directions, scores))
        .map(
            edge ->
                new Wall(
                    edge.normal(),
                    Vectors.dots(directions, edge.normal()),
                    Vectors.times(edge.time(), scores),
                    0));
  }

  private final class End {
    private final double sign;

    /**
     * By the power of 2 up to which it was sought, so that no row's answer depends on another's.
     */
    private final Map<Integer, Optional<Wall>> found = new HashMap<>();

    End(double sign) {
      this.sign = sign;
    }

    synchronized Optional<Wall> within(double length) {
      return found
          .computeIfAbsent(
              Math.getExponent(length) + 1, power -> search(new double[] {Math.scalb(sign, power)}))
          .filter(wall -> sign * wall.contact()[0] < length);
    }
  }
}
