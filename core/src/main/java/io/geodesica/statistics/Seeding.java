package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The k-means++ choice of first centres (Arthur and Vassilvitskii 2007): each is a row, drawn with
 * a chance that grows as its squared distance from the centres so far.
 */
final class Seeding {
  /** How many rows may turn out to be singular points before the choice ends. */
  private static final int MOST_REFUSALS = 100;

  /** A row that may become a centre, and each row's squared distance to the nearest if it does. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Candidate(TangentSpace centre, double[] squares, double potential) {}

  private final Sample sample;
  private final Random random;
  private final Work work;

  /** Each row's squared distance to the nearest centre; infinite until one reaches it. */
  private double[] squares;

  Seeding(Sample sample, Random random, Work work) {
    this.sample = sample;
    this.random = random;
    this.work = work;
    squares = new double[sample.size()];
    Arrays.fill(squares, Double.POSITIVE_INFINITY);
  }

  /**
   * So many centres, or fewer if the rows are fewer different points.
   *
   * @param greedy whether each is the best of several draws, which finds more of many clusters that
   *     lie well apart, but varies less from start to start
   */
  TangentSpace[] centres(int count, boolean greedy) {
    List<TangentSpace> centres = new ArrayList<>();
    while (centres.size() < count) {
      int draws = greedy && !centres.isEmpty() ? 2 + (int) Math.log(count) : 1;
      Optional<Candidate> best =
          Stream.generate(this::draw)
              .limit(draws)
              .flatMap(Optional::stream)
              .min(Comparator.comparingDouble(Candidate::potential));
      if (best.isEmpty()) {
        break;
      }
      centres.add(best.get().centre);
      squares = best.get().squares;
    }
    return centres.toArray(TangentSpace[]::new);
  }

  private Optional<Candidate> draw() {
    for (int refusals = 0; refusals < MOST_REFUSALS; refusals++) {
      double[] chances = chances(squares);
      int row = pick(chances);
      if (row < 0) {
        break;
      }
      try {
        return Optional.of(candidate(sample.manifold().at(sample.points()[row]), row));
      } catch (GeometryException e) {
        // No geodesic starts at a singular point, though one may end there.
        squares[row] = 0;
      }
    }
    return Optional.empty();
  }

  private Candidate candidate(TangentSpace centre, int own) {
    Effort effort = sample.cold(Effort.ROUGH);
    double floor = 16 * centre.resolution();
    double[] nearer = squares.clone();
    nearer[own] = 0;
    work.forEach(
        nearer.length,
        row -> {
          if (nearer[row] > 0) {
            double distance =
                Lloyd.length(Lloyd.way(centre, sample.points()[row], Hint.NONE, effort));
            nearer[row] = Math.min(nearer[row], distance > floor ? distance * distance : 0);
          }
        });
    return new Candidate(centre, nearer, Vectors.dot(sample.weights(), capped(nearer)));
  }

  private double[] chances(double[] squared) {
    double[] chances = capped(squared);
    Arrays.setAll(chances, row -> chances[row] * sample.weights()[row]);
    return chances;
  }

  /** A row that no centre reaches counts as one of the furthest. */
  private static double[] capped(double[] squared) {
    double most = Arrays.stream(squared).filter(x -> x > 0 && Double.isFinite(x)).max().orElse(1);
    return Arrays.stream(squared).map(x -> Math.min(x, most)).toArray();
  }

  /** An index by its chance, or -1 if none has any. */
  private int pick(double[] chances) {
    double left = random.nextDouble() * Arrays.stream(chances).sum();
    int picked = -1;
    for (int row = 0; row < chances.length && left >= 0; row++) {
      if (chances[row] > 0) {
        picked = row;
        left -= chances[row];
      }
    }
    return picked;
  }
}
