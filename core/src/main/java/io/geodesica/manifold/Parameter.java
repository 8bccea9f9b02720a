package io.geodesica.manifold;

import java.util.List;

/**
 * What stands in the brackets of a {@link BuiltIn} kind, by its place or as {@code name = value}.
 */
public sealed interface Parameter {
  /** Its name in an expression and in the manual, such as n. */
  String name();

  /** What it tells, as a label. */
  String meaning();

  /** The value that a dialog starts with, as an expression holds it. */
  String usualText();

  /** A whole number. */
  record Count(String name, String meaning, int least, int usual, int most) implements Parameter {
    @Override
    public String usualText() {
      return Integer.toString(usual);
    }
  }

  /** One of some words, whose letter case counts. */
  record Choice(String name, String meaning, List<String> words, String usualText)
      implements Parameter {}
}
