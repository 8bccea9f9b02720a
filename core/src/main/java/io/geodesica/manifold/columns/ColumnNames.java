package io.geodesica.manifold.columns;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the names that people give to columns, whatever their case and punctuation. */
public final class ColumnNames {
  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern LEADING_ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)");
  private static final Pattern LONG_FORM = Pattern.compile("(?<=lat)itude|(?<=lon)g(itude)?");
  private static final Set<String> DEGREES = Set.of("deg", "degree", "degrees");
  private static final Set<String> RADIANS = Set.of("rad", "radian", "radians");

  private ColumnNames() {}

  /** A name in lower case, with no punctuation but an underscore between two numbers. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    boolean broken = false;
    for (int i = 0; i < name.length(); i++) {
      char next = name.charAt(i);
      if (Character.isLetterOrDigit(next)) {
        if (broken && Character.isDigit(next) && endsInDigit(key)) {
          key.append('_');
        }
        key.append(Character.toLowerCase(next));
      }
      broken = !Character.isLetterOrDigit(next);
    }
    return key.indexOf("l") < 0
        ? key.toString()
        : LONG_FORM.matcher(key).replaceAll("").replace("lng", "lon");
  }

  /** The key with x01 as x1. It cannot be the only one, since m01 may be a row and a column. */
  public static String unpaddedKey(String name) {
    String key = key(name);
    return key.indexOf('0') < 0 ? key : LEADING_ZEROS.matcher(key).replaceAll("");
  }

  /**
   * What the keys x1, y2 and z13 have in common: one letter for any axis, one digit for any number.
   */
  public static String form(String key) {
    StringBuilder form = new StringBuilder();
    for (int i = 0; i < key.length(); i++) {
      char next = key.charAt(i);
      if (!Character.isDigit(next)) {
        form.append(next == 'y' || next == 'z' ? 'x' : next);
      } else if (!endsInDigit(form)) {
        form.append('0');
      }
    }
    return form.toString();
  }

  /** The keys of a name's words, such as lat and deg for "LatitudeDeg". */
  public static List<String> words(String name) {
    return WORD_BREAK.splitAsStream(name).map(ColumnNames::key).toList();
  }

  public static boolean sayDegrees(List<String> names) {
    return names.stream().anyMatch(name -> !Collections.disjoint(words(name), DEGREES));
  }

  public static boolean sayRadians(List<String> names) {
    return names.stream().anyMatch(name -> !Collections.disjoint(words(name), RADIANS));
  }

  private static boolean endsInDigit(CharSequence text) {
    return !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
  }
}
