package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.numerics.Cholesky;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Straightens a {@link BrokenGeodesic} by Newton's method on its energy, which is multiple
 * shooting. The path can only get shorter, and so ends at a geodesic that is locally the shortest,
 * however fast its neighbours fly apart. For one use.
 */
final class Straightening {
  /** Enough to tell geodesics apart, and which of them may be the shortest. */
  static final Effort COARSE = new Effort(2e-4, 0, false);

  /** After a move of less than this share of a leg, Newton's method keeps its promise. */
  private static final double NEAR = 0.25;

  private static final int MOST_STEPS = 80;
  private static final int MOST_LEGS = 160;

  /** Moves of a corner, as shares of a leg: the longest, and that at which a descent is stuck. */
  private static final double LONGEST_MOVE = 0.7;

  private static final double SHORTEST_MOVE = 2e-3;

  private BrokenGeodesic path;

  Straightening(BrokenGeodesic start) {
    path = start;
  }

  /** The length of the path so far. Even after a failure, the distance is no more than this. */
  double length() {
    return path.length();
  }

  /**
   * Goes on until the path is a geodesic, to this accuracy.
   *
   * @throws GeometryException if it gets stuck, as it does on an edge that it would have to cross
   */
  Way finish(Effort effort) {
    Effort ofLegs = new Effort(effort.accuracy(), 0, false);
    path = path.moved(new double[path.gradient().length], ofLegs);
    return descend(ofLegs, 0.3, way -> false);
  }

  /**
   * Goes on until the path is a geodesic by {@link #COARSE} standards.
   *
   * @param isClear whether the geodesic that the next step promises needs no closer look
   */
  Way sketch(Predicate<Way> isClear) {
    return descend(COARSE, 3, isClear);
  }

  /** The last step, whose square is the error, may be so many roots of the accuracy. */
  private Way descend(Effort effort, double roots, Predicate<Way> isClear) {
    double trust = LONGEST_MOVE;
    GeometryException failure = Shooting.notFound();
    for (int i = 0; i < MOST_STEPS && path.legs().size() <= MOST_LEGS; i++) {
      double[] step = step(10 * effort.accuracy() * path.length());
      double share = path.share(step);
      Way promised = new Straight(path, step);
      if (share <= roots * Math.sqrt(effort.accuracy())
          || (share < NEAR && isClear.test(promised))) {
        return promised;
      }
      double taken = Math.min(share, trust);
      try {
        BrokenGeodesic next = path.moved(Vectors.times(taken / share, step), effort);
        if (next.energy() < path.energy() * (1 + 10 * effort.accuracy())) {
          path = next.subdivided(effort);
          trust = Math.min(LONGEST_MOVE, Math.max(trust, 2 * taken));
          continue;
        }
      } catch (GeometryException e) {
        failure = e;
      }
      trust = taken / 3;
      if (trust < SHORTEST_MOVE * Math.min(1, share)) {
        break;
      }
    }
    throw failure;
  }

  /** Newton's step where the energy is convex, and downhill along each axis where it is not. */
  private double[] step(double noise) {
    double[][] hessian = path.hessian();
    double[] gradient = path.gradient();
    if (!Vectors.isFinite(Vectors.dots(hessian, gradient))) {
      throw Shooting.notFound();
    }
    // In flat space the least curvature is about pi^2 over the number of legs.
    double flat = 0.01 / path.legs().size();
    if (Cholesky.of(hessian, -flat).isPresent()) {
      return Vectors.times(-1, Cholesky.of(hessian, 0).orElseThrow().solve(gradient));
    }
    Spectrum axes = Spectrum.of(hessian);
    double[] lengths = Vectors.dots(axes.vectors(), gradient);
    for (int i = 0; i < lengths.length; i++) {
      double curvature = axes.values()[i];
      if (curvature < -flat) {
        // Even where the path is balanced on a hilltop, it has to come down on one side.
        double least = path.length() / path.legs().size();
        lengths[i] = -Math.copySign(Math.max(least, Math.abs(lengths[i] / curvature)), lengths[i]);
      } else if (curvature < flat && Math.abs(lengths[i]) < noise) {
        lengths[i] = 0;
      } else {
        lengths[i] /= -Math.max(Math.abs(curvature), 1e-3 * flat);
      }
    }
    return Vectors.combine(axes.vectors(), lengths);
  }

  /** A path that is straight but for a last step, which corrects its results to first order. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Straight(BrokenGeodesic path, double[] step) implements Way {
    @Override
    public double[] departure() {
      double[] first = path.legs().get(0).departureAfter(path.move(step, 0), path.move(step, 1));
      return Vectors.times(length(), Vectors.normalized(first));
    }

    @Override
    public double[] arrival() {
      int last = path.legs().size() - 1;
      double[] velocity =
          path.legs().get(last).arrivalAfter(path.move(step, last), path.move(step, last + 1));
      return Vectors.times(length(), Vectors.normalized(velocity));
    }

    @Override
    public double length() {
      return Math.sqrt(2 * path.energy() + Vectors.dot(path.gradient(), step));
    }

    /** The corners follow the goal, so this is the Schur complement of their Hessian. */
    @Override
    public double[] hessianTimes(double[] tangent) {
      int last = path.legs().size() - 1;
      Leg leg = path.legs().get(last);
      double time = path.times()[last];
      double[] move = leg.to().vector(tangent);
      double[] pull = new double[step.length];
      double[] onCorner = Vectors.times(1 / time, Vectors.combine(leg.across(), move));
      System.arraycopy(onCorner, 0, pull, pull.length - move.length, move.length);
      double[] moves = convexHessian().orElseThrow(Shooting::notFound).solve(pull);
      double[] after = leg.arrivalAfter(path.move(moves, last), move);
      return Vectors.times(1 / time, Vectors.minus(after, leg.arrival()));
    }

    /** Legs are too short to show the whole path's focus, so it is read from the Hessian. */
    @Override
    public double cutAngle() {
      return convexHessian().isPresent() ? 0 : Math.PI;
    }

    @Override
    public Hint hint() {
      return path;
    }

    private Optional<Cholesky> convexHessian() {
      return Cholesky.of(path.hessian(), 0);
    }
  }
}
