package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/**
 * A short geodesic that takes unit time from p to q, with the derivatives of half its squared
 * length. The gradient is -departure at p and arrival at q. With Jacobi fields that give {@code dq
 * = A dp + B d(departure)}, the Hessian's blocks follow, each as its columns.
 *
 * @param atStart the block at p, {@code B^-1 A}
 * @param atEnd the block at q
 * @param across {@code B^-1}, which is minus the block from q to p
 * @param focus how far neighbours converge: pi at a conjugate point
 * @param backwards whether it is shot from q, as it must be if a pole of the chart lies there
 */
@SuppressWarnings("ArrayRecordComponent")
record Leg(
    Frame from,
    Frame to,
    double[] departure,
    double[] arrival,
    double[][] atStart,
    double[][] atEnd,
    double[][] across,
    double focus,
    boolean backwards) {
  private static final int SHOTS = 7;

  /**
   * The leg that shooting finds from guesses at its velocities, from one end or else the other.
   *
   * @throws GeometryException if it finds none
   */
  static Leg shoot(
      FormulaManifold manifold,
      Frame from,
      Frame to,
      double[] departure,
      double[] arrival,
      Effort effort) {
    try {
      return Shooting.forLegs(manifold, from, to).solve(departure, 0, effort, SHOTS).leg();
    } catch (GeometryException e) {
      double[] back = Vectors.times(-1, arrival);
      return Shooting.forLegs(manifold, to, from).solve(back, 0, effort, SHOTS).leg().reversed();
    }
  }

  double length() {
    return Vectors.norm(departure);
  }

  /** The leg between other ends, which these vectors lead to from its own. */
  Leg moved(
      FormulaManifold manifold,
      Frame start,
      double[] startMove,
      Frame end,
      double[] endMove,
      Effort effort) {
    if (backwards) {
      return reversed().moved(manifold, end, endMove, start, startMove, effort).reversed();
    }
    double[] leaving = carried(manifold, from, departureAfter(startMove, endMove), startMove);
    double[] arriving = carried(manifold, to, arrivalAfter(startMove, endMove), endMove);
    return shoot(manifold, start, end, start.vector(leaving), end.vector(arriving), effort);
  }

  /** The departure after small moves of the ends, to first order. */
  double[] departureAfter(double[] startMove, double[] endMove) {
    double[] change =
        Vectors.minus(Vectors.combine(across, endMove), Vectors.combine(atStart, startMove));
    return Vectors.plus(departure, 1, change);
  }

  double[] arrivalAfter(double[] startMove, double[] endMove) {
    double[] change =
        Vectors.minus(Vectors.combine(atEnd, endMove), Vectors.dots(across, startMove));
    return Vectors.plus(arrival, 1, change);
  }

  private Leg reversed() {
    double[][] transposed = new double[across.length][];
    Arrays.setAll(transposed, i -> Vectors.dots(across, Vectors.axis(across.length, i)));
    return new Leg(
        to,
        from,
        Vectors.times(-1, arrival),
        Vectors.times(-1, departure),
        atEnd,
        atStart,
        transposed,
        focus,
        !backwards);
  }

  /** A vector as a tangent after a small move, by parallel transport to first order. */
  private static double[] carried(
      FormulaManifold manifold, Frame at, double[] vector, double[] move) {
    double[] tangent = at.tangent(vector);
    Spray.At spray = manifold.spray.at(Spray.block(at.point(), tangent));
    double[] turn = spray.christoffel(at.tangent(move));
    // Beside a pole the first order is no guide.
    double excess = Vectors.norm(at.measure(turn)) / Vectors.norm(vector);
    return Vectors.plus(tangent, excess > 1 ? -1 / excess : -1, turn);
  }
}
