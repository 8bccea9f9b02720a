package io.geodesica.manifold.typed;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.numerics.Vectors;
import java.util.Optional;

/**
 * Finds the shortest geodesic between two points, by ever costlier means: shooting from a hint,
 * straight at the goal, by way of nearer goals, and from a {@link Fan}.
 *
 * <p>Shots go from the data's row to the base point or projection, which moves during a search. The
 * row stays put, so an aim remains a good start for the next.
 */
final class ShortestWay {
  /** The reach beyond which another geodesic may well be shorter. */
  private static final double SUSPECT = 2;

  private static final int SHOTS = 20;
  private static final int SHOTS_PER_LEG = 7;
  private static final int MOST_LEGS = 40;

  private final TypedManifold manifold;
  private final Frame origin;
  private final Frame goal;
  private final Effort effort;
  private final Shooting shooting;
  private final double[] straight;

  private ShortestWay(TypedManifold manifold, Frame origin, Frame goal, Effort effort) {
    this.manifold = manifold;
    this.origin = origin;
    this.goal = goal;
    this.effort = effort;
    this.shooting = new Shooting(manifold, origin, goal);
    this.straight = manifold.domain.change(origin.point(), goal.point());
  }

  static Shot find(TypedManifold manifold, double[] row, Frame goal, Hint hint, Effort effort) {
    return new ShortestWay(manifold, manifold.form.frame(row), goal, effort).find(hint);
  }

  private Shot find(Hint hint) {
    Shot shot;
    try {
      shot = direct(hint, SHOTS);
    } catch (GeometryException e) {
      Optional<Shot> reached = byLegs();
      if (reached.isEmpty()) {
        return fan().shortest(4 * straightLength()).orElseThrow(() -> e);
      }
      shot = reached.get();
    }
    return effort.thorough() && shot.reach() > SUSPECT ? fan().shorterThan(shot) : shot;
  }

  private Shot direct(Hint hint, int shots) {
    if (hint instanceof Aim last) {
      double[] move = manifold.domain.change(last.goal(), goal.point());
      double moved = Vectors.norm(goal.measure(move));
      // If the goal has come nearer to the row than to where it was, a cold start is better.
      if (moved < Vectors.norm(goal.measure(straight))) {
        double[] change = Vectors.capped(last.change(move), 4 * moved);
        double[] aim = Vectors.plus(last.vector(), 1, change);
        double relative = Vectors.norm(change) / (Vectors.norm(aim) + effort.scale());
        return shooting.solve(aim, relative * relative, effort, shots);
      }
    }
    double[] heading = origin.vector(straight);
    double length = straightLength();
    // Straight across, as to a sphere's antipode, any heading is as good as another.
    boolean across = !(Vectors.norm(heading) > 1e-12 * length);
    double[] unit = across ? Vectors.axis(heading.length, 0) : Vectors.normalized(heading);
    return shooting.solve(Vectors.times(length, unit), 1, effort, shots);
  }

  /** Continuation: where geodesics fly apart, only a good aim comes anywhere near the goal. */
  private Optional<Shot> byLegs() {
    Hint hint = Hint.NONE;
    double done = 0;
    double stride = 0.25;
    for (int leg = 0; leg < MOST_LEGS && stride > 1e-4 * done; leg++) {
      double next = done + stride;
      try {
        if (next >= 1) {
          stride = 1 - done;
          return Optional.of(direct(hint, SHOTS));
        }
        double[] between = manifold.place(Vectors.plus(origin.point(), next, straight)).point();
        hint =
            new ShortestWay(manifold, origin, manifold.form.frame(between), Effort.ROUGH)
                .direct(hint, SHOTS_PER_LEG)
                .hint();
        done = next;
        stride *= 2;
      } catch (GeometryException e) {
        stride /= 4;
      }
    }
    return Optional.empty();
  }

  /** The harmonic mean of what the metrics at the two ends say, so that neither overshoots. */
  private double straightLength() {
    return 2
        / (1 / Vectors.norm(origin.measure(straight)) + 1 / Vectors.norm(goal.measure(straight)));
  }

  private Fan fan() {
    return new Fan(manifold, origin, goal, effort);
  }
}
