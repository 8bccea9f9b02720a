package io.geodesica.statistics;

import io.geodesica.numerics.Work;
import java.util.Optional;

/**
 * The Karcher mean, which minimises the mean squared distance to a sample, or the geometric median,
 * which minimises the mean distance.
 *
 * <p>The mean of {@code d(p, x)^2} has the gradient {@code -2 mean Log_p x} (Karcher 1977), and
 * that of {@code d(p, x)} has {@code -mean Log_p x / d(p, x)} (Fletcher, Venkatasubramanian and
 * Joshi 2009).
 *
 * @param logs the sample as seen from the centre
 */
public record Centre(Logs logs, Verdict verdict) {
  /**
   * The sample's mean.
   *
   * @throws RowFailures if some rows cannot be reached from the others
   */
  public static Centre mean(Sample sample, Work work) {
    return new CentreSearch(sample, false, work).run();
  }

  /** The sample as seen from a point if one is given, and else from its mean. */
  public static Centre givenOrMean(Optional<double[]> point, Sample sample, Work work) {
    return point.isPresent()
        ? new Centre(
            Logs.at(sample, sample.spaceAt(point.get()), work.part(0, 1, "Finding Logs")),
            Verdict.CERTAIN)
        : mean(sample, work.part(0, 1, "Finding the mean"));
  }

  /** The sample's median, which fails as the mean does. */
  public static Centre median(Sample sample, Work work) {
    return new CentreSearch(sample, true, work).run();
  }
}
