package io.geodesica.statistics;

import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The covariance {@code X' W X} of weighted vectors about 0, and their Gram matrix {@code W^1/2 X
 * X' W^1/2}, which has the same eigenvalues. Matrices are given by their lower triangles.
 */
@SuppressWarnings("ArrayRecordComponent")
record SecondMoments(double[][] vectors, double[] weights) {
  /** So many vectors stay in the cache while they are used again and again. */
  private static final int BLOCK = 48;

  int dimension() {
    return vectors[0].length;
  }

  double[][] covariance(Work work) {
    return outerProducts(
        vectors.length,
        dimension(),
        first -> {
          double[][] block = block(first);
          Arrays.setAll(block, i -> Vectors.times(Math.sqrt(weights[first + i]), block[i]));
          return block;
        },
        work);
  }

  double[][] gram(Work work) {
    return outerProducts(
        dimension(),
        vectors.length,
        first -> {
          double[][] columns = new double[Math.min(BLOCK, dimension() - first)][vectors.length];
          for (int row = 0; row < vectors.length; row++) {
            double root = Math.sqrt(weights[row]);
            for (int i = 0; i < columns.length; i++) {
              columns[i][row] = root * vectors[row][first + i];
            }
          }
          return columns;
        },
        work);
  }

  /** The eigenvector of the covariance, not normalised, for one of the Gram matrix. */
  double[] fromGram(double[] eigenvector) {
    double[] shares = new double[weights.length];
    Arrays.setAll(shares, row -> eigenvector[row] * Math.sqrt(weights[row]));
    return Vectors.combine(vectors, shares);
  }

  /** The covariance times each of these, in one pass and without the matrix. */
  double[][] times(double[][] directions, Work work) {
    int size = dimension();
    double[] flat =
        work.sum(
            blocks(vectors.length),
            directions.length * size,
            (sum, index) -> {
              double[][] block = block(index * BLOCK);
              for (int k = 0; k < directions.length; k++) {
                work.checkCancelled();
                double[] scores = Vectors.dots(block, directions[k]);
                Arrays.setAll(scores, i -> weights[index * BLOCK + i] * scores[i]);
                addAt(sum, k * size, Vectors.combine(block, scores), size);
              }
            });
    double[][] images = new double[directions.length][];
    Arrays.setAll(images, k -> Arrays.copyOfRange(flat, k * size, (k + 1) * size));
    return images;
  }

  private double[][] block(int first) {
    return Arrays.copyOfRange(vectors, first, Math.min(first + BLOCK, vectors.length));
  }

  /** The sum of {@code x x'} over so many x, given the block of them that begins at each index. */
  private static double[][] outerProducts(
      int count, int size, IntFunction<double[][]> blockFrom, Work work) {
    double[] triangle =
        work.sum(
            blocks(count),
            size * (size + 1) / 2,
            (sum, index) -> {
              work.checkCancelled();
              double[][] block = blockFrom.apply(index * BLOCK);
              double[] column = new double[block.length];
              double[] row = new double[size];
              for (int i = 0; i < size; i++) {
                for (int k = 0; k < block.length; k++) {
                  column[k] = block[k][i];
                }
                Arrays.fill(row, 0, i + 1, 0);
                Vectors.addCombination(row, i + 1, column, block, block.length);
                addAt(sum, i * (i + 1) / 2, row, i + 1);
              }
            });
    double[][] rows = new double[size][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(triangle, i * (i + 1) / 2, (i + 1) * (i + 2) / 2));
    return rows;
  }

  private static int blocks(int count) {
    return (count + BLOCK - 1) / BLOCK;
  }

  private static void addAt(double[] sum, int start, double[] part, int length) {
    for (int i = 0; i < length; i++) {
      sum[start + i] += part[i];
    }
  }
}
