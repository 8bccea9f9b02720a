package io.geodesica.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A weighted sum of a Runge-Kutta step's stages. It skips zero weights and takes four stages in
 * each pass over the state, since on a short state starting a loop costs more than running it.
 */
final class StageSum {
  private final int[] stages;
  private final double[] weights;

  StageSum(double[] all) {
    int[] used = IntStream.range(0, all.length).filter(stage -> all[stage] != 0).toArray();
    int padded = (used.length + 3) / 4 * 4;
    stages = Arrays.copyOf(used, padded);
    weights = Arrays.copyOf(Arrays.stream(used).mapToDouble(stage -> all[stage]).toArray(), padded);
  }

  /** Sets the result to the start plus the step times this sum of the rates. */
  void apply(double[] start, double step, double[][] rates, double[] result) {
    double[] sum = start;
    for (int k = 0; k < stages.length; k += 4) {
      double[] first = rates[stages[k]];
      double[] second = rates[stages[k + 1]];
      double[] third = rates[stages[k + 2]];
      double[] fourth = rates[stages[k + 3]];
      double a = step * weights[k];
      double b = step * weights[k + 1];
      double c = step * weights[k + 2];
      double d = step * weights[k + 3];
      for (int i = 0; i < result.length; i++) {
        result[i] = sum[i] + ((a * first[i] + b * second[i]) + (c * third[i] + d * fourth[i]));
      }
      sum = result;
    }
  }
}
