package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lloyd's descent of the k-means objective, with one step towards each cluster's Karcher mean
 * between assignments.
 *
 * <p>Logs are the whole cost, so the triangle inequality spares most of them (Elkan 2003): when a
 * centre moves by s, no distance to it falls by more than s.
 */
final class Lloyd {
  private static final int NONE = -1;
  private static final int MOST_ITERATIONS = 1000;
  private static final int MOST_HALVINGS = 12;

  private final Sample sample;
  private final TangentSpace[] centres;
  private final Effort effort;
  private final Work work;

  /** Each row's cluster, and the way to the row from that one's centre. */
  private final int[] clusters;

  private final @Nullable Log[] ways;

  /** For each row and centre, a lower bound on their distance. */
  private final double[][] bounds;

  /** For each centre, how far it has moved since the last assignment. */
  private final double[] drifts;

  Lloyd(Sample sample, TangentSpace[] start, Effort effort, Work work) {
    this.sample = sample;
    this.centres = start.clone();
    this.effort = effort;
    this.work = work;
    clusters = new int[sample.size()];
    Arrays.fill(clusters, NONE);
    ways = new Log[sample.size()];
    bounds = new double[sample.size()][centres.length];
    drifts = new double[centres.length];
    work.nextPass().forEach(sample.size(), this::assign);
  }

  /** Iterates until the objective falls by no more than this fraction. */
  Lloyd descend(double enough) {
    double before = objective();
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      int[][] members = members(clusters, centres.length, sample);
      for (int j = 0; j < centres.length; j++) {
        // Each cluster may leave its part of the gain that is too small to matter.
        drifts[j] =
            members[j].length == 0
                ? refill(j)
                : step(j, members[j], enough * before / centres.length);
      }
      work.nextPass().forEach(sample.size(), this::assign);
      double after = objective();
      if (Math.abs(before - after) <= enough * before) {
        break;
      }
      before = after;
    }
    return this;
  }

  TangentSpace[] centres() {
    return centres;
  }

  /** The mean squared distance to the nearest centre, over the rows that one reaches. */
  double objective() {
    double sum = 0;
    for (int row = 0; row < ways.length; row++) {
      sum += clusters[row] == NONE ? 0 : sample.weights()[row] * Math.pow(length(ways[row]), 2);
    }
    return sum;
  }

  /** How many rows no centre reaches. */
  long unreached() {
    return Arrays.stream(clusters).filter(cluster -> cluster == NONE).count();
  }

  /** For each cluster, its rows that have weight. */
  static int[][] members(int[] clusters, int count, Sample sample) {
    IntStream.Builder[] members = new IntStream.Builder[count];
    Arrays.setAll(members, unused -> IntStream.builder());
    for (int row = 0; row < clusters.length; row++) {
      if (clusters[row] != NONE && sample.weights()[row] > 0) {
        members[clusters[row]].add(row);
      }
    }
    return Arrays.stream(members).map(rows -> rows.build().toArray()).toArray(int[][]::new);
  }

  /** Null if no geodesic is found. */
  static @Nullable Log way(TangentSpace centre, double[] point, Hint hint, Effort effort) {
    try {
      return Logs.way(centre, point, hint, effort);
    } catch (GeometryException e) {
      return null;
    }
  }

  static double length(@Nullable Log way) {
    return way == null ? Double.POSITIVE_INFINITY : Vectors.norm(way.vector());
  }

  private void assign(int row) {
    double[] bound = bounds[row];
    double own = length(ways[row]);
    Vectors.addTo(bound, -1, drifts);
    for (int j = 0; j < centres.length; j++) {
      if (j != clusters[row] && bound[j] < own) {
        Log way = way(centres[j], sample.points()[row], Hint.NONE, sample.cold(effort));
        bound[j] = Math.min(length(way), Double.MAX_VALUE);
        if (length(way) < own) {
          own = length(way);
          ways[row] = way;
          clusters[row] = j;
        }
      }
    }
  }

  /**
   * Moves a centre along the mean of its rows' Logs, and tells how far. The whole step is right in
   * flat space, but overshoots where the curvature is negative, so it is halved by Armijo's rule.
   */
  private double step(int cluster, int[] rows, double leastGain) {
    double[] pull = new double[sample.manifold().dimension()];
    double weight = 0;
    for (int row : rows) {
      Vectors.addTo(pull, sample.weights()[row], wayTo(row).vector());
      weight += sample.weights()[row];
    }
    double promise = Vectors.dot(pull, pull) / weight;
    double share = 1;
    for (int i = 0; i < MOST_HALVINGS && share * promise > leastGain; i++, share /= 2) {
      double[] step = Vectors.times(share / weight, pull);
      if (tryStep(cluster, rows, step, share * promise / 2)) {
        return Vectors.norm(step);
      }
    }
    return 0;
  }

  private boolean tryStep(int cluster, int[] rows, double[] step, double leastGain) {
    TangentSpace there;
    try {
      there = sample.manifold().at(centres[cluster].exp(step));
    } catch (GeometryException e) {
      return false;
    }
    @Nullable Log[] moved = new Log[rows.length];
    double gain =
        work.nextPass()
            .sum(
                rows.length,
                1,
                (sum, i) -> {
                  Log old = wayTo(rows[i]);
                  moved[i] = way(there, sample.points()[rows[i]], old.hint(), effort);
                  sum[0] +=
                      sample.weights()[rows[i]]
                          * (Math.pow(length(old), 2) - Math.pow(length(moved[i]), 2));
                })[0];
    if (!(gain >= leastGain)) {
      return false;
    }
    centres[cluster] = there;
    for (int i = 0; i < rows.length; i++) {
      ways[rows[i]] = moved[i];
    }
    return true;
  }

  /** Moves the centre of an empty cluster to the row that adds most to the objective. */
  private double refill(int cluster) {
    int[] furthestFirst =
        IntStream.range(0, ways.length)
            .filter(row -> clusters[row] != NONE && sample.weights()[row] * length(ways[row]) > 0)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    row -> -sample.weights()[row] * Math.pow(length(ways[row]), 2)))
            .mapToInt(row -> row)
            .toArray();
    for (int row : furthestFirst) {
      try {
        centres[cluster] = sample.manifold().at(sample.points()[row]);
        ways[row] = new Log(new double[sample.manifold().dimension()], 0, Hint.NONE);
        clusters[row] = cluster;
        Arrays.stream(bounds).forEach(bound -> bound[cluster] = 0);
        break;
      } catch (GeometryException e) {
        // A singular point can be no centre, so try the next row.
      }
    }
    return 0;
  }

  private Log wayTo(int row) {
    return Objects.requireNonNull(ways[row]);
  }
}
