package io.geodesica.statistics;

import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.Host;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.List;
import java.util.Optional;

/**
 * Projects points onto a geodesic subspace. The projection is the minimiser of the distance that
 * descent reaches from the linearized scores; a global one need not exist. Where the subspace ends
 * at an edge of the manifold, so does the descent.
 *
 * <p>This is equation 7 and Algorithm 1 of Sommer, Lauze and Nielsen, {@code argmin R(w) =
 * |Log_(Exp w) x|^2} over w in the subspace, by Newton's method in place of gradient steps.
 */
public final class Projector {
  /**
   * A point's coordinates in the subspace, and its squared distance from there.
   *
   * @param atEdge whether an edge kept it from coming nearer
   * @param converged if not, these are the nearest scores that were found
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Projection(
      double[] scores, double squaredDistance, boolean atEdge, boolean converged) {
    public Projection(double[] scores, double squaredDistance) {
      this(scores, squaredDistance, false, true);
    }
  }

  /** A step, as a fraction of the distance from the base, that barely changes the curvatures. */
  private static final double NEARBY = 1e-3;

  /** A point of so many numbers can take a second to project. */
  private static final int LARGE_POINT = 5000;

  private static final int MOST_EVALUATIONS = 80;
  private static final int MOST_BACKTRACKS = 10;
  private static final int MOST_RESUMPTIONS = 8;

  private final double[][] directions;
  private final Subspace subspace;
  private final SubspaceEdges edges;
  private final double floor;
  private final Effort effort;
  private final Work work;

  /** Whether the way to the base is no guide to a way to the subspace. */
  private final boolean wavy;

  /** The step, as a fraction of the distance from the base, at which a descent has converged. */
  private final double tolerance;

  /** The longest step that ends a descent, and whose effect is left to Taylor's series. */
  private final double lastStep;

  /** A projector onto Exp(span U), for orthonormal directions U. */
  public Projector(TangentSpace base, double[][] directions) {
    this(base, directions, Effort.FULL);
  }

  /** The same, whose long projections end when the work is cancelled. */
  public Projector(TangentSpace base, double[][] directions, Work work) {
    this(base, directions, Effort.FULL, false, 0, work);
  }

  Projector(TangentSpace base, double[][] directions, Effort effort) {
    this(base, directions, effort, false, 0, Work.of(Host.plain(1)));
  }

  /**
   * A projector for a search among these rows, which even at a rough effort avoids their detours.
   *
   * @param lastStep as a fraction of the distance from the base. It leaves the gradient wrong by
   *     its square, and the squared distance by its cube
   */
  Projector(Logs logs, double[][] directions, Effort effort, double lastStep, Work work) {
    this(logs.base(), directions, effort, logs.sample().wavy(), lastStep, work);
  }

  private Projector(
      TangentSpace base,
      double[][] directions,
      Effort effort,
      boolean wavy,
      double lastStep,
      Work work) {
    this.work = work;
    this.wavy = wavy;
    this.directions = directions;
    this.subspace = base.subspace(directions);
    this.edges = new SubspaceEdges(base, directions);
    this.floor = 16 * base.resolution();
    this.effort = effort;
    this.tolerance = tolerance(effort);
    this.lastStep = lastStep;
  }

  /**
   * The last step squares the scores' error, but a gradient taken before it is off by all of it.
   */
  static double tolerance(Effort effort) {
    return Math.pow(effort.accuracy(), 0.7);
  }

  /** The projection of a point, given its Log at the base and that Log's hint. */
  public Projection project(double[] point, double[] log, Hint hint) {
    if (directions.length == log.length) {
      return new Projection(linearized(log), 0);
    }
    return tryDescent(point, log, linearized(log), 1, hint)
        .map(Descent::projection)
        .orElseGet(() -> atBase(log));
  }

  /** The projection where all descent fails. The base lies in every subspace. */
  Projection atBase(double[] log) {
    return new Projection(new double[directions.length], dot(log, log), false, false);
  }

  /** As {@link #descend}, but empty where that fails. */
  Optional<Descent> tryDescent(
      double[] point, double[] log, double[] start, double error, Hint hint) {
    try {
      return Optional.of(descend(point, log, start, error, hint));
    } catch (GeometryException e) {
      return Optional.empty();
    }
  }

  /** The linearized scores, with the distance from the point that they stand for. */
  public Projection linearize(double[] point, double[] log, Hint hint) {
    double[] scores = linearized(log);
    if (directions.length == log.length) {
      return new Projection(scores, 0);
    }
    Effort full = effort.atScale(norm(log) + floor);
    try {
      return new Projection(scores, subspace.squaredDistance(point, scores, hint, full).value());
    } catch (GeometryException e) {
      double[] edge = edges.before(scores).orElseThrow(() -> e).contact();
      return new Projection(
          scores, subspace.squaredDistance(point, edge, hint, full).value(), true, true);
    }
  }

  /** These scores, or those at which the geodesic towards them meets an edge. */
  public double[] inside(double[] scores) {
    return edges.before(scores).map(Wall::contact).orElse(scores);
  }

  double[] linearized(double[] log) {
    return Vectors.dots(directions, log);
  }

