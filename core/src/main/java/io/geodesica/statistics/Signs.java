package io.geodesica.statistics;

import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/** The rule that chooses between a direction and its opposite. */
public final class Signs {
  /** Entries this close count as equally large, so that rounding does not flip the sign. */
  private static final double TIE = 1e-6;

  private Signs() {}

  /** The one of the two whose largest entry, as the user sees it, is positive. */
  public static double[] fixed(Logs logs, double[] direction) {
    double[] row = logs.sample().manifold().vectorRow(logs.base(), direction);
    double largest = Arrays.stream(row).map(Math::abs).max().orElseThrow();
    double first =
        Arrays.stream(row).filter(x -> Math.abs(x) >= (1 - TIE) * largest).findFirst().orElse(1);
    return Vectors.times(Math.signum(first), direction);
  }
}
