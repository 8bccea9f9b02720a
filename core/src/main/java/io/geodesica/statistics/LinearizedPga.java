package io.geodesica.statistics;

import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;

/**
 * Principal component analysis of the Logs, about the base point (Fletcher, Lu, Pizer and Joshi
 * 2004).
 */
public final class LinearizedPga {
  /** An eigenvalue below this fraction of the greatest is rounding. */
  private static final double NEGLIGIBLE = 1e-13;

  private LinearizedPga() {}

  /** The axes along which the data spread, which may be none, with their variances. */
  public static Spectrum axes(Logs logs, Work work) {
    return axes(logs.vectors(), logs.sample().weights(), logs.floor(), work);
  }

  /** Decomposes the smaller of the covariance and the Gram matrix. */
  static Spectrum axes(double[][] vectors, double[] weights, double floor, Work work) {
    boolean few = vectors.length < vectors[0].length;
    Spectrum all =
        Spectrum.of(few ? gram(vectors, weights, work) : covariance(vectors, weights, work));
    double least = Math.max(NEGLIGIBLE * all.values()[0], floor * floor);
    double[] values = Arrays.stream(all.values()).filter(value -> value > least).toArray();
    double[][] axes = Arrays.copyOf(all.vectors(), values.length);
    if (few) {
      work.forEach(axes.length, i -> axes[i] = fromGram(axes[i], vectors, weights));
      // The axes of small eigenvalues inherit a little of the others.
      for (int i = 0; i < axes.length; i++) {
        axes[i] = Vectors.normalized(Vectors.rejection(axes[i], Arrays.copyOf(axes, i)));
      }
    }
    return new Spectrum(values, axes);
  }

  private static double[] fromGram(double[] eigenvector, double[][] vectors, double[] weights) {
    double[] shares = new double[weights.length];
    Arrays.setAll(shares, row -> eigenvector[row] * Math.sqrt(weights[row]));
    return Vectors.combine(vectors, shares);
  }

  private static double[][] gram(double[][] vectors, double[] weights, Work work) {
    double[][] gram = new double[vectors.length][vectors.length];
    work.forEach(
        vectors.length,
        i -> {
          for (int j = 0; j <= i; j++) {
            gram[i][j] =
                Math.sqrt(weights[i]) * Math.sqrt(weights[j]) * Vectors.dot(vectors[i], vectors[j]);
            gram[j][i] = gram[i][j];
          }
        });
    return gram;
  }

  private static double[][] covariance(double[][] vectors, double[] weights, Work work) {
    int size = vectors[0].length;
    double[] triangle =
        work.sum(
            vectors.length,
            size * (size + 1) / 2,
            (sum, row) -> {
              double[] vector = vectors[row];
              for (int i = 0; i < size; i++) {
                double factor = weights[row] * vector[i];
                for (int j = 0, start = i * (i + 1) / 2; j <= i; j++) {
                  sum[start + j] += factor * vector[j];
                }
              }
            });
    double[][] covariance = new double[size][size];
    for (int i = 0, next = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = triangle[next++];
        covariance[j][i] = covariance[i][j];
      }
    }
    return covariance;
  }
}
