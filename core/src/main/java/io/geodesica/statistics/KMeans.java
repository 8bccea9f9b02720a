package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Stop;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * k-means with geodesic distances: centres that minimise {@code mean min_j d(c_j, x)^2}.
 *
 * <p>Rough descents from many starts choose the basin. The best is then settled in full, until each
 * centre is the Karcher mean of its cluster and each row is in the cluster of its nearest centre.
 *
 * @param clusters in the order of their first rows; fewer than asked for if the rows are fewer
 *     different points
 * @param nearest for each row, its distances to the centres in that order
 * @param starts how many were made
 * @param agreeing how many of them ended within 0.1% of the best
 */
@SuppressWarnings("ArrayRecordComponent")
public record KMeans(List<Cluster> clusters, Nearest[] nearest, int starts, int agreeing) {
  private static final int LEAST_STARTS = 10;
  private static final int MOST_STARTS = 100;

  /** What the starts may spend, as rows times clusters times the manifold's cost. */
  private static final double BUDGET = 4e6;

  private static final double ROUGH_GAIN = 1e-6;
  private static final double FINE_GAIN = 1e-12;
  private static final double AGREEMENT = 1e-3;
  private static final int MOST_ROUNDS = 20;

  /** A centre, with the verdict on it as the mean of its rows. */
  public record Cluster(TangentSpace centre, Verdict verdict) {}

  /** Where one start ended. */
  private record End(TangentSpace[] centres, long unreached, double objective) {
    static final Comparator<End> BEST_FIRST =
        Comparator.<End>comparingInt(end -> -end.centres.length)
            .thenComparingLong(End::unreached)
            .thenComparingDouble(End::objective);
  }

  /** As many starts as the size of the job affords. A clock would make results differ. */
  public static int affordableStarts(Sample sample, int count) {
    double affordable = BUDGET / ((double) sample.size() * count * sample.manifold().cost());
    return sample.wavy()
        ? LEAST_STARTS
        : (int) Math.max(LEAST_STARTS, Math.min(affordable, MOST_STARTS));
  }

  /**
   * Finds so many clusters.
   *
   * @throws RowFailures if no centre reaches some rows
   */
  public static KMeans fit(Sample sample, int count, int starts, long seed, Work work) {
    // Each start has its own stream of numbers, so that threads cannot change them.
    Random seeds = new Random(seed);
    long[] streams = LongStream.generate(seeds::nextLong).limit(count == 1 ? 1 : starts).toArray();
    End[] ends = new End[streams.length];
    work.part(0, 0.8, "Trying starts")
        .forEach(
            ends.length,
            i -> ends[i] = start(sample, count, new Random(streams[i]), i % 2 == 0, work.inner()));
    End best = Arrays.stream(ends).min(End.BEST_FIRST).orElseThrow();
    if (best.centres.length == 0) {
      throw new GeometryException("Every row is a singular point");
    }
    long agreeing =
        Arrays.stream(ends)
            .filter(end -> end.objective <= (1 + AGREEMENT) * best.objective)
            .count();
    Work settling = work.part(0.8, 1, "Settling the clusters");
    TangentSpace[] centres = best.centres;
    for (int round = 1; ; round++) {
      Lloyd descent =
          new Lloyd(sample, centres, Effort.FINE, settling.nextPass()).descend(FINE_GAIN);
      int[] assigned = indices(nearest(sample, descent.centres(), settling.nextPass()));
      List<Cluster> clusters = means(sample, descent.centres(), assigned, settling.nextPass());
      centres = clusters.stream().map(Cluster::centre).toArray(TangentSpace[]::new);
      Nearest[] nearest = nearest(sample, centres, settling.nextPass());
      boolean stands =
          Arrays.deepEquals(
              Lloyd.members(assigned, centres.length, sample),
              Lloyd.members(indices(nearest), centres.length, sample));
      if (stands || round == MOST_ROUNDS) {
        return new KMeans(
                stands ? clusters : unsettled(clusters), nearest, ends.length, (int) agreeing)
            .byFirstRows();
      }
    }
  }

  private static End start(Sample sample, int count, Random random, boolean greedy, Work work) {
    TangentSpace[] seeds = new Seeding(sample, random, work).centres(count, greedy);
    Lloyd descent = new Lloyd(sample, seeds, Effort.ROUGH, work).descend(ROUGH_GAIN);
    return new End(descent.centres(), descent.unreached(), descent.objective());
  }

  private static Nearest[] nearest(Sample sample, TangentSpace[] centres, Work work) {
    Nearest[] nearest = new Nearest[sample.size()];
    RowFailures.sum(
        work,
        nearest.length,
        0,
        (unused, row) -> nearest[row] = Nearest.among(centres, sample.points()[row], work));
    return nearest;
  }

  private static int[] indices(Nearest[] nearest) {
    return Arrays.stream(nearest).mapToInt(Nearest::index).toArray();
  }

  private static List<Cluster> means(
      Sample sample, TangentSpace[] centres, int[] assigned, Work work) {
    int[][] members = Lloyd.members(assigned, centres.length, sample);
    return IntStream.range(0, centres.length)
        .mapToObj(
            j ->
                mean(sample, members[j], work.nextPass())
                    .orElseGet(() -> new Cluster(centres[j], Verdict.CERTAIN.with(Stop.UNSETTLED))))
        .toList();
  }

  /** The search for a mean looks for rivals, which descent from the last centre would not meet. */
  private static Optional<Cluster> mean(Sample sample, int[] rows, Work work) {
    if (rows.length == 0) {
      return Optional.empty();
    }
    try {
      Centre mean = Centre.mean(sample.of(rows).reweighed(i -> sample.weights()[rows[i]]), work);
      return Optional.of(new Cluster(mean.logs().base(), mean.verdict()));
    } catch (RowFailures | GeometryException e) {
      return Optional.empty();
    }
  }

  private static List<Cluster> unsettled(List<Cluster> clusters) {
    return clusters.stream()
        .map(each -> new Cluster(each.centre, each.verdict.with(Stop.UNSETTLED)))
        .toList();
  }

  /** Numbers the clusters by the data, so that seeds which agree give the same table. */
  private KMeans byFirstRows() {
    int[] order =
        IntStream.concat(Arrays.stream(indices(nearest)), IntStream.range(0, clusters.size()))
            .distinct()
            .toArray();
    int[] place = new int[order.length];
    IntStream.range(0, order.length).forEach(j -> place[order[j]] = j);
    Nearest[] renumbered = new Nearest[nearest.length];
    Arrays.setAll(
        renumbered,
        row ->
            new Nearest(
                Arrays.stream(order).mapToDouble(j -> nearest[row].distances()[j]).toArray(),
                place[nearest[row].index()]));
    return new KMeans(
        Arrays.stream(order).mapToObj(clusters::get).toList(), renumbered, starts, agreeing);
  }
}
