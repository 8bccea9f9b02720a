package io.geodesica.analysis;

import java.util.Comparator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Minima of closed forms by blind search, which shares no code with the searches under test. */
final class BruteForce {
  private BruteForce() {}

  /** The least value that compass search reaches from the best few of many random points. */
  static double minimum(
      ToDoubleFunction<double[]> function, Supplier<double[]> random, int points, int refined) {
    @SuppressWarnings("ArrayRecordComponent")
    record Trial(double[] point, double value) {}
    return Stream.generate(random)
        .limit(points)
        .map(point -> new Trial(point, function.applyAsDouble(point)))
        .sorted(Comparator.comparingDouble(Trial::value))
        .limit(refined)
        .mapToDouble(trial -> refine(function, trial.point))
        .min()
        .orElseThrow();
  }

  private static double refine(ToDoubleFunction<double[]> function, double[] point) {
    double value = function.applyAsDouble(point);
    double step = 0.1;
    for (int sweep = 0; sweep < 400 && step > 1e-7; sweep++) {
      double before = value;
      for (int i = 0; i < 2 * point.length; i++) {
        double old = point[i / 2];
        point[i / 2] += i % 2 == 0 ? step : -step;
        double tried = function.applyAsDouble(point);
        if (tried < value) {
          value = tried;
        } else {
          point[i / 2] = old;
        }
      }
      step *= value < before ? 1.1 : 0.4;
    }
    return value;
  }
}
