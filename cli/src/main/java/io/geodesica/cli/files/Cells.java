package io.geodesica.cli.files;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of one cell means. */
public final class Cells {
  /** Stands for the decimal mark of a cell that has none. */
  static final char NO_MARK = '\0';

  private static final Set<String> NO_VALUE =
      Set.of(
          "",
          "na",
          "n/a",
          "#n/a",
          "<na>",
          "nan",
          "-nan",
          "null",
          "none",
          "nil",
          "?",
          "-",
          "--",
          ".",
          "\u2013",
          "\u2014",
          "inf",
          "+inf",
          "-inf",
          "infinity",
          "+infinity",
          "-infinity",
          "#div/0!",
          "#num!",
          "#value!");

  /** A whole part in groups of three digits, such as 1 234, 1'234 or 1,234. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}([.,' \u00A0\u202F\u2009\u2019])\\d{3}(?:\\1\\d{3})*+(?!\\d)");

  private static final Pattern AMBIGUOUS = Pattern.compile("[+\u2212-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern NEGATIVE =
      Pattern.compile("^(?:\\(([\\d.,][^()]*)\\)|([\\d.,].*?) ?-)$");

  private static final Pattern FORTRAN = Pattern.compile("^([+-]?\\d*\\.\\d*)D(?=[+-]\\d+$)");

  private static final Pattern PERCENT = Pattern.compile("^([+-]?[\\d.,]+)[ \u00A0]?%$");

  private Cells() {}

  /** The cell without padding, no-break and zero-width spaces included. */
  public static String strip(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isPadding(cell.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
  }

  /**
   * A stripped cell in plain digits and with its sign in front. Accounts write a negative as (1.5)
   * or 1.5-, East Asian keyboards give full-width digits, and Fortran writes 1D-3.
   */
  static String plain(String cell) {
    char last = cell.isEmpty() ? '0' : cell.charAt(cell.length() - 1);
    if (cell.isEmpty()
        || (last >= '0' && last <= '9' && cell.charAt(0) <= '9' && cell.indexOf('D') < 0)) {
      return cell;
    }
    StringBuilder text = new StringBuilder(cell.length());
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '\uFF01' && c <= '\uFF5E') {
        text.append((char) (c - '\uFF01' + '!'));
      } else if (Character.isDigit(c)) {
        text.append(Character.digit(c, 10));
      } else {
        text.append(c == '\u2212' || c == '\u2013' ? '-' : c == '\u066B' ? '.' : c);
      }
    }
    String signed = NEGATIVE.matcher(text).replaceFirst("-$1$2");
    return PERCENT.matcher(FORTRAN.matcher(signed).replaceFirst("$1E")).replaceFirst("$1E-2");
  }

  /** Whether a stripped cell is one of the usual ways to say that there is no finite number. */
  static boolean isMissing(String cell) {
    return NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether a stripped cell is a number, with either decimal mark. */
  static boolean isNumber(String cell) {
    if (isPlain(cell, '.')) {
      return true;
    }
    if (cell.isEmpty() || Character.isLetter(cell.charAt(0))) {
      return false;
    }
    String text = plain(cell);
    return !Double.isNaN(number(text, decimalMark(text)));
  }

  /** The last point or comma of a stripped cell, unless it is repeated and so groups digits. */
  static char decimalMark(String cell) {
    int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    return last >= 0 && cell.indexOf(cell.charAt(last)) == last ? cell.charAt(last) : NO_MARK;
  }

  /** Whether the mark in a stripped cell could also group thousands, as in 1,234. */
  static boolean isAmbiguous(String cell) {
    return cell.length() >= 5
        && cell.length() <= 8
        && cell.charAt(cell.length() - 4) < '0'
        && AMBIGUOUS.matcher(cell).matches();
  }

  /** The value of a stripped cell with this decimal mark, or NaN if it is no number. */
  public static double number(String cell, char mark) {
    String text = cell.replace('\u2212', '-');
    if (!isPlain(text, mark)) {
      var whole = GROUPED.matcher(text);
      if (!whole.lookingAt() || whole.group(1).charAt(0) == mark) {
        return Double.NaN;
      }
      text = whole.group().replace(whole.group(1), "") + text.substring(whole.end());
      if (!isPlain(text, mark)) {
        return Double.NaN;
      }
    }
    return NumberInput.parseDouble(text.replace(',', '.'), /* useFastParser= */ true);
  }

  /** Decimal notation alone: Java's own parser would also take 1d, 2f and 0x1p3. */
  private static boolean isPlain(String text, char mark) {
    int start = skipSign(text, 0);
    int end = skipDigits(text, start);
    int digits = end - start;
    if (end < text.length() && text.charAt(end) == mark) {
      end = skipDigits(text, end + 1);
      digits = end - start - 1;
    }
    if (digits > 0 && end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
      int exponent = skipSign(text, end + 1);
      end = skipDigits(text, exponent);
      digits = end - exponent;
    }
    return digits > 0 && end == text.length();
  }

  private static int skipSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
