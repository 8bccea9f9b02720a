package io.geodesica.manifold.typed;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.numerics.Directions;
import io.geodesica.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Chooses where shooting starts, and looks for a shorter geodesic when the first is suspect.
 *
 * <p>Shots go from the data's row to the base point or projection, which moves during a search. The
 * row stays put, so an aim remains a good start for the next.
 */
final class ShortestWay {
  /** The reach beyond which another geodesic may well be shorter. */
  private static final double SUSPECT = 2;

  private static final int FAN = 12;
  private static final int COLD_SHOTS = 80;
  private static final int WARM_SHOTS = 20;

  private final TypedManifold manifold;
  private final Frame origin;
  private final Frame goal;
  private final Effort effort;
  private final Shooting shooting;
  private final double[] straight;

  private ShortestWay(TypedManifold manifold, double[] row, Frame goal, Effort effort) {
    this.manifold = manifold;
    this.origin = manifold.form.frame(row);
    this.goal = goal;
    this.effort = effort;
    this.shooting = new Shooting(manifold, origin, goal);
    this.straight = manifold.domain.change(row, goal.point());
  }

  static Shot find(TypedManifold manifold, double[] row, Frame goal, Hint hint, Effort effort) {
    return new ShortestWay(manifold, row, goal, effort).find(hint);
  }

  private Shot find(Hint hint) {
    Shot shot = hint instanceof Aim aim ? warm(aim) : null;
    if (shot == null) {
      try {
        shot = shooting.solve(coldAim(), 1, effort, COLD_SHOTS);
      } catch (GeometryException e) {
        shot = fan(null, 1.5 * straightLength());
        if (shot == null) {
          throw e;
        }
        return shot;
      }
    }
    Shot other =
        effort.thorough() && shot.reach() > SUSPECT ? fan(shot, 0.7 * shot.length()) : null;
    return other != null ? other : shot;
  }

  /** Null if the goal has moved so far that a cold start is better, or if the start fails. */
  private @Nullable Shot warm(Aim last) {
    double[] move = manifold.domain.change(last.goal(), goal.point());
    double moved = Vectors.norm(goal.measure(move));
    if (moved >= Vectors.norm(goal.measure(straight))) {
      return null;
    }
    double[] change = Vectors.capped(last.change(move), 4 * moved);
    double[] aim = Vectors.plus(last.vector(), 1, change);
    double relative = Vectors.norm(change) / (Vectors.norm(aim) + effort.scale());
    try {
      return shooting.solve(aim, relative * relative, effort, WARM_SHOTS);
    } catch (GeometryException e) {
      return null;
    }
  }

  private double[] coldAim() {
    double[] heading = origin.vector(straight);
    double length = straightLength();
    // Straight across, as to a sphere's antipode, any heading is as good as another.
    return Vectors.norm(heading) > 1e-12 * length
        ? Vectors.times(length, Vectors.normalized(heading))
        : Vectors.times(length, Vectors.axis(heading.length, 0));
  }

  /** The harmonic mean of what the metrics at the two ends say, so that neither overshoots. */
  private double straightLength() {
    return 2
        / (1 / Vectors.norm(origin.measure(straight)) + 1 / Vectors.norm(goal.measure(straight)));
  }

  /** The shortest geodesic from starts in all directions, if any beats the one that is known. */
  private @Nullable Shot fan(@Nullable Shot known, double length) {
    Shot best = known;
    Effort rough = Effort.ROUGH.atScale(effort.scale());
    for (double[] direction : Directions.spread(origin.dimension(), FAN)) {
      try {
        Shot found = shooting.solve(Vectors.times(length, direction), 1, rough, WARM_SHOTS);
        if (best == null || mayBeat(found, best)) {
          found = shooting.solve(found.aim(), 0, effort, WARM_SHOTS);
          if (best == null || found.length() < (1 - 10 * effort.accuracy()) * best.length()) {
            best = found;
          }
        }
      } catch (GeometryException e) {
        // Most starts of a fan lead nowhere.
      }
    }
    return best;
  }

  private static boolean mayBeat(Shot rough, Shot best) {
    return rough.length() < 1.001 * best.length()
        && Vectors.distance(rough.aim(), best.aim()) > 0.02 * best.length();
  }
}
