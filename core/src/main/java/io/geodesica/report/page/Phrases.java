package io.geodesica.report.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and labels in a page's sentences, the same in every locale. */
public final class Phrases {
  private static final int DIGITS = 4;
  private static final int LONGEST_LABEL = 60;

  private Phrases() {}

  /** A finite number to four digits. */
  public static String number(double value) {
    return number(value, DIGITS);
  }

  /** A figure and its rival, with the digits that it takes to tell them apart. */
  public static String against(double value, double rival) {
    for (int digits = DIGITS; digits <= 2 * DIGITS; digits++) {
      if (!number(value, digits).equals(number(rival, digits))) {
        return number(value, digits) + ", against " + number(rival, digits);
      }
    }
    return number(value) + ", the same as the linearized one";
  }

  private static String number(double value, int digits) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return (Math.abs(value) >= 1 && Math.abs(value) < 1e7
            ? rounded.toPlainString()
            : rounded.toString())
        .replace('E', 'e')
        .replace('-', '−');
  }

  /** Such as "1 row" or "1,000 rows". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  public static String percent(double fraction) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * fraction);
  }

  public static String shortened(String label) {
    return label.codePointCount(0, label.length()) <= LONGEST_LABEL
        ? label
        : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
  }

  public static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
