package io.geodesica.formula;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what a mistyped name may have meant. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 60;

  private Spelling() {}

  /** A sentence, after a space, that offers the nearest known name; empty if none is known. */
  public static String suggestion(String name, Collection<String> known) {
    return known.stream()
        .min(Comparator.comparingInt(candidate -> edits(folded(name), folded(candidate))))
        .map(nearest -> " Did you mean '" + nearest + "'?")
        .orElse("");
  }

  /** A user's text in quotes, cut short if it is long. */
  public static String quoted(String text) {
    return "'"
        + (text.length() > LONGEST_COMPARED ? text.substring(0, LONGEST_COMPARED) + "..." : text)
        + "'";
  }

  private static String folded(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
  }

  /** The Levenshtein distance. */
  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < to.length(); j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[to.length()];
  }
}
