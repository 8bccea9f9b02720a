package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.Optional;

/**
 * Finds the shortest geodesic between two points, by ever costlier means. It shoots from a hint or
 * straight at the goal. That is the answer if an earlier search or a {@link Survey} leaves no room
 * for a shorter one, and otherwise the first contender in a {@link GlobalSearch}.
 *
 * <p>Shots go from the data's row to the base point or projection, which moves during a search. The
 * row stays put, so an aim remains a good start for the next.
 */
final class ShortestWay {
  /** The cut angle beyond which another geodesic may well be shorter, whatever a survey says. */
  private static final double SUSPECT = 2.6;

  /** The roughness below which a box holds only the flank of a feature. */
  private static final double GENTLE = 0.2;

  private static final int SHOTS = 9;

  private final FormulaManifold manifold;
  private final Frame origin;
  private final Frame goal;
  private final Effort effort;
  private final double[] straight;

  private ShortestWay(FormulaManifold manifold, Frame origin, Frame goal, Effort effort) {
    this.manifold = manifold;
    this.origin = origin;
    this.goal = goal;
    this.effort = effort;
    this.straight = manifold.domain.change(origin.point(), goal.point());
  }

  static Found find(FormulaManifold manifold, Frame row, Frame goal, Hint hint, Effort effort) {
    return new ShortestWay(manifold, row, goal, effort).find(hint);
  }

  private Found find(Hint hint) {
    Hint start = hint instanceof Found.Searched searched ? searched.start() : hint;
    // If the goal has come nearer to the row than to where it was, a cold start is better.
    Aim last = start instanceof Aim aim && gap(aim.goal()) < gap(origin.point()) ? aim : null;
    Way way;
    try {
      if (start instanceof BrokenGeodesic path) {
        way = new Straightening(path.endingAt(goal, Effort.ROUGH)).finish(effort);
      } else {
        way = last == null ? shootStraight() : shootAgain(last);
      }
    } catch (GeometryException e) {
      return search().without(e, Optional.ofNullable(last).map(Aim::vector));
    }
    if (hint instanceof Found.Searched searched) {
      double lead = searched.lead() - 2 * gap(searched.goal());
      // A shot that has strayed to another geodesic is longer than the lead allows.
      if (lead > 0 && way.length() < searched.length() + searched.lead() / 2) {
        return new Found(way, goal, searched.cutAngle(), lead);
      }
    }
    if (!effort.thorough()) {
      // A search needs a start on the right side of each hill, and can then follow it.
      boolean cold = last == null && way instanceof Shot;
      boolean stands = !cold || origin.dimension() > 3 || isSettled(way);
      return stands ? new Found(way, goal, 0, 0) : search().against(way);
    }
    double cutAngle = way.cutAngle();
    return cutAngle < SUSPECT && isSettled(way)
        ? new Found(way, goal, cutAngle, 0)
        : search().against(way);
  }

  private boolean isSettled(Way way) {
    return manifold.surveys.settle(origin, goal, way.length())
        || (!manifold.surveys.areTelling() && !mayPassFeature());
  }

  /** Whether a hill or lane can lie within half the straight way of it. */
  private boolean mayPassFeature() {
    double[] middle = Vectors.plus(origin.point(), 0.5, straight);
    double[] radii = new double[middle.length];
    Arrays.fill(radii, Vectors.norm(straight));
    return manifold.spray.features.roughness(
            Vectors.minus(middle, radii), Vectors.plus(middle, 1, radii))
        > GENTLE;
  }

  private GlobalSearch search() {
    return new GlobalSearch(manifold, origin, goal, effort);
  }

  private Shot shootAgain(Aim last) {
    double[] move = manifold.domain.change(last.goal(), goal.point());
    double moved = Vectors.norm(goal.measure(move));
    double[] change = Vectors.capped(last.change(move), 4 * moved);
    double[] aim = Vectors.plus(last.vector(), 1, change);
    double relative = Vectors.norm(change) / (Vectors.norm(aim) + effort.scale());
    return new Shooting(manifold, origin, goal).solve(aim, relative * relative, effort, SHOTS);
  }

  private Shot shootStraight() {
    double[] heading = origin.vector(straight);
    double length = straightLength();
    // Straight across, as to a sphere's antipode, any heading is as good as another.
    boolean across = !(Vectors.norm(heading) > 1e-12 * length);
    double[] unit = across ? Vectors.axis(heading.length, 0) : Vectors.normalized(heading);
    return new Shooting(manifold, origin, goal)
        .solve(Vectors.times(length, unit), 1, effort, SHOTS);
  }

  /** The distance of a point from the goal, if it is near. */
  private double gap(double[] point) {
    return Vectors.norm(goal.measure(manifold.domain.change(point, goal.point())));
  }

  /** The harmonic mean of what the metrics at the two ends say, so that neither overshoots. */
  private double straightLength() {
    return 2
        / (1 / Vectors.norm(origin.measure(straight)) + 1 / Vectors.norm(goal.measure(straight)));
  }
}
