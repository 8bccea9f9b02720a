package io.geodesica.statistics;

import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Random permutations that keep each row within its block. They come in batches with a seed each,
 * so that threads cannot change them.
 *
 * @param blocks the rows of each block
 */
@SuppressWarnings("ArrayRecordComponent")
public record Permutations(int count, long seed, int[][] blocks) {
  private static final int BATCHES = 32;

  /** A permutation that only reorders the sums must count as equal. */
  private static final double TIE = 1e-9;

  /** Whether some block has rows that differ in one of these columns. */
  public boolean canMove(List<double[]> columns) {
    return columns.stream()
        .anyMatch(
            column ->
                Arrays.stream(blocks)
                    .anyMatch(
                        rows ->
                            IntStream.of(rows).anyMatch(row -> column[row] != column[rows[0]])));
  }

  /**
   * The p-value {@code (1 + b) / (1 + count)}, where b permutations of the labels give a statistic
   * at least as great as the labels themselves do (Phipson and Smyth 2010).
   *
   * @param statistics gives each batch a statistic of its own, whose values lie from 0 to 1
   */
  double p(int[] labels, Supplier<ToDoubleFunction<int[]>> statistics, Work work) {
    double observed = statistics.get().applyAsDouble(labels);
    double least = observed - TIE * (observed + TIE);
    long[] seeds = new Random(seed).longs(BATCHES).toArray();
    double[] extreme =
        work.sum(
            BATCHES,
            1,
            (sum, batch) -> {
              ToDoubleFunction<int[]> statistic = statistics.get();
              SplittableRandom random = new SplittableRandom(seeds[batch]);
              int[] shuffled = labels.clone();
              for (int i = batch; i < count; i += BATCHES) {
                work.checkCancelled();
                shuffle(shuffled, random);
                sum[0] += statistic.applyAsDouble(shuffled) >= least ? 1 : 0;
              }
            });
    return (1 + extreme[0]) / (1 + count);
  }

  /** Fisher and Yates's shuffle. */
  private void shuffle(int[] labels, SplittableRandom random) {
    for (int[] rows : blocks) {
      for (int i = 1; i < rows.length; i++) {
        // A product in place of nextInt's division, which would take most of the time.
        int other = rows[(int) (((random.nextLong() >>> 32) * (i + 1)) >>> 32)];
        int label = labels[rows[i]];
        labels[rows[i]] = labels[other];
        labels[other] = label;
      }
    }
  }

  /** Holm's (1979) step-down correction of a family of p-values. */
  public static double[] holm(double[] p) {
    List<Integer> order =
        IntStream.range(0, p.length).boxed().sorted(Comparator.comparingDouble(i -> p[i])).toList();
    double[] adjusted = new double[p.length];
    double greatest = 0;
    for (int rank = 0; rank < p.length; rank++) {
      greatest = Math.max(greatest, (p.length - rank) * p[order.get(rank)]);
      adjusted[order.get(rank)] = Math.min(1, greatest);
    }
    return adjusted;
  }
}
