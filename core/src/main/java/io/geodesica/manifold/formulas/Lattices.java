package io.geodesica.manifold.formulas;

import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A manifold's lattices. Each pair of points picks one whose cells suit its distance and its
 * metric. Spacings are rounded coarsely, so that many pairs share each. Safe for many threads.
 */
final class Lattices {
  /** By dimension, the cells from one point to the other. Above these there would be too many. */
  private static final int[] CELLS = {0, 32, 26, 12};

  /** By dimension, the nodes that one search may visit. */
  private static final int[] EXPLORED = {0, 4_000, 12_000, 24_000};

  /** Cells far smaller than the manifold's bends would show nothing more, and are not made. */
  private static final double SHARE_OF_RADIUS = 0.4;

  private static final int LEAST_CELLS = 10;
  private static final int LEAST_CELLS_PER_PERIOD = 12;
  private static final int MOST_COARSENINGS = 2;

  /** Beyond so many nodes, of 300 to 600 bytes each, the lattices are dropped and made anew. */
  private static final int MOST_NODES = 200_000;

  private final FormulaManifold manifold;
  private final Map<List<Double>, Lattice> bySpacing = new ConcurrentHashMap<>();

  Lattices(FormulaManifold manifold) {
    this.manifold = manifold;
  }

  /**
   * The explored corridor between two points, if any lattice suits them.
   *
   * @param known the length of a geodesic between them, or infinity
   */
  Optional<Corridor> corridor(Frame origin, Frame goal, double known) {
    if (origin.dimension() >= CELLS.length) {
      return Optional.empty();
    }
    double[] straight = manifold.domain.change(origin.point(), goal.point());
    double[] scales = scales(origin.point(), straight);
    double apart = 0;
    for (int i = 0; i < scales.length; i++) {
      apart = Math.hypot(apart, scales[i] * straight[i]);
    }
    // Points that are near in coordinates may have a wall between them, and a long way round it.
    double extent = Double.isFinite(known) ? Math.max(apart, Math.min(known, 2 * apart)) : apart;
    double cell = extent / CELLS[origin.dimension()];
    double radius =
        manifold.surveys.radius(origin, goal, Double.isFinite(known) ? known : 1.5 * apart);
    cell = Math.max(cell, Math.min(SHARE_OF_RADIUS * radius, extent / LEAST_CELLS));
    for (int i = 0; i <= MOST_COARSENINGS && cell > 1e4 * goal.resolution(); i++, cell *= 3) {
      Corridor corridor = new Corridor(manifold, lattice(cell, scales), origin, goal, known);
      if (corridor.explore(EXPLORED[origin.dimension()] >> i)) {
        return Optional.of(corridor);
      }
    }
    return Optional.empty();
  }

  private Lattice lattice(double cell, double[] scales) {
    if (bySpacing.values().stream().mapToInt(Lattice::size).sum() > MOST_NODES) {
      bySpacing.clear();
    }
    double first = rounded(cell / scales[0], Math.sqrt(2));
    double[] spacing = new double[scales.length];
    for (int i = 0; i < spacing.length; i++) {
      spacing[i] = first * rounded(scales[0] / scales[i], 3);
      double period = manifold.domain.period(i);
      if (period > 0) {
        spacing[i] = period / Math.max(LEAST_CELLS_PER_PERIOD, Math.rint(period / spacing[i]));
      }
    }
    double unit = rounded(cell, 1e16);
    List<Double> key = new ArrayList<>(Arrays.stream(spacing).boxed().toList());
    key.add(unit);
    return bySpacing.computeIfAbsent(key, unused -> new Lattice(manifold, spacing, unit));
  }

  /** The length of a unit of each coordinate, as the median along the straight way. */
  private double[] scales(double[] start, double[] straight) {
    double[] scales = new double[start.length];
    Arrays.fill(scales, 1);
    if (manifold.dimension() == start.length) {
      double[][] weights = new double[5][];
      Arrays.setAll(weights, k -> manifold.spray.weights(Vectors.plus(start, k / 4.0, straight)));
      for (int i = 0; i < scales.length; i++) {
        int axis = i;
        double[] usable =
            Arrays.stream(weights)
                .mapToDouble(weight -> weight[axis])
                .filter(weight -> weight > 0 && Double.isFinite(weight))
                .sorted()
                .toArray();
        scales[i] = usable.length == 0 ? 1 : Math.sqrt(usable[usable.length / 2]);
      }
    }
    return scales;
  }

  /** The nearest power of the base. */
  private static double rounded(double value, double base) {
    return StrictMath.pow(base, Math.rint(Math.log(value) / Math.log(base)));
  }
}
