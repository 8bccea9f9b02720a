package io.geodesica.manifold.symmetric;

import static io.geodesica.manifold.algebra.Doubles.tooFar;
import static io.geodesica.numerics.Vectors.dot;

import io.geodesica.manifold.algebra.Trigonometry;
import io.geodesica.numerics.Vectors;

/**
 * An arc on a unit sphere, in the surrounding space. Parallel transport along it adds {@code <turn,
 * u> swing} to a vector u.
 *
 * @param turn the velocity at the start
 */
@SuppressWarnings("ArrayRecordComponent")
record GreatCircle(double[] turn, double[] end, double[] swing) {
  static GreatCircle of(double[] start, double[] turn) {
    double square = dot(turn, turn);
    if (!Double.isFinite(square)) {
      throw tooFar();
    }
    double sinc = Trigonometry.sincOfRoot(square);
    double[] end = Vectors.plus(Vectors.times(Trigonometry.cosOfRoot(square), start), sinc, turn);
    // This is (cos r - 1) / r^2, without the difference.
    double shrink = -Math.pow(Trigonometry.sincOfRoot(square / 4), 2) / 2;
    return new GreatCircle(
        turn, Sphere.nearest(end).point(), Vectors.plus(Vectors.times(shrink, turn), -sinc, start));
  }
}
