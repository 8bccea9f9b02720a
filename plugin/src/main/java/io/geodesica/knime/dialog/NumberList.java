package io.geodesica.knime.dialog;

import io.geodesica.BadInputException;
import java.math.BigDecimal;
import java.util.Arrays;

/** Reads a field that holds numbers with commas between them. */
public final class NumberList {
  private NumberList() {}

  /** The role is such as "base point". */
  public static double[] parse(String text, String role) {
    try {
      // Unlike parseDouble, BigDecimal refuses "1d", "NaN" and hexadecimal.
      return Arrays.stream(text.split(",", -1))
          .mapToDouble(number -> new BigDecimal(number.strip()).doubleValue())
          .toArray();
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "The %s '%s' is not a list of numbers. Separate them with commas, as in 0, 0.6, 0.8."
              .formatted(role, text),
          e);
    }
  }
}
