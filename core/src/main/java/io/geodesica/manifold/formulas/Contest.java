package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The geodesics that a search has found between two points, of which the shortest wins. Each is
 * only sketched until it has a chance. A path that is shorter still, but would not straighten,
 * leaves the contest without a winner. For one use.
 */
final class Contest {
  /** A sketch that is longer than another geodesic by less than this share may yet beat it. */
  private static final double CLOSE = 5e-3;

  /** A geodesic is not reported if some path is shorter by this share. */
  private static final double WRONG = 2e-4;

  /** The share of its length by which a geodesic leads all those that no route came near. */
  private static final double LEAD = 0.04;

  /** A shot that magnifies its errors more than this is less accurate than several legs. */
  private static final double MOST_MAGNIFICATION = 1e4;

  private static final int SHOTS = 8;

  /** A geodesic, and if it is a sketch, the means to finish it. */
  private record Entrant(Way way, double length, @Nullable Straightening sketch) {
    Entrant(Way way, @Nullable Straightening sketch) {
      this(way, way.length(), sketch);
    }
  }

  private final FormulaManifold manifold;
  private final Frame origin;
  private final Frame goal;
  private final Effort effort;
  private final List<Entrant> entrants = new ArrayList<>();

  /** The length of the shortest path that did not become a geodesic, and why it did not. */
  private double unfinished = Double.POSITIVE_INFINITY;

  private GeometryException failure = Shooting.notFound();

  Contest(FormulaManifold manifold, Frame origin, Frame goal, Effort effort) {
    this.manifold = manifold;
    this.origin = origin;
    this.goal = goal;
    this.effort = effort;
  }

  boolean isEmpty() {
    return entrants.isEmpty();
  }

  Optional<Way> leader() {
    return entrants.stream().min(Comparator.comparingDouble(Entrant::length)).map(Entrant::way);
  }

  /** The leader's length, or infinity. */
  double shortest() {
    return entrants.stream().mapToDouble(Entrant::length).min().orElse(Double.POSITIVE_INFINITY);
  }

  /** Enters a geodesic that is as accurate as the effort asks. */
  void enter(Way way) {
    entrants.add(new Entrant(way, null));
  }

  /** Enters the geodesic that a route straightens into. */
  void enter(Route route) {
    Straightening straightening;
    try {
      straightening = new Straightening(route.broken(manifold, origin, goal));
    } catch (GeometryException e) {
      // A route's own length is known only roughly.
      note(1.03 * route.length(), e);
      return;
    }
    try {
      Way way = sketch(straightening);
      if (!isKnown(way)) {
        entrants.add(new Entrant(way, straightening));
      }
    } catch (GeometryException e) {
      note(straightening.length(), e);
    }
  }

  /** Notes why an attempt failed, as the reason to give if all do. */
  void note(GeometryException reason) {
    // Keep the reason that says more.
    failure = reason.reason().equals(Shooting.notFound().reason()) ? failure : reason;
  }

  /**
   * The shortest geodesic.
   *
   * @throws GeometryException if there is none, or the effort is thorough and some path is shorter
   */
  Found winner() {
    // Of equal ones the first stays ahead, whatever their last digits are.
    double margin = 1 - 10 * effort.accuracy();
    entrants.sort(Comparator.comparingDouble(each -> each.sketch == null ? 0 : each.length));
    List<Entrant> field = new ArrayList<>();
    Entrant best = null;
    for (Entrant entrant : entrants) {
      Optional<Entrant> judged =
          best == null || entrant.length < (1 + CLOSE) * best.length
              ? finished(entrant)
              : Optional.of(entrant);
      judged.ifPresent(field::add);
      if (judged.isPresent() && (best == null || judged.get().length < margin * best.length)) {
        best = judged.get();
      }
    }
    if (best == null) {
      throw failure;
    }
    if (!effort.thorough()) {
      return new Found(best.way, goal, 0, 0);
    }
    if (unfinished < (1 - WRONG) * best.length) {
      throw new GeometryException(failure.reason() + ", and the other geodesics are longer");
    }
    return withLead(best, field);
  }

  private Way sketch(Straightening straightening) {
    try {
      return straightening.sketch(way -> isKnown(way) || way.length() > (1 + LEAD) * shortest());
    } catch (GeometryException e) {
      if (straightening.length() > (1 + CLOSE) * shortest()) {
        throw e;
      }
      // Over a sharp fold, a sketch's errors can both stop it and make it seem short.
      return straightening.finish(Effort.ROUGH);
    }
  }

  /** One shot is cheaper to follow later than several legs, so it is preferred if it hits. */
  private Optional<Entrant> finished(Entrant entrant) {
    if (entrant.sketch == null) {
      return Optional.of(entrant);
    }
    try {
      Shot shot =
          new Shooting(manifold, origin, goal).solve(entrant.way.departure(), 1e-3, effort, SHOTS);
      if (isSame(shot, entrant.way, 3) && shot.magnification() < MOST_MAGNIFICATION) {
        return Optional.of(new Entrant(shot, null));
      }
    } catch (GeometryException e) {
      // Its neighbours fly apart too fast, or the goal is beside a pole.
    }
    try {
      return Optional.of(new Entrant(entrant.sketch.finish(effort), null));
    } catch (GeometryException e) {
      note(entrant.sketch.length(), e);
      return Optional.empty();
    }
  }

  private Found withLead(Entrant best, List<Entrant> field) {
    double rival =
        field.stream()
            .filter(other -> !isSame(other.way, best.way, 1))
            .mapToDouble(Entrant::length)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    // On a circle, an arc's angle is its share of the two ways round.
    double share = Math.min(0.5, best.length / (best.length + rival));
    double own = best.way.cutAngle();
    // Rivals are also born near a conjugate point.
    double lead = Math.min(rival / best.length - 1, LEAD * Math.min(1, Math.PI - own));
    double cutAngle = Math.max(own, 2 * Math.PI * share);
    return new Found(best.way, goal, cutAngle, Math.max(lead, 1e-9) * best.length);
  }

  private void note(double length, GeometryException reason) {
    if (length < unfinished) {
      unfinished = length;
      note(reason);
    }
  }

  private boolean isKnown(Way way) {
    return entrants.stream().anyMatch(known -> isSame(known.way, way, 3));
  }

  /** Whether two agree in length and at both ends, within so many times the error of a sketch. */
  private static boolean isSame(Way one, Way other, double errors) {
    double length = one.length();
    return Math.abs(other.length() - length) <= errors * 3e-4 * length
        && Vectors.distance(one.departure(), other.departure()) <= errors * 0.015 * length
        && Vectors.distance(one.arrival(), other.arrival()) <= errors * 0.015 * length;
  }
}
