package io.geodesica.manifold;

import io.geodesica.manifold.ManifoldDefinition.Keyword;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Gives each constant and each period a line of its own, which is how they are stored. */
final class Assignments {
  /** A name, perhaps with parameters, and the sign after it. */
  private static final String HEAD =
      "[\\p{L}\\\\_][^\\s=<>,;:()+*/^-]{0,99}+(?:\\([^()=]{1,999}+\\))?+\\s*+:?=";

  static final Pattern WHERE =
      Pattern.compile("(?i)(?:^|[,;]? )(?:where|with|let) ++(?=" + HEAD + ")");

  private static final Pattern NEXT =
      Pattern.compile("(?:[,;] *+(?:and )?| and ) *+(?=" + HEAD + ")");
  private static final Pattern COMMA = Pattern.compile(",");

  private Assignments() {}

  /** Those after "where" come last, so that they may use all other constants. */
  static List<Line> parted(List<Line> lines) {
    List<Line> parted = new ArrayList<>();
    List<Line> late = new ArrayList<>();
    for (Line line : lines) {
      Matcher where = WHERE.matcher(line.text());
      if (line.key() != Keyword.COORDINATES && line.key() != Keyword.BUILTIN && where.find()) {
        late.addAll(
            each(new Line(Keyword.CONSTANT, line.place(), line.text().substring(where.end()))));
        if (where.start() > 0) {
          (line.key() == Keyword.CONSTANT ? late : parted)
              .addAll(each(line.withText(line.text().substring(0, where.start()))));
        }
      } else {
        parted.addAll(each(line));
      }
    }
    parted.addAll(late);
    return parted;
  }

  private static List<Line> each(Line line) {
    if (line.key() != Keyword.CONSTANT && line.key() != Keyword.PERIOD) {
      return List.of(line);
    }
    int sign = line.text().indexOf('=');
    List<String> names = split(line.text().substring(0, Math.max(0, sign)), COMMA);
    if (names.size() == 1) {
      return split(line.text(), NEXT).stream().map(line::withText).toList();
    }
    // As in a, b = 3, 2 and in u, v = 2*pi.
    List<String> values = split(line.formula(), COMMA);
    if (values.size() != 1 && values.size() != names.size()) {
      throw line.error(
          "there are %s names but %s values. Write them as in a = 3, b = 2."
              .formatted(names.size(), values.size()));
    }
    if (values.size() == 1 && (long) names.size() * values.get(0).length() > ManifoldText.LONGEST) {
      throw line.error("too many names share this value. Give each on a line of its own.");
    }
    return IntStream.range(0, names.size())
        .mapToObj(i -> line.withText(names.get(i) + " = " + values.get(i % values.size())))
        .toList();
  }

  /** The parts between the separators that lie outside all brackets. */
  private static List<String> split(String text, Pattern separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    int seen = 0;
    for (Matcher match = separator.matcher(text); match.find(); ) {
      for (; seen < match.start(); seen++) {
        char next = text.charAt(seen);
        depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
      }
      if (depth == 0) {
        parts.add(text.substring(start, match.start()).strip());
        start = match.end();
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }
}
