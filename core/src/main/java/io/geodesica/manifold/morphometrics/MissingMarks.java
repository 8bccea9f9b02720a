package io.geodesica.manifold.morphometrics;

import io.geodesica.BadInputException;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Tells which landmarks are marked as missing, by one code in all their coordinates.
 *
 * @param code the one that the user names, or empty for the usual ones
 */
public record MissingMarks(OptionalDouble code) {
  /**
   * The -1 of tpsDig, and runs of nines. These can be real, so they count only where the other
   * landmarks speak against that: all are much nearer the origin, or none is negative on some axis.
   */
  public static final MissingMarks USUAL = new MissingMarks(OptionalDouble.empty());

  /** No coordinate equals NaN, so every number is taken as it is. */
  public static final MissingMarks NONE = of(Double.NaN);

  private static final double[] USUAL_CODES = {-99999, -9999, -999, -99, -1, 999, 9999, 99999};

  public static MissingMarks of(double code) {
    return new MissingMarks(OptionalDouble.of(code));
  }

  /** Reads a setting: a number, "none", or nothing for the usual marks. */
  public static MissingMarks parse(String setting) {
    String text = setting.strip();
    if (text.isEmpty() || text.equalsIgnoreCase("none")) {
      return text.isEmpty() ? USUAL : NONE;
    }
    if (!text.matches("[-+]?\\d{1,20}(\\.\\d{1,20})?")) {
      throw new BadInputException(
          "The mark for a missing landmark is '%s'. Give a number such as -1, or 'none'."
              .formatted(text));
    }
    return of(Double.parseDouble(text));
  }

  /** The landmarks that are marked, from 0. */
  public IntStream in(double[] configuration, int axes) {
    if (code.isPresent()) {
      return coded(configuration, axes);
    }
    double furthest = 0;
    int negativeAxes = 0;
    for (int i = 0; i < configuration.length; i++) {
      if (!Double.isNaN(configuration[i]) && !hasCode(configuration, axes, i / axes)) {
        furthest = Math.max(furthest, Math.abs(configuration[i]));
        negativeAxes |= configuration[i] < 0 ? 1 << (i % axes) : 0;
      }
    }
    double above = 2 * furthest;
    double below = Integer.bitCount(negativeAxes) < axes ? 0 : -above;
    return coded(configuration, axes)
        .filter(j -> configuration[axes * j] > above || configuration[axes * j] < below);
  }

  /** The landmarks that have a code, even where it is taken as real. */
  public IntStream coded(double[] configuration, int axes) {
    return IntStream.range(0, configuration.length / axes)
        .filter(j -> hasCode(configuration, axes, j));
  }

  /** A copy with NaN for each landmark that is marked, or that lacks a coordinate. */
  public double[] erase(double[] configuration, int axes) {
    double[] erased = configuration.clone();
    IntStream partial =
        IntStream.range(0, erased.length)
            .filter(i -> Double.isNaN(configuration[i]))
            .map(i -> i / axes);
    IntStream.concat(in(configuration, axes), partial)
        .forEach(j -> Arrays.fill(erased, axes * j, axes * (j + 1), Double.NaN));
    return erased;
  }

  private boolean hasCode(double[] configuration, int axes, int landmark) {
    double x = configuration[axes * landmark];
    return x == configuration[axes * landmark + 1]
        && x == configuration[axes * landmark + axes - 1]
        && (code.isPresent() ? x == code.getAsDouble() : Arrays.binarySearch(USUAL_CODES, x) >= 0);
  }
}
