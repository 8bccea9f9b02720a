package io.geodesica.manifold;

import io.geodesica.BadInputException;
import io.geodesica.formula.EmbeddingNotation;
import io.geodesica.formula.Expression;
import io.geodesica.formula.Formula;
import io.geodesica.formula.Graph;
import io.geodesica.formula.MetricNotation;
import io.geodesica.formula.Names;
import io.geodesica.formula.Parser;
import io.geodesica.formula.Phrase;
import io.geodesica.formula.Relations;
import io.geodesica.formula.Relations.Comparison;
import io.geodesica.formula.Relations.Equation;
import io.geodesica.formula.Scope;
import io.geodesica.formula.Spelling;
import io.geodesica.manifold.ManifoldDefinition.Keyword;
import io.geodesica.manifold.formulas.Formulas;
import io.geodesica.manifold.formulas.Formulas.Inequality;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parses a definition's lines, and checks that their numbers fit together. */
final class FormulaReader {
  private static final int MOST_COORDINATES = 200;
  private static final int MOST_EQUATIONS = 400;
  private static final int MOST_LINES = 2000;
  private static final Pattern SEPARATOR = Pattern.compile("[,;\\s]+");
  private static final Pattern BRACKETED = Pattern.compile("[(\\[{](.*)[)\\]}]");

  /** As in f(x, y), or Mathematica's f[x_, y_]. */
  private static final Pattern FUNCTION =
      Pattern.compile("([^(]+)(?:\\((.+)\\)|(?<!\\\\)\\[(.+)_])");

  /**
   * What the lines say.
   *
   * @param understood the same lines in plain notation
   * @param numbers the names of the constants that depend on no coordinate
   */
  record Reading(Formulas formulas, List<Line> understood, List<String> numbers) {}

  private final List<Line> lines;
  private final Graph graph = new Graph();
  private final Scope scope = new Scope(graph);
  private final List<String> coordinates = new ArrayList<>();
  private final List<String> numbers = new ArrayList<>();
  private final List<Line> understood = new ArrayList<>();

  private FormulaReader(List<Line> lines) {
    this.lines = lines;
  }

  static Reading read(List<Line> lines) {
    return new FormulaReader(lines).read();
  }

  private Reading read() {
    if (lines.size() > MOST_LINES) {
      throw new BadInputException(
          "The definition has " + lines.size() + " lines. Use at most " + MOST_LINES + ".");
    }
    readCoordinates();
    for (Line line : lines(Keyword.CONSTANT)) {
      scope.withhold(line.name(), "is defined only later. Put its definition first.");
    }
    lines(Keyword.CONSTANT).forEach(this::readConstant);
    Keyword form = form();
    Formulas formulas =
        new Formulas(
            graph,
            List.copyOf(coordinates),
            equations(),
            form == Keyword.EMBEDDING ? embedding() : List.of(),
            form == Keyword.METRIC ? metric() : List.of(),
            domain(),
            periods());
    return new Reading(formulas, List.copyOf(understood), List.copyOf(numbers));
  }

  private void readCoordinates() {
    for (Line line : lines(Keyword.COORDINATES)) {
      Matcher tuple = BRACKETED.matcher(line.text());
      for (String name : names(tuple.matches() ? tuple.group(1) : line.text())) {
        int index = coordinates.size();
        if (index == MOST_COORDINATES) {
          throw line.error("there are too many coordinates. Use at most " + index + ".");
        }
        scope.define(line.place(), name, graph.variables(0, index + 1).get(index));
        coordinates.add(name);
      }
    }
    if (coordinates.isEmpty()) {
      throw new BadInputException("The manifold has no coordinates. Name them, such as x, y, z.");
    }
    understand(Keyword.COORDINATES, String.join(", ", coordinates));
  }

  private void readConstant(Line line) {
    Phrase body = Phrase.of(line.place(), line.formula());
    Matcher function = FUNCTION.matcher(line.name());
    if (function.matches()) {
      String name = function.group(1).strip();
      List<String> parameters =
          names(
              function.group(2) != null ? function.group(2) : function.group(3).replace("_,", ","));
      if (parameters.isEmpty() || parameters.size() > MOST_COORDINATES) {
        throw line.error("a function needs 1 to " + MOST_COORDINATES + " parameters.");
      }
      Formula formula = scope.define(line.place(), name, parameters, body);
      understand(line.key(), name + "(" + String.join(", ", parameters) + ") = " + formula.text());
      return;
    }
    Formula formula = Parser.parse(body, scope);
    scope.define(line.place(), line.name(), formula.expression());
    if (formula.expression().isConstant()) {
      numbers.add(line.name());
    }
    understand(line.key(), line.name() + " = " + formula.text());
  }

