package io.geodesica.manifold.generic;

import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * Derivatives at 0, by central differences of sixth order (Fornberg 1988, table 1). The pace is how
 * many radii of curvature the function's point moves in a unit of its argument.
 */
final class CentralDifferences {
  private static final double[] FIRST = {3. / 4, -3. / 20, 1. / 60};
  private static final double[] SECOND = {3. / 2, -3. / 20, 1. / 90};

  /** At a unit pace, these steps balance truncation against rounding. */
  private static final double FIRST_STEP = 0.01;

  private static final double SECOND_STEP = 0.03;

  private CentralDifferences() {}

  static double[] first(DoubleFunction<double[]> function, double pace) {
    double step = step(FIRST_STEP, pace);
    double[][] differences = new double[FIRST.length][];
    Arrays.setAll(
        differences,
        i -> Vectors.minus(function.apply((i + 1) * step), function.apply(-(i + 1) * step)));
    return Vectors.times(1 / step, Vectors.combine(differences, FIRST));
  }

  static double[] second(DoubleFunction<double[]> function, double pace) {
    double step = step(SECOND_STEP, pace);
    double[] middle = function.apply(0);
    double[][] differences = new double[SECOND.length][];
    for (int i = 0; i < differences.length; i++) {
      double[] ends =
          Vectors.plus(function.apply((i + 1) * step), 1, function.apply(-(i + 1) * step));
      differences[i] = Vectors.plus(ends, -2, middle);
    }
    return Vectors.times(1 / (step * step), Vectors.combine(differences, SECOND));
  }

  /** At no pace the function is constant, and any step will do. */
  private static double step(double length, double pace) {
    return pace == 0 ? 1 : length / pace;
  }
}
