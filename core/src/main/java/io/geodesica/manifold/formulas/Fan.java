package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Directions;
import io.geodesica.numerics.Vectors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Looks for geodesics over folds and rims that are too sharp for a {@link Lattice}. It sends rays
 * in all directions, and shoots from where they pass nearest to the goal. For one use.
 */
final class Fan {
  private static final int RAYS = 32;
  private static final int MOST_RAYS = 128;
  private static final int STOPS = 10;
  private static final int MOST_STARTS = 16;
  private static final int SHOTS = 12;

  /** The angle between neighbouring rays of a surface. */
  private static final double SPACING = 2 * Math.PI / RAYS;

  /**
   * A geodesic from the origin.
   *
   * @param stops the points after each stride, up to the manifold's edge
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Ray(double[] stride, List<double[]> stops) {}

  /** Two neighbouring rays of a surface. */
  private record Wedge(Ray left, Ray right) {}

  /** A ray at its nearest to the goal: the aim that ends there, and the gap. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Pass(double[] aim, double miss) {}

  private final FormulaManifold manifold;
  private final Frame origin;
  private final Frame goal;
  private final Effort effort;
  private final Shooting shooting;
  private final Flow flow;

  /** Aims from which, or near which, another start would find nothing new. */
  private final List<double[]> covered = new ArrayList<>();

  private @Nullable Way best;

  Fan(FormulaManifold manifold, Frame origin, Frame goal, Effort effort) {
    this.manifold = manifold;
    this.origin = origin;
    this.goal = goal;
    this.effort = effort;
    this.shooting = new Shooting(manifold, origin, goal);
    this.flow = new Flow(manifold.spray, 0, List.of());
  }

  /** A geodesic that is shorter than the known one, if any turns up. */
  Optional<Way> shorterThan(Way known) {
    best = known;
    covered.add(known.departure());
    return shortest(known.length()).filter(found -> found.length() < known.length());
  }

  /** The shortest geodesic that rays of this length lead to. */
  Optional<Way> shortest(double length) {
    List<Ray> rays = new ArrayList<>();
    for (double[] direction : Directions.spread(origin.dimension(), RAYS)) {
      rays.add(march(Vectors.times(length / STOPS, direction)));
    }
    if (origin.dimension() == 2) {
      fillGaps(rays, length);
    }
    List<Pass> passes = new ArrayList<>();
    rays.forEach(ray -> addPasses(ray, passes));
    passes.sort(Comparator.comparingDouble(Pass::miss));
    int starts = 0;
    for (Pass pass : passes) {
      double span = Vectors.norm(pass.aim);
      if (starts < MOST_STARTS
          && (best == null || span - length / STOPS < best.length())
          && covered.stream().allMatch(aim -> Vectors.distance(aim, pass.aim) > 0.15 * span)) {
        starts++;
        shootFrom(pass.aim);
      }
    }
    return Optional.ofNullable(best);
  }

  /** Under negative curvature neighbours fly apart, and the goal may lie between them. */
  private void fillGaps(List<Ray> rays, double length) {
    Queue<Wedge> wedges = new ArrayDeque<>();
    for (int i = 0; i < RAYS; i++) {
      wedges.add(new Wedge(rays.get(i), rays.get((i + 1) % RAYS)));
    }
    while (!wedges.isEmpty() && rays.size() < MOST_RAYS) {
      Wedge wedge = wedges.remove();
      if (width(wedge) > 1.1 * SPACING * length) {
        double[] heading =
            Vectors.normalized(Vectors.plus(wedge.left.stride, 1, wedge.right.stride));
        Ray middle = march(Vectors.times(length / STOPS, heading));
        rays.add(middle);
        wedges.add(new Wedge(wedge.left, middle));
        wedges.add(new Wedge(middle, wedge.right));
      }
    }
  }

  private double width(Wedge wedge) {
    double width = 0;
    for (int i = 0; i < Math.min(wedge.left.stops.size(), wedge.right.stops.size()); i++) {
      double[] gap = Vectors.minus(wedge.left.stops.get(i), wedge.right.stops.get(i));
      width = Math.max(width, Vectors.norm(goal.measure(gap)));
    }
    return width;
  }

  private Ray march(double[] stride) {
    List<double[]> stops = new ArrayList<>();
    double[] point = origin.point();
    double[] velocity = origin.tangent(stride);
    try {
      while (stops.size() < STOPS) {
        Flow.End end = flow.follow(point, velocity, new double[0][], 1e-3);
        point = end.point();
        velocity = end.velocity();
        stops.add(point);
      }
    } catch (GeometryException e) {
      // The ray ends at the manifold's edge.
    }
    return new Ray(stride, stops);
  }

  /** Notes each stop at which the ray has come nearer, and then comes no nearer. */
  private void addPasses(Ray ray, List<Pass> passes) {
    double[] misses = ray.stops.stream().mapToDouble(this::miss).toArray();
    for (int i = 0; i < misses.length; i++) {
      if (misses[i] < (i == 0 ? miss(origin.point()) : misses[i - 1])
          && (i == misses.length - 1 || misses[i] <= misses[i + 1])) {
        passes.add(new Pass(Vectors.times(i + 1, ray.stride), misses[i]));
      }
    }
  }

  private double miss(double[] point) {
    return Vectors.norm(goal.measure(manifold.domain.change(point, goal.point())));
  }

  private void shootFrom(double[] aim) {
    covered.add(aim);
    try {
      Shot found = shooting.solveNear(aim, Effort.ROUGH, SHOTS);
      covered.add(found.aim());
      Way known = best;
      if (known == null || mayBeat(found, known)) {
        found = shooting.solve(found.aim(), 0, effort, SHOTS);
        if (known == null || found.length() < (1 - 10 * effort.accuracy()) * known.length()) {
          best = found;
        }
      }
    } catch (GeometryException e) {
      // Many starts lead nowhere.
    }
  }

  private static boolean mayBeat(Way rough, Way known) {
    return rough.length() < 1.001 * known.length()
        && Vectors.distance(rough.departure(), known.departure()) > 0.02 * known.length();
  }
}