  private Keyword form() {
    List<Keyword> forms =
        Stream.of(Keyword.EQUATION, Keyword.EMBEDDING, Keyword.METRIC)
            .filter(key -> !lines(key).isEmpty())
            .toList();
    if (forms.isEmpty()) {
      throw new BadInputException(
          "The manifold has no formula. Give an equation, an embedding or a metric.");
    }
    if (forms.size() > 1) {
      throw new BadInputException(
          "The manifold has both '%s' and '%s' lines. Keep one kind."
              .formatted(forms.get(0).word(), forms.get(1).word()));
    }
    return forms.get(0);
  }

  private List<Expression> equations() {
    List<Expression> equations = new ArrayList<>();
    for (Line line : lines(Keyword.EQUATION)) {
      for (Equation equation : new Relations(scope).equations(line.phrase())) {
        Expression difference = equation.left().expression().minus(equation.right().expression());
        String text = equation.left().text() + " = " + equation.right().text();
        if (difference.isConstant()) {
          throw line.error(Spelling.quoted(text) + " uses no coordinate. Remove it.");
        }
        if (equations.size() == MOST_EQUATIONS) {
          throw line.error("there are too many equations. Use at most " + MOST_EQUATIONS + ".");
        }
        equations.add(difference);
        understand(line.key(), text);
      }
    }
    return equations;
  }

  private List<Expression> embedding() {
    List<Formula> components = new EmbeddingNotation(scope).read(phrases(Keyword.EMBEDDING));
    if (components.size() < coordinates.size()) {
      throw new BadInputException(
          ("The embedding has fewer formulas than there are coordinates (%s for %s). Give one for"
                  + " each coordinate of the surrounding space, on a line each or between commas.")
              .formatted(components.size(), coordinates.size()));
    }
    components.forEach(component -> understand(Keyword.EMBEDDING, component.text()));
    return components.stream().map(Formula::expression).toList();
  }

  private List<List<Expression>> metric() {
    var metric = new MetricNotation(scope, coordinates).read(phrases(Keyword.METRIC));
    metric.lines().forEach(text -> understand(Keyword.METRIC, text));
    return metric.entries();
  }

  private List<Inequality> domain() {
    List<Inequality> domain = new ArrayList<>();
    for (Phrase line : phrases(Keyword.DOMAIN)) {
      for (Comparison comparison : new Relations(scope).inequalities(line)) {
        Formula less = comparison.less();
        Formula greater = comparison.greater();
        domain.add(new Inequality(less.expression(), greater.expression(), comparison.closed()));
        understand(
            Keyword.DOMAIN,
            less.expression().isConstant()
                ? greater.text() + " > " + less.text()
                : less.text() + " < " + greater.text());
      }
    }
    return domain;
  }

  private Map<Integer, Double> periods() {
    Map<Integer, Double> periods = new TreeMap<>();
    for (Line line : lines(Keyword.PERIOD)) {
      String name = line.name();
      int index = scope.coordinate(name).orElse(-1);
      if (index < 0) {
        throw line.error(
            Spelling.quoted(name) + " is no coordinate." + Spelling.suggestion(name, coordinates));
      }
      Formula formula = Parser.parse(Phrase.of(line.place(), line.formula()), scope);
      if (!formula.expression().isConstant()) {
        throw line.error("'" + line.formula() + "' depends on a coordinate. Give a fixed number.");
      }
      double period = formula.expression().value();
      if (period <= 0) {
        throw line.error("the period of '" + name + "' is " + period + ". Make it positive.");
      }
      if (periods.put(index, period) != null) {
        throw line.error("'" + name + "' has two periods. Remove one.");
      }
      understand(line.key(), coordinates.get(index) + " = " + formula.text());
    }
    return periods;
  }

  private void understand(Keyword key, String text) {
    understood.add(new Line(key, "", text));
  }

  private static List<String> names(String list) {
    return SEPARATOR
        .splitAsStream(list)
        .filter(n -> !n.isEmpty())
        .map(Names::withoutMarkup)
        .toList();
  }

  private List<Phrase> phrases(Keyword key) {
    return lines(key).stream().map(Line::phrase).toList();
  }

  private List<Line> lines(Keyword key) {
    return Line.withKey(lines, key);
  }
}
