package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.concurrent.atomic.DoubleAccumulator;

/**
 * A sample as seen from a base point.
 *
 * @param vectors one for each row, or none in a summary: the steps towards a mean need only the
 *     sums, and keeping a closed-form Log costs more than finding it
 * @param mean the mean of the vectors
 * @param variance their mean squared length
 * @param cutAngle the greatest {@link Log#cutAngle} of a row that has weight, where that is of
 *     concern
 */
@SuppressWarnings("ArrayRecordComponent")
public record Logs(
    Sample sample,
    TangentSpace base,
    double[][] vectors,
    Hint[] hints,
    double[] mean,
    double variance,
    double cutAngle) {
  /** Within a right angle of a point, data have one mean, and projections are continuous. */
  private static final double RIGHT_ANGLE = Math.PI / 2;

  private static final double SLACK = 1e-6;

  /**
   * The shortest ways from the base to all rows.
   *
   * @throws RowFailures if some have none
   */
  public static Logs at(Sample sample, TangentSpace base, Work work) {
    return cold(sample, base, Effort.FULL, true, work);
  }

  /** Logs without hints to start from, whole or as a summary. */
  static Logs cold(Sample sample, TangentSpace base, Effort effort, boolean whole, Work work) {
    Hint[] none = new Hint[sample.size()];
    Arrays.fill(none, Hint.NONE);
    return compute(sample, base, none, sample.cold(effort), whole, work);
  }

  /** The same rows, seen from a point nearby. A summary stays one. */
  Logs from(TangentSpace other, Effort effort, double scale, Work work) {
    return compute(sample, other, hints, effort.atScale(scale), vectors.length > 0, work);
  }

  /** The same for the shortest ways, and whole. */
  Logs checkedFrom(TangentSpace other, double scale, Work work) {
    return compute(sample, other, hints, Effort.FULL.atScale(scale), true, work);
  }

  /** These Logs if they are few, or else so many that stand for them. */
  public Logs thinned(int most) {
    return sample.size() <= most ? this : of(sample.representatives(most));
  }

  /** The given rows, weighed alike. The summary figures remain those of the whole. */
  Logs of(int[] rows) {
    return new Logs(
        sample.of(rows),
        base,
        Arrays.stream(rows).mapToObj(row -> vectors[row]).toArray(double[][]::new),
        Arrays.stream(rows).mapToObj(row -> hints[row]).toArray(Hint[]::new),
        mean,
        variance,
        cutAngle);
  }

  /** The given rows, as the points of another sample with weights of its own. */
  Logs of(int[] rows, Sample other) {
    double[][] chosen = new double[rows.length][];
    Hint[] known = new Hint[rows.length];
    double squares = 0;
    for (int i = 0; i < rows.length; i++) {
      chosen[i] = vectors[rows[i]];
      known[i] = hints[rows[i]];
      squares += other.weights()[i] * Vectors.dot(chosen[i], chosen[i]);
    }
    return new Logs(
        other, base, chosen, known, Vectors.combine(chosen, other.weights()), squares, cutAngle);
  }

  public double distance(int row) {
    return Vectors.norm(vectors[row]);
  }

  /** Whether the rows lie further from the base than rounding explains. */
  public boolean spreads() {
    return spread() > floor();
  }

  public boolean goesBeyondRightAngle() {
    return cutAngle > RIGHT_ANGLE + SLACK;
  }

  boolean reachesRightAngle() {
    return cutAngle > RIGHT_ANGLE - SLACK;
  }

  /** The root mean squared distance. */
  double spread() {
    return Math.sqrt(variance);
  }

  /** The length below which a distance may be rounding alone. */
  double floor() {
    return 16 * base.resolution();
  }

  /** How wrong a length that is found with this effort may be. */
  double error(Effort effort) {
    return 10 * effort.accuracy() * spread() + floor();
  }

  /** The same for a mean squared length. */
  double noise(Effort effort) {
    return error(effort) * spread();
  }

  /** A Log that fails only where a thorough one does, so that haste costs no row. */
  static Log way(TangentSpace base, double[] target, Hint hint, Effort effort) {
    try {
      return base.log(target, hint, effort);
    } catch (GeometryException e) {
      if (effort.thorough()) {
        throw e;
      }
      return base.log(target, Hint.NONE, new Effort(effort.accuracy(), effort.scale(), true));
    }
  }

  private static Logs compute(
      Sample sample, TangentSpace base, Hint[] starts, Effort effort, boolean whole, Work work) {
    int dimension = sample.manifold().dimension();
    double[][] vectors = new double[whole ? sample.size() : 0][];
    Hint[] hints = new Hint[sample.size()];
    DoubleAccumulator cutAngle = new DoubleAccumulator(Math::max, 0);
    double[] sums =
        RowFailures.sum(
            work,
            sample.size(),
            dimension + 1,
            (sum, row) -> {
              Log log = way(base, sample.points()[row], starts[row], effort);
              double weight = sample.weights()[row];
              if (whole) {
                vectors[row] = log.vector();
              }
              hints[row] = log.hint();
              Vectors.addTo(sum, weight, log.vector());
              sum[dimension] += weight * Vectors.dot(log.vector(), log.vector());
              if (weight > 0 && log.cutAngle() > RIGHT_ANGLE - SLACK) {
                cutAngle.accumulate(log.cutAngle());
              }
            });
    return new Logs(
        sample,
        base,
        vectors,
        hints,
        Arrays.copyOf(sums, dimension),
        sums[dimension],
        cutAngle.get());
  }
}