  /**
   * Descends along one family of ways to the point. With a thorough effort, it goes on from there
   * as long as a shorter way turns up.
   *
   * @param error the relative error that the start is thought to have
   * @throws GeometryException if not even the base can be reached from the point
   */
  Descent descend(double[] point, double[] log, double[] start, double error, Hint hint) {
    double scale = norm(log) + floor;
    Effort used = effort.atScale(scale).forNewtonStep(error);
    // From a cold start, a way that is not the shortest would lead to another minimum.
    boolean careful = error >= 1 && effort.accuracy() < Effort.ROUGH.accuracy();
    // Without a hint even a quick Log searches, and that is enough for a rough descent.
    Hint guide = error >= 1 && wavy && !careful ? Hint.NONE : hint;
    Effort first = careful ? new Effort(used.accuracy(), scale, true) : used;
    Subspace.Target target = subspace.seenFrom(point);
    double[] scores = start;
    SquaredDistance here = null;
    for (int shrunk = 0; here == null; shrunk++) {
      try {
        here = target.at(scores, guide, first);
      } catch (GeometryException e) {
        if (shrunk == 3) {
          throw e;
        }
        // The subspace ends before the start, so draw back towards the base, which is reachable.
        scores =
            shrunk == 0
                ? Vectors.times(0.9, inside(scores))
                : Vectors.times(shrunk == 1 ? 0.5 : 0, scores);
      }
    }
    Descent descent = newton(point, target, scale, scores, here, used);
    for (int round = 0; effort.thorough() && needsCheck(descent); round++) {
      Projection end = descent.projection();
      Effort full = effort.atScale(scale);
      here = target.at(end.scores, descent.local().hint(), full);
      if (here.value() >= end.squaredDistance - 100 * noise(full)) {
        return end.converged ? descent : stopped(end.scores, here, false);
      }
      if (round == MOST_RESUMPTIONS) {
        return stopped(end.scores, here, false);
      }
      descent = newton(point, target, scale, end.scores, here, full);
    }
    return descent;
  }

  /** Newton's method ends on an evaluation with the full effort, but the other descents do not. */
  private static boolean needsCheck(Descent descent) {
    return descent.projection().atEdge || !descent.projection().converged;
  }

  /**
   * Newton's method with backtracking, whose early steps are evaluated only as well as they need.
   */
  private Descent newton(
      double[] point,
      Subspace.Target target,
      double scale,
      double[] start,
      SquaredDistance atStart,
      Effort spent) {
    Effort full = effort.atScale(scale);
    Effort used = spent;
    double[] scores = start;
    SquaredDistance here = atStart;
    double enough = tolerance * scale + floor;
    // Curvatures cost about as much as an evaluation, and old ones do for the last tiny step.
    double[][] nearby = null;
    for (int evaluations = 0; evaluations < MOST_EVALUATIONS; ) {
      double[] slopes = here.slopes();
      double slopeNoise = 4 * (effort.accuracy() * scale + floor);
      double[] step =
          nearby == null ? null : NewtonStep.of(nearby, slopes, 0.5 * scale, slopeNoise);
      double[][] curvatures = nearby;
      if (step == null || norm(step) > enough) {
        checkCancelled(point);
        curvatures = here.curvatures();
        step = NewtonStep.of(curvatures, slopes, 0.5 * scale, slopeNoise);
      }
      double length = norm(step);
      if (length <= Math.max(enough, lastStep * scale) && used.accuracy() == full.accuracy()) {
        double value = Math.max(0, here.value() + dot(slopes, step) / 2);
        return new Descent(
            new Projection(Vectors.plus(scores, 1, step), value),
            here,
            List.of(),
            Optional.of(step).filter(unused -> length > enough));
      }
      double noise = noise(used);
      Effort next = full.forNewtonStep(length * length / (scale * scale));
      used = next.accuracy() <= used.accuracy() ? next : used;
      SquaredDistance there = null;
      boolean rises = false;
      for (int i = 0; there == null && i < MOST_BACKTRACKS; i++, evaluations++) {
        double[] trial = Vectors.plus(scores, Math.scalb(1.0, -2 * i), step);
        rises = false;
        checkCancelled(point);
        try {
          SquaredDistance tried = target.at(trial, here.hint(), used);
          // Where the distance is V-shaped, Newton's steps would hop from side to side for ever.
          double promised = Math.scalb(dot(slopes, step), -2 * i);
          rises = tried.value() > here.value() + 0.1 * promised + noise;
          if (!rises) {
            there = tried;
            scores = trial;
          }
        } catch (GeometryException e) {
          Optional<Wall> wall = edges.before(trial);
          if (wall.isPresent()) {
            Effort quick = new Effort(full.accuracy(), scale, false);
            return new EdgeDescent(subspace, edges, point, quick, scale, enough, noise(full))
                .from(scores, target.at(scores, here.hint(), quick), wall.get());
          }
        }
      }
      if (there == null) {
        // On a line, a slope that even the shortest step cannot follow is the side of a kink.
        boolean kink = rises && scores.length == 1;
        return stopped(scores, target.at(scores, here.hint(), full), kink);
      }
      here = there;
      nearby = length <= NEARBY * scale ? curvatures : null;
    }
    return stopped(scores, here, false);
  }

  private void checkCancelled(double[] point) {
    if (point.length >= LARGE_POINT) {
      work.checkCancelled();
    }
  }

  private static Descent stopped(double[] scores, SquaredDistance here, boolean converged) {
    return new Descent(new Projection(scores, here.value(), false, converged), here, List.of());
  }

  /** How wrong a squared distance may be, for an effort at the row's scale. */
  private double noise(Effort used) {
    return 10 * (used.accuracy() * used.scale() + floor) * used.scale();
  }
}
