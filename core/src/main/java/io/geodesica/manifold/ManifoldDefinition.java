package io.geodesica.manifold;

import io.geodesica.BadInputException;
import io.geodesica.formula.Spelling;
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
    PERIOD;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final List<Line> lines;
  private final Manifold manifold;

  private ManifoldDefinition(List<Line> lines) {
    this.lines = List.copyOf(lines);
    this.manifold = new TypedManifold(FormulaReader.read(lines));
  }

  /** Reads the text of a {@code .manifold} file. */
  public static ManifoldDefinition parse(String text) {
    return new ManifoldDefinition(ManifoldText.read(text));
  }

  /** Reads a dialog's fields, each with any number of lines. */
  public static ManifoldDefinition of(Map<Keyword, String> fields) {
    return new ManifoldDefinition(ManifoldText.read(fields));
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
    return "Dimension " + dimension() + ", coordinates " + String.join(", ", coordinates());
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
