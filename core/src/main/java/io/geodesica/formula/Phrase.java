package io.geodesica.formula;

import io.geodesica.BadInputException;
import io.geodesica.formula.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The tokens of a line, or of a part of it. It can be cut up, and names the place of a fault. */
public final class Phrase {
  private static final int LONGEST = 20_000;
  private static final int QUOTED_AROUND = 40;
  private static final Pattern MATHEMATICA = Pattern.compile("\\b[A-Z][a-z]\\w*+\\[|\\\\\\[[A-Z]");

  private record Source(String place, String text, boolean isMathematica) {}

  private final Source source;
  private final List<Token> tokens;
  private final Token end;

  private Phrase(Source source, List<Token> tokens, int end) {
    this.source = source;
    this.tokens = tokens;
    this.end = new Token(Kind.END, "", end, false);
  }

  /** A whole line. The place is how messages name it, such as "Equation 2". */
  public static Phrase of(String place, String text) {
    if (text.length() > LONGEST) {
      throw new BadInputException(
          place + " has " + text.length() + " characters. Shorten it to " + LONGEST + ".");
    }
    Source source = new Source(place, text, MATHEMATICA.matcher(text).find());
    Phrase line = new Phrase(source, Lexer.tokens(text), text.length()).withoutLastSeparator();
    for (int i = 1; i < line.size(); i++) {
      if (line.isSuperscript(i - 1) && !line.get(i).spaced() && line.typed(i) == '^') {
        throw line.error(line.get(i - 1), "two powers in a row have two readings. Add brackets.");
      }
    }
    return line;
  }

  int size() {
    return tokens.size();
  }

  List<Token> tokens() {
    return tokens;
  }

  /** The token at an index, or the end if there is none. */
  Token get(int index) {
    return index >= 0 && index < size() ? tokens.get(index) : end;
  }

  Phrase part(int from, int to) {
    return new Phrase(source, tokens.subList(from, to), get(to).start());
  }

  Phrase from(int index) {
    return part(index, size());
  }

  Phrase with(List<Token> others) {
    return new Phrase(source, others, end.start());
  }

  Phrase withoutLastSeparator() {
    return get(size() - 1).separates() ? part(0, size() - 1) : this;
  }

  /** Whether the line has Mathematica's spelling, so that its rules for products hold. */
  boolean isMathematica() {
    return source.isMathematica;
  }

  /** The index after the bracket that closes the one at this index, or else beyond the end. */
  int afterGroup(int opener) {
    int depth = 0;
    for (int i = opener; i < size(); i++) {
      depth += get(i).opens() ? 1 : get(i).closes() ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
    }
    return size() + 1;
  }

  /** Whether one pair of brackets holds it all. They need not be alike, as in [0, 1). */
  boolean isBracketed() {
    return get(0).opens() && afterGroup(0) == size();
  }

  /** What that pair holds. */
  Phrase inside() {
    return part(1, size() - 1);
  }

  /** The indices outside all brackets, with those of the outermost brackets that open. */
  IntStream outer() {
    return IntStream.iterate(0, i -> i < size(), i -> get(i).opens() ? afterGroup(i) : i + 1);
  }

  boolean has(Predicate<Token> sought) {
    return outer().anyMatch(i -> sought.test(get(i)));
  }

  /** The parts between such tokens as lie outside all brackets. */
  List<Phrase> split(Predicate<Token> separator) {
    return cut(i -> separator.test(get(i)), 1);
  }

  /** The parts that start at such indices outside all brackets. */
  List<Phrase> splitBefore(IntPredicate start) {
    return cut(start, 0);
  }

  /** Whether a comma at this index has a number touching it on either side. */
  boolean isDecimalComma(int index) {
    return get(index).is(",")
        && typed(index) == ','
        && get(index - 1).isNumber()
        && get(index + 1).isNumber()
        && !get(index).spaced()
        && !get(index + 1).spaced();
  }

  /** For lists of no fixed length, in which such a comma would pass for a separator. */
  void refuseDecimalCommas(IntStream indices) {
    OptionalInt found = indices.filter(this::isDecimalComma).findFirst();
    if (found.isPresent()) {
      int comma = found.getAsInt();
      throw error(
          get(comma),
          "this looks like a decimal comma. Write '%1$s.%2$s' for one number, or '%1$s, %2$s' for two."
              .formatted(get(comma - 1).text(), get(comma + 1).text()));
    }
  }

  BadInputException twoReadings(Token at, String first, String second) {
    return error(
        at,
        "this has two readings, %s and %s. Write the one that you mean."
            .formatted(Spelling.quoted(first), Spelling.quoted(second)));
  }

  BadInputException error(String problem) {
    return new BadInputException(source.place + ": " + problem);
  }

  BadInputException error(Token at, String problem) {
    String text = source.text;
    int from = Math.max(0, at.start() - QUOTED_AROUND);
    int to = Math.min(text.length(), at.start() + QUOTED_AROUND);
    String quoted =
        (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    return new BadInputException(
        source.place + ", at position " + (at.start() + 1) + " of '" + quoted + "': " + problem);
  }

  private boolean isSuperscript(int index) {
    return typed(index) == '⁻' || Character.getType(typed(index)) == Character.OTHER_NUMBER;
  }

  private char typed(int index) {
    return source.text.charAt(get(index).start());
  }

  private List<Phrase> cut(IntPredicate at, int dropped) {
    List<Phrase> parts = new ArrayList<>();
    int start = 0;
    for (int i : outer().filter(at).toArray()) {
      parts.add(part(start, i));
      start = i + dropped;
    }
    parts.add(from(start));
    return parts;
  }
}
