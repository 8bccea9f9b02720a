package io.geodesica.analysis.messages;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;

/** Pieces of messages, the same in every locale. */
public final class Words {
  private static final int LONGEST_LIST = 8;

  private Words() {}

  /** Quoted names; of a long list, the first few and the last. */
  public static String list(List<String> names) {
    return names.size() > LONGEST_LIST
        ? list(names.subList(0, LONGEST_LIST / 2)) + " ... '" + names.get(names.size() - 1) + "'"
        : names.stream().map(name -> "'" + name + "'").collect(joining(", "));
  }

  /** Such as "lat = 10, lon = 20"; of a long list, the first few. */
  public static String values(List<String> names, double[] values) {
    return IntStream.range(0, Math.min(values.length, LONGEST_LIST))
            .mapToObj(
                i -> names.get(i) + " = " + String.valueOf(values[i]).replaceFirst("\\.0$", ""))
            .collect(joining(", "))
        + (values.length > LONGEST_LIST ? " ..." : "");
  }

  /** A number to three digits. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? String.valueOf(new BigDecimal(value).round(new MathContext(3)).doubleValue())
            .replaceFirst("\\.0(E|$)", "$1")
        : String.valueOf(value);
  }

  /** Such as "1 row" or "3 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A row's status, to go on after a colon. */
  public static String midSentence(String reason) {
    return Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
