package io.geodesica.statistics;

import io.geodesica.numerics.Cholesky;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;

/**
 * The step {@code -H^-1 g} where the squared distance is convex, and downhill along each axis of H
 * where it is not.
 */
final class NewtonStep {
  /** In flat space the curvature by the scores is 2; below this it counts as none. */
  static final double FLAT = 1e-8;

  private NewtonStep() {}

  /**
   * The change of the scores.
   *
   * @param limit its greatest length
   * @param noise how wrong a slope may be
   */
  static double[] of(double[][] curvatures, double[] slopes, double limit, double noise) {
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
