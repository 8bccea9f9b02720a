package io.geodesica.manifold;

import io.geodesica.BadInputException;
import io.geodesica.formula.Spelling;
import io.geodesica.manifold.FormulaReader.Reading;
import io.geodesica.manifold.geometry.Manifold;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A manifold as a user defines it. It is immutable, and checked when it is made: a fault gives a
 * {@link BadInputException}.
 */
public final class ManifoldDefinition {
  /** The keys of a {@code .manifold} file, and the fields of the dialog. */
  public enum Keyword {
    COORDINATES,
    CONSTANT,
    EQUATION,
    EMBEDDING,
    METRIC,
    DOMAIN,
    PERIOD,
    /** An expression of {@link BuiltIn} kinds. The other keys give its factor {@code formulas}. */
    BUILTIN;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final int LONGEST_LIST = 12;

  private final List<Line> lines;
  private final List<Term> terms;
  private final Manifold manifold;

  private ManifoldDefinition(List<Line> lines) {
    // What is accepted must be readable once it is stored.
    ManifoldText.checkLength(ManifoldText.write(lines));
    this.lines = List.copyOf(lines);
    this.terms = BuiltInReader.read(lines);
    this.manifold = Assembly.of(lines, terms);
  }

  /** Reads the text of a {@code .manifold} file. */
  public static ManifoldDefinition parse(String text) {
    return new ManifoldDefinition(ManifoldText.read(text));
  }

  /** Reads a dialog's fields, each with any number of lines. */
  public static ManifoldDefinition of(Map<Keyword, String> fields) {
    return new ManifoldDefinition(ManifoldText.read(fields));
  }

  /** Reads a built-in expression, such as {@code spd(3)} or {@code globe * positive}. */
  public static ManifoldDefinition builtIn(String expression) {
    List<Line> lines = ManifoldText.read(Map.of(Keyword.BUILTIN, expression));
    if (lines.isEmpty()) {
      throw new BadInputException("No built-in manifold is named. Name one, such as sphere(2).");
    }
    return new ManifoldDefinition(lines);
  }

  /** The stored form: a {@code .manifold} file that states its format's version. */
  public String text() {
    return ManifoldText.write(lines);
  }

  /** This definition with another value for one of its constants. */
  public ManifoldDefinition withConstant(String name, double value) {
    if (!constants().contains(name)) {
      throw new BadInputException(
          "The manifold has no constant '"
              + name
              + "'."
              + (constants().isEmpty()
                  ? " Define it first."
                  : Spelling.suggestion(name, constants())));
    }
    if (!Double.isFinite(value)) {
      throw new BadInputException("The constant '" + name + "' is " + value + ". Use a number.");
    }
    List<Line> changed = new ArrayList<>(lines);
    changed.replaceAll(
        line ->
            line.key() == Keyword.CONSTANT && line.name().equals(name)
                ? new Line(Keyword.CONSTANT, line.place(), name + " = " + value)
                : line);
    return new ManifoldDefinition(changed);
  }

  /** The kind and size of each built-in factor, with powers written out; none for formulas. */
  public List<BuiltIn.Factor> factors() {
    return terms.stream().flatMap(term -> term.factor().stream()).toList();
  }

  /**
   * Each factor in full, such as {@code scaled(grassmann(6, 2), 0.5)} or {@code formulas}; none if
   * there is no built-in expression.
   */
  public List<String> factorExpressions() {
    return terms.stream().map(Term::expression).toList();
  }

  /** The names of the constants, without those that stand for formulas of the coordinates. */
  public List<String> constants() {
    return reading().map(Reading::numbers).orElse(List.of());
  }

  /**
   * The formulas as they were understood, as lines of a {@code .manifold} file in plain notation.
   * There are none if the manifold is all built-in.
   */
  public List<String> understood() {
    return reading().map(Reading::understood).orElse(List.of()).stream()
        .map(line -> line.key().word() + ": " + line.text())
        .toList();
  }

  /** Doubts about a definition that is valid, such as an angle without a period. */
  public List<String> warnings() {
    return manifold.format().warnings();
  }

  /** The names of a point's columns, in order. */
  public List<String> coordinates() {
    return manifold.coordinates();
  }

  public int dimension() {
    return manifold.dimension();
  }

  /** One line for a tooltip. */
  public String summary() {
    List<String> names = coordinates();
    String listed =
        names.size() <= LONGEST_LIST
            ? String.join(", ", names)
            : String.join(", ", names.subList(0, 4)) + " ... " + names.get(names.size() - 1);
    String start =
        Line.withKey(lines, Keyword.BUILTIN).stream()
            .map(line -> line.text() + ", dimension ")
            .findAny()
            .orElse("Dimension ");
    return start + dimension() + ", coordinates " + listed;
  }

  /** The geometry, for the analyses. Internal: not for other programs. */
  public Manifold manifold() {
    return manifold;
  }

  private Optional<Reading> reading() {
    return Line.withKey(lines, Keyword.COORDINATES).isEmpty()
        ? Optional.empty()
        : Optional.of(FormulaReader.read(lines));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ManifoldDefinition that && text().equals(that.text());
  }

  @Override
  public int hashCode() {
    return text().hashCode();
  }

  @Override
  public String toString() {
    return text();
  }
}
