package io.geodesica.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * The Markdown table that a run prints, and which of its rows are wanted.
 *
 * @param words of which a row's name must contain one, if there are any
 * @param repeats how often each of two rival commands is run
 */
record Sheet(List<String> words, int repeats) {
  private static final int USUAL_REPEATS = 3;

  static Sheet of(String... arguments) {
    List<String> words = new ArrayList<>(List.of(arguments));
    int option = words.indexOf("--repeats");
    if (option < 0) {
      return new Sheet(words, USUAL_REPEATS);
    }
    words.remove(option);
    if (option == words.size() || !words.get(option).matches("[1-9]\\d{0,2}")) {
      throw new IllegalArgumentException("Give --repeats a number from 1 to 999.");
    }
    int repeats = Integer.parseInt(words.remove(option));
    return new Sheet(words, repeats);
  }

  boolean wants(String name) {
    return words.isEmpty() || words.stream().anyMatch(name::contains);
  }

  void printHeader() {
    print("benchmark", "measured", "target", "details");
    print("---", "---", "---", "---");
  }

  void print(String name, String measured, String target, String details) {
    System.out.println("| " + String.join(" | ", name, measured, target, details) + " |");
  }

  static String duration(double seconds) {
    return seconds < 1e-3 ? rounded(seconds * 1e6) + " µs" : rounded(seconds) + " s";
  }

  static String times(double ratio) {
    return rounded(ratio) + " ×";
  }

  static String rounded(double value) {
    return new BigDecimal(value, new MathContext(3)).toPlainString();
  }
}
