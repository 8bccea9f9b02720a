package io.geodesica.manifold;

import io.geodesica.BadInputException;
import io.geodesica.formula.Graph;
import io.geodesica.formula.Parser;
import io.geodesica.formula.Phrase;
import io.geodesica.formula.Scope;
import io.geodesica.formula.Spelling;
import io.geodesica.manifold.ManifoldDefinition.Keyword;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Parses an expression such as {@code euclidean(3) * scaled(sphere(2), 0.5)^2} into its terms. */
final class BuiltInReader {
  private static final int MOST_FACTORS = 1_000;
  private static final int DEEPEST = 20;
  private static final double LARGEST_SCALE = 1e9;

  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_\\p{Pd}\u2212]*+");
  private static final Pattern LABEL = Pattern.compile("\\p{L}++\\s*+=");
  private static final Pattern WORD = Pattern.compile("['\"]?\\p{Alnum}++['\"]?");
  private static final Pattern NUMBER = Pattern.compile("\\d++(?!\\.\\d)");
  private static final Pattern TIMES = Pattern.compile("[*\u00d7\u00b7\u22c5]");
  private static final Pattern POWER = Pattern.compile("\\^|\\*\\*");
  private static final Pattern SUPERSCRIPT =
      Pattern.compile("[\u2070\u00b9\u00b2\u00b3\u2074-\u2079]+");
  private static final Pattern OPEN = Pattern.compile("\\(");
  private static final Pattern COMMA = Pattern.compile("[,;]");

  private final Line line;
  private final Cursor cursor;

  private BuiltInReader(Line line) {
    this.line = line;
    this.cursor = new Cursor(line);
  }

  /** The terms that a definition names; none if it has only formulas. */
  static List<Term> read(List<Line> lines) {
    List<Line> own = Line.withKey(lines, Keyword.BUILTIN);
    if (own.isEmpty()) {
      return List.of();
    }
    if (own.size() > 1) {
      throw own.get(1)
          .error(
              "there is a built-in manifold already. For a product, join them with * on one line.");
    }
    List<Term> terms = new BuiltInReader(own.get(0)).expression();
    boolean usesFormulas = terms.stream().anyMatch(term -> term.kind() == null);
    Optional<Line> other = lines.stream().filter(line -> line.key() != Keyword.BUILTIN).findFirst();
    if (other.isPresent() && !usesFormulas) {
      throw other
          .get()
          .error(
              "a built-in manifold takes no '%s'. Keep either the built-in or the formulas, or make those a factor, as in 'builtin: formulas * globe'."
                  .formatted(other.get().key().word()));
    }
    if (other.isEmpty() && usesFormulas) {
      throw own.get(0)
          .error(
              "there are no formulas for the factor 'formulas'. Give them in the same .manifold file or dialog.");
    }
    return terms;
  }

  private List<Term> expression() {
    List<Term> terms = product(0);
    if (!cursor.isAtEnd()) {
      throw cursor.expected("* and another factor, or ^ and a power,");
    }
    return List.copyOf(terms);
  }

  private List<Term> product(int depth) {
    if (depth > DEEPEST) {
      throw line.error("the brackets are nested too deeply. Use at most " + DEEPEST + " levels.");
    }
    List<Term> terms = new ArrayList<>();
    do {
      List<Term> base = base(depth);
      int power = power();
      if (terms.size() + (long) power * base.size() > MOST_FACTORS) {
        throw line.error(
            "there are too many factors. Use at most " + MOST_FACTORS + ", powers included.");
      }
      Collections.nCopies(power, base).forEach(terms::addAll);
    } while (cursor.take(TIMES).isPresent());
    return terms;
  }

  private List<Term> base(int depth) {
    if (cursor.take(OPEN).isPresent()) {
      return cursor.closed(product(depth + 1));
    }
    String name =
        cursor.take(NAME).orElseThrow(() -> cursor.expected("a manifold, such as sphere(2),"));
    String word = name.toLowerCase(Locale.ROOT).replaceAll("[_\\p{Pd}\u2212]", "-");
    if (word.equals(Term.SCALED)) {
      return scaled(depth);
    }
    if (word.equals(Term.FORMULAS)) {
      return List.of(new Term(null, List.of(), 1));
    }
    BuiltIn kind =
        Arrays.stream(BuiltIn.values())
            .filter(known -> known.word().equals(word))
            .findAny()
            .orElseThrow(() -> unknown(name, word));
    return List.of(new Term(kind, values(kind), 1));
  }

  private BadInputException unknown(String name, String word) {
    List<String> words = Arrays.stream(BuiltIn.values()).map(BuiltIn::word).toList();
    String size = cursor.take(OPEN).flatMap(open -> cursor.take(NUMBER)).orElse("");
    return line.error(
        "%s is no built-in manifold.%s The kinds are %s."
            .formatted(
                Spelling.quoted(name),
                Synonyms.suggestion(word, size, words),
                String.join(", ", words)));
  }

  private int power() {
    int power =
        cursor.take(POWER).isPresent()
            ? number()
            : cursor
                .take(SUPERSCRIPT)
                .map(s -> parsed(Normalizer.normalize(s, Normalizer.Form.NFKC)))
                .orElse(1);
    if (power == 0) {
      throw line.error("a power is 0. Use 1 or more.");
    }
    return power;
  }

  /** A multiple of a product is the product of its factors' multiples. */
  private List<Term> scaled(int depth) {
    List<Term> terms = cursor.take(OPEN).isPresent() ? product(depth + 1) : List.of();
    if (terms.isEmpty() || cursor.take(COMMA).isEmpty()) {
      throw line.error("scaled needs a manifold and a number. Write it as in scaled(globe, 6371).");
    }
    double scale =
        Parser.parse(Phrase.of(line.place(), cursor.restOfBracket()), new Scope(new Graph()))
            .expression()
            .value();
    List<Term> scaled = terms.stream().map(term -> term.times(scale)).toList();
    if (!scaled.stream()
        .allMatch(term -> term.scale() >= 1 / LARGEST_SCALE && term.scale() <= LARGEST_SCALE)) {
      throw line.error("the number in scaled is out of range. Use 1e-9 to 1e9.");
    }
    return scaled;
  }

  /** The value of each of a kind's parameters, in their order. */
  private List<String> values(BuiltIn kind) {
    List<Parameter> parameters = kind.parameters();
    Map<Parameter, String> values = new HashMap<>();
    if (cursor.take(OPEN).isPresent() && !cursor.closes()) {
      if (parameters.isEmpty()) {
        throw line.error(
            "%s has no size. Leave the brackets out, or write %s^2 for two of them."
                .formatted(kind.word(), kind.word()));
      }
      do {
        Parameter parameter = nextParameter(kind, values.keySet());
        values.put(parameter, value(kind, parameter));
      } while (cursor.take(COMMA).isPresent());
      cursor.closed(values);
    }
    if (values.size() < parameters.size()) {
      throw misuse(kind);
    }
    return parameters.stream().map(values::get).toList();
  }

  /** The one that is named, or else the first that has no value yet. */
  private Parameter nextParameter(BuiltIn kind, Set<Parameter> given) {
    Optional<String> label = cursor.take(LABEL).map(text -> text.replace("=", "").strip());
    return kind.parameters().stream()
        .filter(
            open -> !given.contains(open) && label.map(open.name()::equalsIgnoreCase).orElse(true))
        .findFirst()
        .orElseThrow(() -> misuse(kind));
  }

  private String value(BuiltIn kind, Parameter parameter) {
    if (parameter instanceof Parameter.Count count) {
      int size = number();
      if (size < count.least() || size > count.most()) {
        throw line.error(
            "the size %s of %s is out of range. Use %s to %s."
                .formatted(count.name(), kind.word(), count.least(), count.most()));
      }
      return Integer.toString(size);
    }
    List<String> words = ((Parameter.Choice) parameter).words();
    return cursor
        .take(WORD)
        .map(word -> word.replaceAll("['\"]", ""))
        .filter(words::contains)
        .orElseThrow(
            () ->
                line.error(
                    "the %s of %s is not known. Use one of %s."
                        .formatted(parameter.name(), kind.word(), String.join(", ", words))));
  }

  private BadInputException misuse(BuiltIn kind) {
    List<Parameter> parameters = kind.parameters();
    return line.error(
        "%s needs %s. Write %s, such as %s, for columns that hold %s."
            .formatted(
                kind.word(),
                parameters.size() > 1
                    ? "two sizes"
                    : kind.sizes().isPresent() ? "a size" : "a " + parameters.get(0).name(),
                kind.expression(parameters.stream().map(Parameter::name).toList()),
                kind.expression(parameters.stream().map(Parameter::usualText).toList()),
                kind.columns()));
  }

  private int number() {
    return parsed(
        cursor.take(NUMBER).orElseThrow(() -> cursor.expected("a positive whole number")));
  }

  /** A number too long for an int is past every limit as well. */
  private static int parsed(String digits) {
    return digits.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(digits);
  }
}
