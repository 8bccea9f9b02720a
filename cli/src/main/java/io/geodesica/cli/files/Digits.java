package io.geodesica.cli.files;

import com.fasterxml.jackson.core.io.NumberInput;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Reads numbers in plain decimal notation from bytes, correctly rounded. {@link Cells} knows all
 * the other notations.
 *
 * <p>Digits below 2^53 and a power of ten up to 10^22 are exact doubles, so their one product or
 * quotient is rounded once (Clinger 1990). Eight digits are taken at a time (Lemire 2021).
 */
final class Digits {
  /** So many bytes after a number may be looked at. The first must be no part of a number. */
  static final int PADDING = 8;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private static final long[] SHIFTS = {
    1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };

  private static final int MOST_DIGITS = 18;
  private static final int MOST_EXPONENT_DIGITS = 4;

  /** The last number, or NaN if it takes {@link #longValue}. */
  double value;

  CellKind kind = CellKind.BLANK;

  /** Eight bytes, of which the first is the lowest. */
  static long word(byte[] text, int at) {
    return (long) WORDS.get(text, at);
  }

  /** The value of a number that {@link #read} found, however many digits it has. */
  static double longValue(byte[] text, int start, int end) {
    char[] cell = new char[end - start];
    for (int i = 0; i < cell.length; i++) {
      cell[i] = text[start + i] == ',' ? '.' : (char) text[start + i];
    }
    return NumberInput.parseDouble(cell, 0, cell.length, /* useFastParser= */ true);
  }

  /**
   * Reads the number that starts here.
   *
   * @param separator is neither padding nor a decimal mark
   * @return where it ends, or -1 if there is none
   */
  int read(byte[] text, int start, byte separator) {
    int at = start;
    while (text[at] == ' ' && separator != ' ') {
      at++;
    }
    // Signs follow no pattern, so they are read without a branch.
    int minus = (((text[at] & 0xFF) ^ '-') - 1) >>> 31;
    at += minus | ((((text[at] & 0xFF) ^ '+') - 1) >>> 31);
    int first = at;
    long digits = 0;
    for (; isDigit(text[at]); at++) {
      digits = 10 * digits + text[at] - '0';
    }
    int whole = at - first;
    char mark = Cells.NO_MARK;
    int decimals = 0;
    if (text[at] == '.' || (text[at] == ',' && separator != ',')) {
      mark = (char) text[at++];
      int count;
      do {
        long word = word(text, at) ^ 0x3030303030303030L;
        long others = ((word + 0x7676767676767676L) | word) & 0x8080808080808080L;
        count = Long.numberOfTrailingZeros(others) >>> 3;
        // Two shifts, since Java takes one by 64 as none.
        int half = 32 - 4 * count;
        digits = SHIFTS[count] * digits + eightDigits((word << half) << half);
        decimals += count;
        at += count;
      } while (count == 8);
    }
    if (whole + decimals == 0) {
      return -1;
    }
    int power = -decimals;
    boolean ambiguous = decimals == 3 && whole >= 1 && whole <= 3 && text[first] != '0';
    if ((text[at] | ' ') == 'e') {
      int sign = text[at + 1] == '-' ? -1 : 1;
      at += sign < 0 || text[at + 1] == '+' ? 2 : 1;
      int exponent = 0;
      int exponentStart = at;
      for (; isDigit(text[at]); at++) {
        exponent = 10 * exponent + text[at] - '0';
      }
      if (at == exponentStart || at - exponentStart > MOST_EXPONENT_DIGITS) {
        return -1;
      }
      power += sign * exponent;
      ambiguous = false;
    }
    kind = CellKind.ofNumber(mark, ambiguous);
    value = whole + decimals <= MOST_DIGITS ? scaled(digits, power) * (1 - 2 * minus) : Double.NaN;
    return at;
  }

  private static double scaled(long digits, int power) {
    if (digits > 1L << 53 || Math.abs(power) >= POWERS.length) {
      return Double.NaN;
    }
    return power < 0 ? digits / POWERS[-power] : digits * POWERS[power];
  }

  /** Joins neighbouring digits to pairs, those to fours, and those to one number. */
  private static long eightDigits(long word) {
    long pairs = ((word * (1 + (10 << 8))) >>> 8) & 0x00FF00FF00FF00FFL;
    long fours = ((pairs * (1 + (100 << 16))) >>> 16) & 0x0000FFFF0000FFFFL;
    return (fours * (1 + (10_000L << 32))) >>> 32;
  }

  private static boolean isDigit(byte character) {
    return character >= '0' && character <= '9';
  }
}
