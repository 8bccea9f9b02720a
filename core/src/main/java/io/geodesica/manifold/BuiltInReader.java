package io.geodesica.manifold;

import io.geodesica.BadInputException;
import io.geodesica.formula.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses an expression such as {@code euclidean(3) * positive * sphere(2)^2} into its factors. */
final class BuiltInReader {
  private static final int MOST_DIMENSIONS = 10_000;
  private static final int MOST_FACTORS = 1_000;
  private static final int DEEPEST = 20;

  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_\\p{Pd}\u2212]*+");
  private static final Pattern NUMBER = Pattern.compile("\\d++(?![.,]\\d)");
  private static final Pattern TIMES = Pattern.compile("[*\u00d7\u00b7\u22c5]");
  private static final Pattern POWER = Pattern.compile("\\^|\\*\\*");
  private static final Pattern SUPERSCRIPT =
      Pattern.compile("[\u2070\u00b9\u00b2\u00b3\u2074-\u2079]+");
  private static final Pattern OPEN = Pattern.compile("\\(");
  private static final Pattern CLOSE = Pattern.compile("\\)");

  private final Line line;
  private final String text;
  private int position;

  private BuiltInReader(Line line) {
    this.line = line;
    this.text = line.text();
  }

  /** The factors that a definition names; none if it is made of formulas. */
  static List<BuiltIn.Factor> read(List<Line> lines) {
    List<Line> own = Line.withKey(lines, ManifoldDefinition.Keyword.BUILTIN);
    if (own.isEmpty()) {
      return List.of();
    }
    if (own.size() > 1) {
      throw own.get(1)
          .error(
              "there is a built-in manifold already. For a product, join them with * on one line.");
    }
    for (Line other : lines) {
      if (other.key() != ManifoldDefinition.Keyword.BUILTIN) {
        throw other.error(
            "a built-in manifold takes no '%s'. Keep either the built-in or the formulas."
                .formatted(other.key().word()));
      }
    }
    BuiltInReader reader = new BuiltInReader(own.get(0));
    List<BuiltIn.Factor> factors = reader.product(0);
    if (reader.position < reader.text.length()) {
      throw reader.expected("* and another factor, or ^ and a power,");
    }
    reader.checkDimension(factors);
    return List.copyOf(factors);
  }

  private List<BuiltIn.Factor> product(int depth) {
    if (depth > DEEPEST) {
      throw line.error("the brackets are nested too deeply. Use at most " + DEEPEST + " levels.");
    }
    List<BuiltIn.Factor> factors = new ArrayList<>();
    do {
      List<BuiltIn.Factor> base =
          take(OPEN).isPresent() ? closed(product(depth + 1)) : List.of(factor());
      int power = power();
      if (factors.size() + (long) power * base.size() > MOST_FACTORS) {
        throw line.error(
            "there are too many factors. Use at most " + MOST_FACTORS + ", powers included.");
      }
      Collections.nCopies(power, base).forEach(factors::addAll);
    } while (take(TIMES).isPresent());
    return factors;
  }

  private int power() {
    int power =
        take(POWER).isPresent()
            ? number()
            : take(SUPERSCRIPT)
                .map(s -> parsed(Normalizer.normalize(s, Normalizer.Form.NFKC)))
                .orElse(1);
    if (power == 0) {
      throw line.error("a power is 0. Use 1 or more.");
    }
    return power;
  }

  private BuiltIn.Factor factor() {
    BuiltIn kind = kind(take(NAME).orElseThrow(() -> expected("a manifold, such as sphere(2),")));
    boolean sized = take(OPEN).isPresent();
    if (kind.sizes().isEmpty()) {
      if (sized && take(CLOSE).isEmpty()) {
        throw line.error(
            "%s has no size. Leave the brackets out, or write %s^2 for two of them."
                .formatted(kind.word(), kind.word()));
      }
      return new BuiltIn.Factor(kind, 0);
    }
    BuiltIn.Sizes sizes = kind.sizes().orElseThrow();
    if (!sized) {
      throw line.error(
          "%s needs a size. Write %s(n), such as %s, for columns that hold %s."
              .formatted(kind.word(), kind.word(), kind.expression(sizes.usual()), kind.columns()));
    }
    int size = closed(number());
    if (size < sizes.least() || size > sizes.most()) {
      throw line.error(
          "the size of %s is out of range. Use %s to %s."
              .formatted(kind.word(), sizes.least(), sizes.most()));
    }
    return new BuiltIn.Factor(kind, size);
  }

  private BuiltIn kind(String name) {
    String word = name.toLowerCase(Locale.ROOT).replaceAll("[_\\p{Pd}\u2212]", "-");
    for (BuiltIn kind : BuiltIn.values()) {
      if (kind.word().equals(word)) {
        return kind;
      }
    }
    List<String> words = Arrays.stream(BuiltIn.values()).map(BuiltIn::word).toList();
    throw line.error(
        "%s is no built-in manifold.%s The kinds are %s."
            .formatted(
                Spelling.quoted(name), Spelling.suggestion(word, words), String.join(", ", words)));
  }

  /** Stops at the first factor too many, so that a huge product is never built. */
  private void checkDimension(List<BuiltIn.Factor> factors) {
    int dimension = 0;
    for (BuiltIn.Factor factor : factors) {
      dimension += factor.manifold().dimension();
      if (dimension > MOST_DIMENSIONS) {
        throw line.error(
            "the dimension is more than " + MOST_DIMENSIONS + ". Use fewer or smaller factors.");
      }
    }
  }

  private int number() {
    return parsed(take(NUMBER).orElseThrow(() -> expected("a positive whole number")));
  }

  /** A number too long for an int is past every limit as well. */
  private static int parsed(String digits) {
    return digits.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(digits);
  }

  private <T> T closed(T content) {
    if (take(CLOSE).isEmpty()) {
      throw expected("')'");
    }
    return content;
  }

  /** Passes any blanks, and then this token if it is next. */
  private Optional<String> take(Pattern token) {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    Matcher matcher = token.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    position = matcher.end();
    return Optional.of(matcher.group());
  }

  private BadInputException expected(String what) {
    String rest = text.substring(position, Math.min(text.length(), position + 20));
    return line.error(
        rest.isEmpty()
            ? "write " + what + " at the end."
            : "write %s at position %s, in place of '%s'.".formatted(what, position + 1, rest));
  }
}
