package io.geodesica.statistics;

import io.geodesica.numerics.Cholesky;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The empirical covariance S of n frames of p channels, and its shrinkage {@code (1 - s) S + s m I}
 * with {@code m = trace(S) / p}. The rules for s are in scikit-learn's form.
 */
public final class Covariance {
  /** Correlations with an eigenvalue below this are singular but for rounding. */
  private static final double SINGULAR = 1e-12;

  private final int frames;
  private final int channels;

  /** The centred frames are divided by this, so that fourth powers stay within range. */
  private final double unit;

  private final double[][] matrix;

  /** The mean of a centred frame's length to the fourth power. */
  private final double fourthMoment;

  private Covariance(double[][] centred, Work work) {
    frames = centred.length;
    channels = centred[0].length;
    unit =
        Math.scalb(
            1.0, Math.getExponent(largest(Arrays.stream(centred).flatMapToDouble(Arrays::stream))));
    matrix = new double[channels][channels];
    double fourths = 0;
    for (double[] frame : centred) {
      work.checkCancelled();
      double[] x = Arrays.stream(frame).map(value -> value / unit).toArray();
      for (int i = 0; i < channels; i++) {
        Vectors.addTo(matrix[i], x[i], x);
      }
      fourths += Math.pow(Vectors.dot(x, x), 2);
    }
    for (double[] row : matrix) {
      Arrays.setAll(row, j -> row[j] / frames);
    }
    fourthMoment = fourths / frames;
  }

  /**
   * The covariance of one or more frames.
   *
   * @param standardised whether each channel, none of which is then constant, first gets variance 1
   */
  public static Covariance of(double[][] frames, boolean standardised, Work work) {
    double[][] centred = new double[frames.length][frames[0].length];
    for (int i = 0; i < frames[0].length; i++) {
      int channel = i;
      double[] values =
          centred(Arrays.stream(frames).mapToDouble(frame -> frame[channel]).toArray());
      double deviation = standardised ? rootMeanSquare(values) : 1;
      for (int t = 0; t < frames.length; t++) {
        centred[t][i] = values[t] / deviation;
      }
    }
    return new Covariance(centred, work);
  }

  /** {@code s = sum |x x' - S|^2 / (n^2 |S - m I|^2)}, at most 1 (Ledoit and Wolf 2004). */
  public double ledoitWolf() {
    double dispersion = squaredDistance(meanVariance());
    double noise = Math.max(0, fourthMoment - squaredDistance(0)) / frames;
    return dispersion == 0 ? 0 : Math.min(1, noise / dispersion);
  }

  /** {@code s = (|S|^2 + trace(S)^2) / ((n + 1) |S - m I|^2)}, at most 1 (Chen et al. 2010). */
  public double oracleApproximating() {
    double trace = channels * meanVariance();
    double noise = (squaredDistance(0) + trace * trace) / (frames + 1);
    return channels == 1 ? 0 : Math.min(1, noise / squaredDistance(meanVariance()));
  }

  /** The matrix after this shrinkage. Its entries may overflow. */
  public double[][] shrunk(double shrinkage) {
    double[][] shrunk = new double[channels][];
    for (int i = 0; i < channels; i++) {
      shrunk[i] = Vectors.times(1 - shrinkage, matrix[i]);
      shrunk[i][i] += shrinkage * meanVariance();
      shrunk[i] = Vectors.times(unit, Vectors.times(unit, shrunk[i]));
    }
    return shrunk;
  }

  /** How many times its own variance this shrinkage adds to a channel's. */
  public double inflation(int channel, double shrinkage) {
    return shrinkage * meanVariance() / matrix[channel][channel];
  }

  /** Judges by the correlations, which no choice of units changes. */
  public static boolean isSingular(double[][] covariance) {
    double[][] correlation = new double[covariance.length][covariance.length];
    for (int i = 0; i < covariance.length; i++) {
      if (covariance[i][i] == 0) {
        return true;
      }
      for (int j = 0; j < covariance.length; j++) {
        correlation[i][j] =
            covariance[i][j] / Math.sqrt(covariance[i][i]) / Math.sqrt(covariance[j][j]);
      }
    }
    return Cholesky.of(correlation, -SINGULAR).isEmpty();
  }

  private double meanVariance() {
    double trace = 0;
    for (int i = 0; i < channels; i++) {
      trace += matrix[i][i];
    }
    return trace / channels;
  }

  /** From this multiple of the identity, in the Frobenius norm. */
  private double squaredDistance(double multiple) {
    double sum = 0;
    for (int i = 0; i < channels; i++) {
      double[] difference = Vectors.plus(matrix[i], -multiple, Vectors.axis(channels, i));
      sum += Vectors.dot(difference, difference);
    }
    return sum;
  }

  /** Taking the first value away first keeps the digits that a large offset would cost. */
  private static double[] centred(double[] values) {
    double[] offsets = Arrays.stream(values).map(value -> value - values[0]).toArray();
    double mean = Arrays.stream(offsets).sum() / values.length;
    return Arrays.stream(offsets).map(offset -> offset - mean).toArray();
  }

  private static double rootMeanSquare(double[] values) {
    double largest = largest(Arrays.stream(values));
    return largest
        * Math.sqrt(Arrays.stream(values).map(x -> Math.pow(x / largest, 2)).sum() / values.length);
  }

  private static double largest(DoubleStream values) {
    return values.map(Math::abs).max().orElseThrow();
  }
}
