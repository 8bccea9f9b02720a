package io.geodesica.statistics;

import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Cholesky;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Projects points onto a geodesic subspace. The projection is the minimiser of the distance that
 * descent reaches from the linearized scores; a global one need not exist.
 */
public final class Projector {
  /** A point's coordinates in the subspace, and its squared distance from there. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Projection(double[] scores, double squaredDistance) {}

  /**
   * Where a descent ended.
   *
   * @param local the distance function there
   * @param failure why the end is no minimum, if it is not
   */
  record Descent(Projection projection, SquaredDistance local, @Nullable String failure) {}

  /** In flat space the curvature by the scores is 2; below this it counts as none. */
  static final double FLAT = 1e-8;

  private static final int MOST_EVALUATIONS = 80;
  private static final int MOST_BACKTRACKS = 10;

  private final double[][] directions;
  private final Subspace subspace;
  private final double floor;
  private final Effort effort;

  /** The step, as a fraction of the distance from the base, at which a descent has converged. */
  private final double tolerance;

  /** A projector onto Exp(span U), for orthonormal directions U. */
  public Projector(TangentSpace base, double[][] directions) {
    this(base, directions, Effort.FULL);
  }

  Projector(TangentSpace base, double[][] directions, Effort effort) {
    this.directions = directions;
    this.subspace = base.subspace(directions);
    this.floor = 16 * base.resolution();
    this.effort = effort;
    // The last step squares the scores' error, but a gradient taken here is off by all of it.
    this.tolerance = Math.pow(effort.accuracy(), 0.7);
  }

  /**
   * The projection of a point, given its Log at the base and that Log's hint.
   *
   * @throws GeometryException if descent finds no minimum
   */
  public Projection project(double[] point, double[] log, Hint hint) {
    if (directions.length == log.length) {
      return new Projection(linearized(log), 0);
    }
    Descent descent = descend(point, log, linearized(log), 1, hint);
    if (descent.failure != null) {
      throw new GeometryException(descent.failure);
    }
    return descent.projection;
  }

  /** The linearized scores, with the distance from the point that they stand for. */
  public Projection linearize(double[] point, double[] log, Hint hint) {
    double[] scores = linearized(log);
    return new Projection(
        scores,
        directions.length == log.length
            ? 0
            : subspace
                .squaredDistance(point, scores, hint, effort.atScale(norm(log) + floor))
                .value());
  }

  double[] linearized(double[] log) {
    return Vectors.dots(directions, log);
  }

  /**
   * Newton's method with backtracking, whose early steps are evaluated only as well as they need.
   *
   * @param error the relative error that the start is thought to have
   */
  Descent descend(double[] point, double[] log, double[] start, double error, Hint hint) {
    double scale = norm(log) + floor;
    Effort full = effort.atScale(scale);
    Effort used = full.forNewtonStep(error);
    // From a cold start, a way that is not the shortest would lead to another minimum.
    boolean careful = error >= 1 && effort.accuracy() < Effort.ROUGH.accuracy();
    Effort first = careful ? new Effort(used.accuracy(), scale, true) : used;
    double[] scores = start;
    SquaredDistance here = null;
    for (int shrunk = 0; here == null; shrunk++) {
      try {
        here = subspace.squaredDistance(point, scores, hint, first);
      } catch (GeometryException e) {
        if (shrunk == 3) {
          throw e;
        }
        // The subspace ends before the start, so draw back towards the base, which is reachable.
        scores = Vectors.times(shrunk < 2 ? 0.5 : 0, scores);
      }
    }
    String failure = "The projection did not converge";
    for (int evaluations = 0; evaluations < MOST_EVALUATIONS; ) {
      double[] slopes = here.slopes();
      double slopeNoise = 4 * (effort.accuracy() * scale + floor);
      double[] step = step(here.curvatures(), slopes, 0.5 * scale, slopeNoise);
      double length = norm(step);
      if (length <= tolerance * scale + floor && used.accuracy() == full.accuracy()) {
        double value = Math.max(0, here.value() + dot(slopes, step) / 2);
        return new Descent(new Projection(Vectors.plus(scores, 1, step), value), here, null);
      }
      double noise = 10 * (used.accuracy() * scale + floor) * scale;
      Effort next = full.forNewtonStep(length * length / (scale * scale));
      used = next.accuracy() <= used.accuracy() ? next : used;
      SquaredDistance there = null;
      for (int i = 0; there == null && i < MOST_BACKTRACKS; i++, evaluations++) {
        double[] trial = Vectors.plus(scores, Math.scalb(1.0, -2 * i), step);
        try {
          SquaredDistance tried = subspace.squaredDistance(point, trial, here.hint(), used);
          // Where the distance is V-shaped, Newton's steps would hop from side to side for ever.
          double promised = Math.scalb(dot(slopes, step), -2 * i);
          if (tried.value() <= here.value() + 0.1 * promised + noise) {
            there = tried;
            scores = trial;
          }
        } catch (GeometryException e) {
          failure = "No projection: " + e.reason();
        }
      }
      if (there == null) {
        break;
      }
      here = there;
    }
    return new Descent(new Projection(scores, here.value()), here, failure);
  }

  /** Newton's step where the distance is convex, and downhill along each axis where it is not. */
  private static double[] step(double[][] curvatures, double[] slopes, double limit, double noise) {
    if (curvatures.length == 1 && curvatures[0][0] > 0.01) {
      return new double[] {Math.max(-limit, Math.min(limit, -slopes[0] / curvatures[0][0]))};
    }
    if (Cholesky.of(curvatures, -0.01).isPresent()) {
      double[] newton = Cholesky.of(curvatures, 0).orElseThrow().solve(slopes);
      return Vectors.capped(Vectors.times(-1, newton), limit);
    }
    Spectrum axes = Spectrum.of(curvatures);
    double[] lengths = Vectors.dots(axes.vectors(), slopes);
    for (int i = 0; i < lengths.length; i++) {
      double curvature = axes.values()[i];
      if (Math.abs(lengths[i]) <= noise && curvature > -1e-4) {
        // All points along this axis are as near, as those of the equator are to the pole.
        lengths[i] = 0;
      } else {
        lengths[i] = curvature > FLAT ? -lengths[i] / curvature : -Math.copySign(limit, lengths[i]);
      }
    }
    return Vectors.capped(Vectors.combine(axes.vectors(), lengths), limit);
  }
}
