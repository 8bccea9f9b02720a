package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The centres of samples that are drawn with replacement from a sample's rows (Efron 1979). A row
 * keeps its weight.
 *
 * <p>A resample of tight data has its centre close to the sample's, and one descent finds it. That
 * of wide data may lie in another basin. So as many of those as is affordable get the whole search,
 * and the rest descend from the best of the basins that these have found.
 */
final class Bootstrap {
  private static final int LEAST_SEARCHES = 16;
  private static final int PASSES_PER_SEARCH = 20;
  private static final int MOST_BASINS = 8;

  /** Descents end within ten times this share of a standard error. */
  private static final double ACCURACY = 5e-4;

  /** The rows that were drawn at least once, and the sample that they make. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Resample(int[] rows, Sample sample) {}

  private final Logs logs;
  private final boolean median;
  private final Effort effort;
  private final int[] weighty;
  private final List<Logs> basins = new ArrayList<>();

  /** The Logs are those at the sample's own centre. */
  Bootstrap(Logs logs, boolean median) {
    this.logs = logs;
    this.median = median;
    weighty = logs.sample().weightyRows();
    effort = logs.sample().cold(new Effort(ACCURACY / Math.sqrt(weighty.length), 0, false));
    basins.add(logs);
  }

  /** The Logs of the resamples' centres, less those that could not be found. */
  double[][] offsets(int count, long seed, Work work) {
    long[] seeds = new Random(seed).longs(count).toArray();
    int affordable = Math.max(LEAST_SEARCHES, logs.sample().affordablePasses() / PASSES_PER_SEARCH);
    int searches = logs.reachesRightAngle() ? Math.min(count, affordable) : 0;
    double share = (double) searches / count;
    List<double[]> offsets =
        new ArrayList<>(offsets(Arrays.copyOf(seeds, searches), this::search, work.part(0, share)));
    if (searches < count) {
      noteBasins(offsets, work.part(share, share));
      offsets.addAll(
          offsets(Arrays.copyOfRange(seeds, searches, count), this::descend, work.part(share, 1)));
    }
    return offsets.toArray(double[][]::new);
  }

  private List<double[]> offsets(
      long[] seeds, BiFunction<Resample, Work, double[]> centre, Work work) {
    double[][] offsets = new double[seeds.length][];
    work.forEach(
        seeds.length,
        i -> {
          try {
            double[] point = centre.apply(draw(seeds[i]), work.inner());
            offsets[i] = Logs.way(logs.base(), point, Hint.NONE, effort).vector();
          } catch (RowFailures | GeometryException e) {
            // The region counts it as lying outside.
          }
        });
    return Arrays.stream(offsets).filter(Objects::nonNull).toList();
  }

  private Resample draw(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Sample sample = logs.sample();
    double[] weights = new double[sample.size()];
    for (int i = 0; i < weighty.length; i++) {
      int row = weighty[random.nextInt(weighty.length)];
      weights[row] += sample.weights()[row];
    }
    int[] rows = IntStream.of(weighty).filter(row -> weights[row] > 0).toArray();
    return new Resample(rows, sample.of(rows).reweighed(i -> weights[rows[i]]));
  }

  private double[] search(Resample resample, Work work) {
    return new CentreSearch(resample.sample, median, work).run().logs().base().point();
  }

  private double[] descend(Resample resample, Work work) {
    return basins.stream()
        .map(
            basin ->
                new CentreIterate(basin.of(resample.rows, resample.sample), median, effort, work))
        .min(Comparator.comparingDouble(start -> start.objective))
        .orElseThrow()
        .descend(0)
        .iterate()
        .point();
  }

  /** Keeps those of these centres that lie clearly apart from each other, the furthest first. */
  private void noteBasins(List<double[]> offsets, Work work) {
    List<double[]> known = new ArrayList<>(List.of(new double[logs.mean().length]));
    double apart = CentreSearch.CLEARLY_APART * logs.spread();
    for (double[] offset :
        offsets.stream().sorted(Comparator.comparingDouble(Vectors::norm).reversed()).toList()) {
      if (basins.size() < MOST_BASINS
          && known.stream().allMatch(other -> Vectors.distance(offset, other) > apart)) {
        known.add(offset);
        try {
          basins.add(
              Logs.cold(logs.sample(), logs.base().geodesic(offset).end(), effort, true, work));
        } catch (RowFailures | GeometryException e) {
          // A point from which some rows cannot be reached is no start.
        }
      }
    }
  }
}
