package io.geodesica.manifold;

import io.geodesica.BadInputException;
import io.geodesica.formula.Spelling;
import io.geodesica.manifold.builtin.Product;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.typed.TypedManifold;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    /** An expression of {@link BuiltIn} kinds, in place of all the others. */
    BUILTIN;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final int LONGEST_LIST = 12;

  private final List<Line> lines;
  private final List<BuiltIn.Factor> factors;
  private final Manifold manifold;

  private ManifoldDefinition(List<Line> lines) {
    // What is accepted must be readable once it is stored.
    ManifoldText.checkLength(ManifoldText.write(lines));
    this.lines = List.copyOf(lines);
    this.factors = BuiltInReader.read(lines);
    this.manifold =
        factors.isEmpty()
            ? new TypedManifold(FormulaReader.read(lines))
            : Product.of(factors.stream().map(BuiltIn.Factor::manifold).toList());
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

  /** The factors of a built-in manifold, with powers written out; none for formulas. */
  public List<BuiltIn.Factor> factors() {
    return factors;
  }

  /** The names of the constants. */
  public List<String> constants() {
    return Line.withKey(lines, Keyword.CONSTANT).stream().map(Line::name).toList();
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
    String start = factors.isEmpty() ? "Dimension " : lines.get(0).text() + ", dimension ";
    return start + dimension() + ", coordinates " + listed;
  }

  /** The geometry, for the analyses. Internal: not for other programs. */
  public Manifold manifold() {
    return manifold;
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
