package io.geodesica.analysis.messages;

import io.geodesica.BadInputException;

/** Refuses settings that would hang the program or exhaust its memory. */
public final class Limits {
  /** Lengths and times are in the user's units, so their range is wide. */
  private static final double SHORTEST = 1e-15;

  private static final double LONGEST = 1e15;
  private static final long MOST_NUMBERS = 100_000_000;

  /** A number's 8 bytes, and as many again for the arrays around it and for everything else. */
  private static final int BYTES_PER_NUMBER = 16;

  /** What an array or a small object costs, counted in numbers. */
  public static final int OVERHEAD = 4;

  private Limits() {}

  /** The subject is such as "steps". */
  public static void requireCount(String subject, int count, int least, int most) {
    if (count < least || count > most) {
      throw new BadInputException(
          "The number of %s is %s. Use %s to %s.".formatted(subject, count, least, most));
    }
  }

  /** The subject is such as "length". */
  public static void requireLength(String subject, double length) {
    if (!(length >= SHORTEST && length <= LONGEST)) {
      throw new BadInputException(
          "The %s is %s. Use a positive number from %s to %s."
              .formatted(
                  subject, Words.number(length), Words.number(SHORTEST), Words.number(LONGEST)));
    }
  }

  /**
   * Fails unless so many results can be held.
   *
   * @param fewer what the user can reduce, such as "rows or steps"
   */
  public static void requireRoom(double numbers, String fewer) {
    if (numbers > MOST_NUMBERS) {
      throw new BadInputException(
          "The result would be too large: it needs room for %s numbers, and the limit is %s. Use fewer %s."
              .formatted(Words.number(numbers), Words.number(MOST_NUMBERS), fewer));
    }
    if (numbers * BYTES_PER_NUMBER > Runtime.getRuntime().maxMemory()) {
      throw new BadInputException(
          "The result would be too large for the memory that Java may use. Use fewer %s, or raise -Xmx."
              .formatted(fewer));
    }
  }
}
