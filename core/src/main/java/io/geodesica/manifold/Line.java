package io.geodesica.manifold;

import io.geodesica.BadInputException;
import io.geodesica.formula.Names;
import io.geodesica.formula.Phrase;
import io.geodesica.formula.Spelling;
import io.geodesica.manifold.ManifoldDefinition.Keyword;
import java.util.List;

/**
 * One line of a definition.
 *
 * @param place how a message names it, such as "Line 3" or "Equation 2"
 */
record Line(Keyword key, String place, String text) {
  static List<Line> withKey(List<Line> lines, Keyword key) {
    return lines.stream().filter(line -> line.key == key).toList();
  }

  /** What stands before the sign in {@code name = formula}. */
  String name() {
    String name = text.substring(0, sign()).strip();
    // The sign may be :=.
    return Names.withoutMarkup(
        name.endsWith(":") ? name.substring(0, name.length() - 1).strip() : name);
  }

  /** What stands after it. */
  String formula() {
    return text.substring(sign() + 1).strip();
  }

  Line withText(String other) {
    return new Line(key, place, other);
  }

  Phrase phrase() {
    return Phrase.of(place, text);
  }

  BadInputException error(String problem) {
    return new BadInputException(place + ": " + problem);
  }

  private int sign() {
    int sign = text.indexOf('=');
    if (sign < 0) {
      String example = key == Keyword.PERIOD ? "u = 2*pi" : "c = -1";
      throw error(
          Spelling.quoted(text)
              + " has no '='. Write a name and a value, such as "
              + example
              + ".");
    }
    return sign;
  }
}
