package io.geodesica.manifold;

import static java.util.stream.Collectors.joining;

import io.geodesica.BadInputException;
import io.geodesica.formula.Spelling;
import io.geodesica.manifold.ManifoldDefinition.Keyword;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The {@code .manifold} format: {@code key: value} lines, with comments after {@code #}. */
final class ManifoldText {
  static final int LONGEST = 1_000_000;

  private static final String FORMAT = "format";
  private static final String VERSION = "1";
  private static final Pattern BLANK = Pattern.compile("[\\p{Z}\\p{Cf}]");
  private static final Pattern COMMENT = Pattern.compile("(?s)#.*");
  private static final Pattern LINE_ELEMENT =
      Pattern.compile("\\$*+(?:d|\\\\mathrm\\{d}) ?s ?(?:\\^2|\\^\\{2}|\\*\\*2|²) ?=");
  private static final Map<String, String> OTHER_KEYS =
      Map.of(
          "built-in",
          "builtin",
          "built-ins",
          "builtin",
          "line element",
          "metric",
          "where",
          "constant",
          "let",
          "constant");

  private ManifoldText() {}

  static List<Line> read(String text) {
    Continuations lines = new Continuations();
    List<String> contents = contents(text);
    for (int i = 0; i < contents.size(); i++) {
      String content = contents.get(i);
      if (content.isEmpty()) {
        continue;
      }
      String place = "Line " + (i + 1);
      int colon = content.indexOf(':');
      if (colon < 0 || content.startsWith(":=", colon)) {
        lines.add(
            new Line(lines.awaited().orElseGet(() -> impliedKey(place, content)), place, content));
        continue;
      }
      String word = content.substring(0, colon).strip().toLowerCase(Locale.ROOT);
      String value = content.substring(colon + 1).strip();
      if (!word.equals(FORMAT)) {
        lines.add(new Line(key(place, OTHER_KEYS.getOrDefault(word, word)), place, value));
      } else if (!value.equals(VERSION)) {
        throw new BadInputException(
            "The manifold is in format %s, but this release reads format %s. Update Geodesica."
                .formatted(Spelling.quoted(value), VERSION));
      }
    }
    return Assignments.parted(lines.lines());
  }

  static List<Line> read(Map<Keyword, String> fields) {
    Continuations lines = new Continuations();
    for (Keyword key : Keyword.values()) {
      List<String> contents =
          contents(fields.getOrDefault(key, "")).stream().filter(c -> !c.isEmpty()).toList();
      String title =
          key == Keyword.BUILTIN ? "Built-in" : key.name().charAt(0) + key.word().substring(1);
      for (int i = 0; i < contents.size(); i++) {
        String place = contents.size() == 1 ? title : title + " " + (i + 1);
        lines.add(new Line(key, place, contents.get(i)));
      }
    }
    return Assignments.parted(lines.lines());
  }

  static String write(List<Line> lines) {
    return Arrays.stream(Keyword.values())
        .flatMap(key -> Line.withKey(lines, key).stream())
        .map(line -> line.key().word() + ": " + line.text() + "\n")
        .collect(joining("", FORMAT + ": " + VERSION + "\n", ""));
  }

  static void checkLength(String text) {
    if (text.length() > LONGEST) {
      throw new BadInputException(
          "The definition has " + text.length() + " characters. Shorten it to " + LONGEST + ".");
    }
  }

  /** Each line without its comment, padding and invisible marks. */
  private static List<String> contents(String text) {
    checkLength(text);
    return BLANK
        .matcher(text)
        .replaceAll(" ")
        .lines()
        .map(line -> COMMENT.matcher(line).replaceFirst("").strip())
        .toList();
  }

  private static Keyword impliedKey(String place, String content) {
    if (LINE_ELEMENT.matcher(content).lookingAt()) {
      return Keyword.METRIC;
    }
    if (Assignments.WHERE.matcher(content).lookingAt()) {
      return Keyword.CONSTANT;
    }
    throw new BadInputException(
        place + " has no key. Start it with one, as in 'equation: x^2 + y^2 = 1'.");
  }

  private static Keyword key(String place, String word) {
    for (Keyword key : Keyword.values()) {
      if (List.of(word, word + "s").contains(key.word()) || word.equals(key.word() + "s")) {
        return key;
      }
    }
    List<String> words = Arrays.stream(Keyword.values()).map(Keyword::word).toList();
    throw new BadInputException(
        place + ": " + Spelling.quoted(word) + " is not a key." + Spelling.suggestion(word, words));
  }
}
