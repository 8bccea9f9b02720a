package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.analysis.messages.Limits;

/**
 * A bootstrap confidence region.
 *
 * @param level such as 0.95
 * @param resamples how many samples are drawn from the rows
 */
public record Confidence(double level, int resamples, long seed) {
  public static final double DEFAULT_LEVEL = 0.95;
  public static final int DEFAULT_RESAMPLES = 1000;
  public static final long DEFAULT_SEED = 1;

  private static final int MOST_RESAMPLES = 1_000_000;

  public Confidence {
    if (!(level >= 0.5 && level <= 0.9999)) {
      throw new BadInputException(
          "The confidence level is " + level + ". Use 0.5 to 0.9999, such as 0.95.");
    }
    // With fewer, no resample would be left to mark the edge.
    int least = (int) Math.max(10, Math.ceil(level / (1 - level) - 1e-6));
    Limits.requireCount("resamples", resamples, least, MOST_RESAMPLES);
  }
}
