package io.geodesica.statistics;

import io.geodesica.numerics.Work;
import io.geodesica.statistics.Projector.Projection;
import java.util.Arrays;

/**
 * A sample projected onto a geodesic subspace.
 *
 * @param variances the mean square of each score
 * @param residual the mean squared distance to the projection
 */
@SuppressWarnings("ArrayRecordComponent")
public record Projections(Projection[] rows, double[] variances, double residual) {
  /** Projects each row afresh, as a stored model will. */
  static Projections onto(double[][] directions, Logs logs, Work work) {
    Sample sample = logs.sample();
    Projector projector = new Projector(logs.base(), directions, work);
    Projection[] rows = new Projection[sample.size()];
    work.forEach(
        rows.length,
        row ->
            rows[row] =
                projector.project(sample.points()[row], logs.vectors()[row], logs.hints()[row]));
    return of(rows, sample.weights(), work);
  }

  static Projections of(Projection[] rows, double[] weights, Work work) {
    int count = rows[0].scores().length;
    double[] sums =
        work.inner()
            .sum(
                rows.length,
                count + 1,
                (sum, row) -> {
                  double[] scores = rows[row].scores();
                  for (int i = 0; i < count; i++) {
                    sum[i] += weights[row] * scores[i] * scores[i];
                  }
                  sum[count] += weights[row] * rows[row].squaredDistance();
                });
    return new Projections(rows, Arrays.copyOf(sums, count), sums[count]);
  }

  /** The mean squared norm of the scores. */
  public double variance() {
    return Arrays.stream(variances).sum();
  }
}
