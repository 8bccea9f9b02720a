package io.geodesica.statistics;

import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Principal component analysis of the Logs, about the base point (Fletcher, Lu, Pizer and Joshi
 * 2004).
 *
 * <p>The axes are the eigenvectors of {@code mean Log(x) Log(x)'}, which solve equation 5 of
 * Sommer, Lauze and Nielsen in the tangent space.
 */
public final class LinearizedPga {
  /** Squaring leaves an eigenvalue below this fraction of the greatest with too few digits. */
  private static final double FAINT = 1e-6;

  /** In flat space, a spread below this fraction of the whole is rounding. */
  private static final double ROUNDING = 1e-12;

  /** Elsewhere the mean comes from a search, whose error must not pass for a component. */
  private static final double SEARCH_ERROR = 3e-8;

  private LinearizedPga() {}

  /** The axes along which the data spread, which may be none, with their variances. */
  public static Spectrum axes(Logs logs, Work work) {
    double error = (logs.sample().isFlat() ? ROUNDING : SEARCH_ERROR) * logs.spread();
    return axes(logs.vectors(), logs.sample().weights(), Math.max(logs.floor(), error), work);
  }

  /**
   * Decomposes the smaller of the covariance and the Gram matrix, and then once more for what the
   * strong axes leave.
   *
   * @param floor the spread below which an axis does not count
   */
  static Spectrum axes(double[][] vectors, double[] weights, double floor, Work work) {
    boolean few = vectors.length < vectors[0].length;
    Spectrum all =
        Spectrum.of(few ? gram(vectors, weights, work) : covariance(vectors, weights, work));
    double least = Math.max(FAINT * all.values()[0], floor * floor);
    double[] values = Arrays.stream(all.values()).filter(value -> value > least).toArray();
    double[][] found = all.vectors();
    if (few) {
      work.forEach(found.length, i -> found[i] = fromGram(found[i], vectors, weights));
      orthonormalize(found, 0, values.length);
    }
    double[][] strong = Arrays.copyOf(found, values.length);
    double[][] rest = Arrays.copyOfRange(found, values.length, found.length);
    if (strong.length == 0 || rest.length == 0 || least == floor * floor) {
      return new Spectrum(values, strong);
    }
    Spectrum faint =
        few ? across(strong, rest, floor, work) : within(rest, vectors, weights, floor, work);
    double[][] axes =
        Stream.concat(Arrays.stream(strong), Arrays.stream(faint.vectors()))
            .toArray(double[][]::new);
    orthonormalize(axes, strong.length, axes.length);
    return new Spectrum(Vectors.joined(values, faint.values()), axes);
  }

  /** The axes of some weighted sums of the rows, less their parts along the strong axes. */
  private static Spectrum across(double[][] strong, double[][] sums, double floor, Work work) {
    double[] ones = new double[sums.length];
    Arrays.fill(ones, 1);
    work.forEach(sums.length, i -> sums[i] = Vectors.rejection(sums[i], strong));
    return axes(sums, ones, floor, work);
  }

  /** The axes of the rows' parts in the span of an orthonormal basis. */
  private static Spectrum within(
      double[][] basis, double[][] vectors, double[] weights, double floor, Work work) {
    double[][] parts = new double[vectors.length][];
    work.forEach(parts.length, row -> parts[row] = Vectors.dots(basis, vectors[row]));
    Spectrum own = axes(parts, weights, floor, work);
    return new Spectrum(
        own.values(),
        Arrays.stream(own.vectors())
            .map(axis -> Vectors.combine(basis, axis))
            .toArray(double[][]::new));
  }

  /** The axes of small eigenvalues inherit a little of the others. */
  private static void orthonormalize(double[][] axes, int from, int to) {
    for (int i = from; i < to; i++) {
      axes[i] = Vectors.normalized(Vectors.rejection(axes[i], Arrays.copyOf(axes, i)));
    }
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
