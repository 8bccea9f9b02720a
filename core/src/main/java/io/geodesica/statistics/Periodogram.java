package io.geodesica.statistics;

import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The angular frequencies at which a signal repeats: the peaks of Schuster's periodogram, {@code
 * |sum w x exp(i f t)|^2}, summed over the signal's entries.
 */
final class Periodogram {
  private static final int STEPS_PER_TURN = 8;
  private static final int MOST_TURNS = 2048;

  /** Frequencies within a block come from the first by rotation, which spares the sines. */
  private static final int BLOCK = 128;

  private Periodogram() {}

  /**
   * The highest peaks first.
   *
   * @param signal a vector for each time, already weighted
   * @param span the range of the times
   * @param highest the frequency up to which to look
   */
  static double[] peaks(
      double[][] signal, double[] times, double span, double highest, int count, Work work) {
    double step = 2 * Math.PI / (STEPS_PER_TURN * span);
    double[] power = new double[2 + (int) Math.min(highest / step, STEPS_PER_TURN * MOST_TURNS)];
    work.forEach(
        (power.length + BLOCK - 1) / BLOCK,
        block -> fill(power, block * BLOCK, signal, times, step));
    return IntStream.range(1, power.length - 1)
        .filter(i -> power[i] > power[i - 1] && power[i] >= power[i + 1])
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -power[i]))
        .limit(count)
        .mapToDouble(i -> step * (i + vertex(power[i - 1] - power[i], power[i + 1] - power[i])))
        .toArray();
  }

  /** The frequency above which the typical gap between times cannot tell a wave from a slower. */
  static double nyquist(double[] sorted) {
    double rounding = 1e-9 * (sorted[sorted.length - 1] - sorted[0]);
    double[] gaps =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .filter(gap -> gap > rounding)
            .sorted()
            .toArray();
    return gaps.length == 0 ? 0 : Math.PI / gaps[gaps.length / 2];
  }

  private static void fill(
      double[] power, int first, double[][] signal, double[] times, double step) {
    int size = Math.min(BLOCK, power.length - first);
    double[][] real = new double[signal[0].length][size];
    double[][] imaginary = new double[real.length][size];
    double[] cosines = new double[size];
    double[] sines = new double[size];
    for (int row = 0; row < times.length; row++) {
      double turnCosine = Math.cos(step * times[row]);
      double turnSine = Math.sin(step * times[row]);
      cosines[0] = Math.cos(first * step * times[row]);
      sines[0] = Math.sin(first * step * times[row]);
      for (int i = 1; i < size; i++) {
        cosines[i] = cosines[i - 1] * turnCosine - sines[i - 1] * turnSine;
        sines[i] = sines[i - 1] * turnCosine + cosines[i - 1] * turnSine;
      }
      for (int entry = 0; entry < real.length; entry++) {
        Vectors.addTo(real[entry], signal[row][entry], cosines);
        Vectors.addTo(imaginary[entry], signal[row][entry], sines);
      }
    }
    for (int entry = 0; entry < real.length; entry++) {
      for (int i = 0; i < size; i++) {
        power[first + i] +=
            real[entry][i] * real[entry][i] + imaginary[entry][i] * imaginary[entry][i];
      }
    }
  }

  /** Where the parabola through (-1, before), (0, 0) and (1, after) turns. */
  private static double vertex(double before, double after) {
    return (before - after) / (2 * (before + after));
  }
}
