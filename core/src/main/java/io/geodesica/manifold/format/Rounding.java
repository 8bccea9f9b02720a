package io.geodesica.manifold.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** What the digits of some numbers tell of how they were rounded. */
final class Rounding {
  /** The relative error of single precision, with room for that of the sums behind a number. */
  static final double SINGLE = 4 * 0x1p-24;

  private Rounding() {}

  /**
   * The relative error that rounding may have left in these numbers, or 0 if they look exact.
   *
   * @param fewestDigits numbers are taken as exact unless two of them show so many digits
   */
  static double of(double[] numbers, int fewestDigits) {
    int[] digits = Arrays.stream(numbers).mapToInt(Rounding::digits).sorted().toArray();
    if (digits.length < 2 || digits[digits.length - 2] < fewestDigits) {
      return 0;
    }
    double decimal = Math.pow(10, 1 - digits[digits.length - 1]);
    return Arrays.stream(numbers).allMatch(Rounding::isSingle)
        ? Math.max(SINGLE, decimal)
        : decimal;
  }

  /**
   * Whether a singular value of the matrix that these numbers make may be nothing but their
   * rounding.
   *
   * @param size that of the matrix, which the numbers' relative error moves it by
   */
  static boolean hides(double singularValue, double size, double[] numbers) {
    // Reading the digits is slow, and only a small value needs it.
    return singularValue <= 1e-9 * size
        || (singularValue <= 1e-3 * size && singularValue <= of(numbers, 4) * size);
  }

  private static int digits(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().precision();
  }

  /** Whether it is a single-precision number, written to any number of digits. */
  private static boolean isSingle(double number) {
    double single = (float) number;
    return single == number
        || (Double.isFinite(single)
            && new BigDecimal(single).round(new MathContext(digits(number))).doubleValue()
                == number);
  }
}
