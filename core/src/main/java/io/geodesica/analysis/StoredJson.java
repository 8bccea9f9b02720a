package io.geodesica.analysis;

import io.geodesica.BadInputException;

/**
 * Bounds the memory that reading a stored model or report takes. Internal: not for other programs.
 */
public final class StoredJson {
  public static final int LONGEST = 60_000_000;
  private static final int MOST_MARKS = 2_500_000;

  private StoredJson() {}

  /**
   * Refuses a text whose tree would be too large.
   *
   * @param subject such as "PGA model"
   */
  public static void checkSize(String text, String subject) {
    // Each name and value follows one of these marks, and costs far more than its characters.
    if (text.length() > LONGEST
        || text.chars().filter(c -> c == ',' || c == ':' || c == '[' || c == '{').count()
            > MOST_MARKS) {
      throw new BadInputException(
          "This is too large for a %s, which has at most %s characters and %s values. Check that it is the right file."
              .formatted(subject, LONGEST, MOST_MARKS));
    }
  }
}
