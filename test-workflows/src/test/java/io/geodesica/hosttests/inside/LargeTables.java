package io.geodesica.hosttests.inside;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Rows with the sizes and the distributions of the benchmarks' eeg64 and embeddings. */
final class LargeTables {
  private static final double[] MODE_SPREADS = {0.15, 0.1, 0.05};

  private LargeTables() {}

  /** Unit vectors round the fourth axis, whose spread falls slowly from axis to axis. */
  static double[][] embeddings(int rows, int width) {
    Random random = new Random(1);
    double[][] table = new double[rows][width];
    for (double[] row : table) {
      Arrays.setAll(row, i -> random.nextGaussian() / Math.sqrt(i + 1) + (i == 3 ? 3 : 0));
      double length = Math.sqrt(dot(row, row));
      Arrays.setAll(row, i -> row[i] / length);
    }
    return table;
  }

  /** The upper triangles of the covariances of noise, whose mixing varies in three modes. */
  static double[][] covariances(int rows, int channels) {
    Random random = new Random(1);
    double unit = 1 / Math.sqrt(channels);
    double[][] mixing = plusIdentity(gaussian(random, channels, channels, 0.5 * unit));
    double[][] modes = gaussian(random, MODE_SPREADS.length, channels * channels, unit);
    int frames = 30 + 5 * channels;
    double[][] table = new double[rows][];
    for (int row = 0; row < rows; row++) {
      double[] scores =
          Arrays.stream(MODE_SPREADS)
              .map(spread -> spread * Math.max(-2, Math.min(2, random.nextGaussian())))
              .toArray();
      double[] entries = times(new double[][] {scores}, modes)[0];
      double[][] change = new double[channels][];
      Arrays.setAll(change, i -> Arrays.copyOfRange(entries, i * channels, (i + 1) * channels));
      double[][] noise = gaussian(random, channels, frames, 1 / Math.sqrt(frames));
      double[][] signal = times(times(mixing, plusIdentity(change)), noise);
      table[row] =
          IntStream.range(0, channels * channels)
              .filter(k -> k / channels <= k % channels)
              .mapToDouble(k -> dot(signal[k / channels], signal[k % channels]))
              .toArray();
    }
    return table;
  }

  private static double[][] gaussian(Random random, int height, int width, double spread) {
    double[][] matrix = new double[height][width];
    for (double[] row : matrix) {
      Arrays.setAll(row, unused -> spread * random.nextGaussian());
    }
    return matrix;
  }

  private static double[][] plusIdentity(double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i]++;
    }
    return matrix;
  }

  private static double[][] times(double[][] left, double[][] right) {
    double[][] product = new double[left.length][right[0].length];
    for (int i = 0; i < left.length; i++) {
      for (int k = 0; k < right.length; k++) {
        for (int j = 0; j < right[k].length; j++) {
          product[i][j] += left[i][k] * right[k][j];
        }
      }
    }
    return product;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
