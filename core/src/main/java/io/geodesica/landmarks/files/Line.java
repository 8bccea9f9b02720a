package io.geodesica.landmarks.files;

import io.geodesica.BadInputException;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A line of a landmark file that is not blank.
 *
 * @param number from 1
 * @param text without the blanks around it
 */
record Line(String file, int number, String text) {
  private static final Pattern BLANKS = Pattern.compile("[\\h;]+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern MISSING = Pattern.compile("(?i)[-+]?nan|na|n/a|\\?");
  private static final double LARGEST = 1e100;
  private static final int LONGEST_QUOTE = 40;

  String place() {
    return file + ", line " + number;
  }

  /** The sentences go on after the place and a colon. */
  BadInputException fault(String sentences) {
    return new BadInputException(place() + ": " + sentences);
  }

  boolean startsWithAnyOf(String characters) {
    return characters.indexOf(text.charAt(0)) >= 0;
  }

  List<String> words() {
    return BLANKS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  /** The line's numbers. A comma parts them unless blanks do, and is else a decimal mark. */
  double[] numbers() {
    List<String> cells = List.of(text.split(",", -1));
    boolean byCommas = cells.stream().noneMatch(cell -> BLANKS.matcher(cell.strip()).find());
    return (byCommas ? cells : words()).stream().mapToDouble(this::number).toArray();
  }

  /** A part of this line as a number, or NaN if it says that there is none. */
  double number(String word) {
    String plain = word.strip().replace(',', '.').replace('\u2212', '-');
    if (NUMBER.matcher(plain).matches()) {
      double value = Double.parseDouble(plain);
      if (Math.abs(value) > LARGEST) {
        throw fault(quoted(word) + " is too large. Use numbers up to 1e100.");
      }
      return value;
    }
    if (MISSING.matcher(plain).matches()) {
      return Double.NaN;
    }
    throw fault(quoted(word) + " is no number. Correct it, or write NA if it is missing.");
  }

  /** A part of this line as a number of things, such as "landmarks". */
  int count(String word, String things, int most) {
    String digits = word.strip();
    if (!digits.matches("\\d{1,9}") || Integer.parseInt(digits) > most) {
      throw fault(
          "the number of %s is %s. Give a whole number up to %s."
              .formatted(things, quoted(digits), most));
    }
    return Integer.parseInt(digits);
  }

  static String quoted(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + start.replaceAll("\\p{Cc}", " ") + "'";
  }
}
