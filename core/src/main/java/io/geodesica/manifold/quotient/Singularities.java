package io.geodesica.manifold.quotient;

import static io.geodesica.manifold.algebra.Doubles.requireModerate;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Svd;
import io.geodesica.manifold.algebra.Trigonometry;
import io.geodesica.manifold.geometry.Edge;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.Optional;

/**
 * Where the geodesics from a configuration end. The quotient is singular where some rotation moves
 * nothing, that is where two axes are lost. One with an edge ends as soon as the rank falls.
 */
final class Singularities {
  /** A singular value below this fraction of the greatest counts as 0. */
  private static final double LOST = 1e-12;

  /** A geodesic that comes so near to a singular point, relative to its start, meets it. */
  private static final double MET = 1e-9;

  /** The share of its length by which a geodesic stops short of an edge. */
  private static final double CLEARANCE = 1e-8;

  private static final int MOST_STEPS = 400;

  private final HorizontalSpace start;
  private final RotationQuotient space;
  private final double[] singular;

  /** The place of the singular value that is 0 at a singular point. */
  private final int critical;

  Singularities(HorizontalSpace start, double[] singular) {
    this.start = start;
    this.space = start.space;
    this.singular = singular;
    critical = Math.max(0, space.axes - 2);
    if (!(singular[critical] > LOST * singular[0] && singular[critical] > 1e-140)) {
      throw met();
    }
  }

  /** Fails unless the geodesic with this velocity goes on to time 1. */
  void requireClear(double[] velocity) {
    if (space.hasEdge() ? edge(velocity).isPresent() : meetsSingularPoint(velocity)) {
      throw met();
    }
  }

  /**
   * With an edge, a horizontal vector is X T for a symmetric T. The geodesic {@code X (cos r +
   * sinc(r) T)} then loses rank along the eigenvector of T's least eigenvalue.
   */
  Optional<Edge> edge(double[] velocity) {
    double length = norm(velocity);
    if (!space.hasEdge() || length < singular[singular.length - 1]) {
      return Optional.empty();
    }
    double[] inverse = Arrays.stream(singular).map(value -> 1 / value).toArray();
    double[][] t = Matrices.scaledRows(inverse, start.basis.core(requireModerate(velocity)));
    Spectrum spectrum = Spectrum.of(Matrices.symmetricPart(t));
    double least = spectrum.least();
    double time = space.curvature == 0 ? -1 / least : Math.atan2(length, -least) / length;
    if (!(time > 0 && time <= 1)) {
      return Optional.empty();
    }
    double[] axis = spectrum.vectors()[singular.length - 1];
    double[][] byCore = Matrices.scaledRows(inverse, Matrices.ofPairs(axis, (a, b) -> a * b));
    double square = space.curvature * time * time * length * length;
    double sinc = Trigonometry.sincOfRoot(square);
    double radial =
        Trigonometry.sincSlope(square, Trigonometry.cosOfRoot(square), sinc) * time * least - sinc;
    double[] inward =
        Vectors.plus(
            Vectors.times(sinc, start.basis.ofCore(byCore)),
            space.curvature * radial * time,
            velocity);
    return Optional.of(new Edge((1 - CLEARANCE) * time, Vectors.times(-1 / norm(inward), inward)));
  }

  /** No singular value changes faster than the configuration (Weyl), so each is a safe step. */
  private boolean meetsSingularPoint(double[] velocity) {
    double length = norm(velocity);
    double done = singular[critical];
    if (done > length) {
      return false;
    }
    double[] direction = start.up(start.basis.lift(Vectors.times(1 / length, velocity)));
    for (int i = 0; i < MOST_STEPS && done <= (1 + MET) * length; i++) {
      double[] there = start.above.exp(Vectors.times(done, direction));
      double room = Svd.of(space.matrix(there)).values()[critical];
      if (room <= MET * singular[0]) {
        return true;
      }
      done += room;
    }
    return false;
  }

  private GeometryException met() {
    return new GeometryException(
        space.reflections
            ? "The geodesic leaves the positive definite matrices"
            : "The geodesic meets a singular point, where all landmarks "
                + (space.axes == 2 ? "coincide" : "lie on one line"));
  }
}
