package io.geodesica.cli;

import static java.util.stream.Collectors.joining;

import io.geodesica.cli.files.Cells;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, with messages that say what is allowed. */
final class Converters {
  private Converters() {}

  static double number(String text) {
    String value = Cells.strip(text);
    if (value.matches("(?i)inf(inity)?")) {
      return Double.POSITIVE_INFINITY;
    }
    double number = value.contains(",") ? Double.NaN : Cells.number(value, '.');
    if (Double.isNaN(number)) {
      throw new TypeConversionException("'" + text + "' is not a number such as 0.5 or -1e-3.");
    }
    return number;
  }

  static char character(String text) {
    if (text.equalsIgnoreCase("tab") || text.equals("\\t")) {
      return '\t';
    }
    if (text.length() != 1) {
      throw new TypeConversionException("'" + text + "' is not a single character.");
    }
    return text.charAt(0);
  }

  static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException("'" + name + "' is not an encoding such as windows-1250.");
    }
  }

  /** Reads a constant such as {@code LEAVE_OUT} from {@code leave-out}. */
  static <E extends Enum<E>> ITypeConverter<E> choice(Class<E> type) {
    return text -> {
      for (E constant : type.getEnumConstants()) {
        if (spell(constant).equalsIgnoreCase(text)) {
          return constant;
        }
      }
      String choices =
          Arrays.stream(type.getEnumConstants()).map(Converters::spell).collect(joining(" or "));
      throw new TypeConversionException("'" + text + "' is unknown. Use " + choices + ".");
    };
  }

  private static String spell(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
