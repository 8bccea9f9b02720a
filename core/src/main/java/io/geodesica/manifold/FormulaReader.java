package io.geodesica.manifold;

import io.geodesica.BadInputException;
import io.geodesica.formula.Expression;
import io.geodesica.formula.Graph;
import io.geodesica.formula.Parser;
import io.geodesica.formula.Scope;
import io.geodesica.formula.Spelling;
import io.geodesica.manifold.ManifoldDefinition.Keyword;
import io.geodesica.manifold.formulas.Formulas;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parses a definition's lines, and checks that their numbers fit together. */
final class FormulaReader {
  private static final int MOST_COORDINATES = 200;
  private static final int MOST_LINES = 2000;
  private static final Pattern SEPARATOR = Pattern.compile("[,;\\s]+");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");

  private final List<Line> lines;
  private final Graph graph = new Graph();
  private final Scope scope = new Scope(graph);
  private final List<String> coordinates = new ArrayList<>();

  private FormulaReader(List<Line> lines) {
    this.lines = lines;
  }

  static Formulas read(List<Line> lines) {
    return new FormulaReader(lines).read();
  }

  private Formulas read() {
    if (lines.size() > MOST_LINES) {
      throw new BadInputException(
          "The definition has " + lines.size() + " lines. Use at most " + MOST_LINES + ".");
    }
    readCoordinates();
    for (Line line : lines(Keyword.CONSTANT)) {
      scope.define(line.place(), line.name(), graph.constant(number(line)));
    }
    checkForm();
    return new Formulas(
        graph,
        List.copyOf(coordinates),
        parsed(Keyword.EQUATION, Parser::equation),
        parsed(Keyword.EMBEDDING, Parser::labelled),
        lines(Keyword.METRIC).stream().map(this::metricRow).toList(),
        parsed(Keyword.DOMAIN, Parser::inequalities).stream().flatMap(List::stream).toList(),
        periods());
  }

  private void readCoordinates() {
    for (Line line : lines(Keyword.COORDINATES)) {
      for (String name : SEPARATOR.splitAsStream(line.text()).filter(n -> !n.isEmpty()).toList()) {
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
  }

  private void checkForm() {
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
    Keyword form = forms.get(0);
    int count = lines(form).size();
    int size = coordinates.size();
    String counts = " (%s for %s). ".formatted(count, size);
    if (form == Keyword.EQUATION && count >= size) {
      throw new BadInputException(
          "With as many equations as coordinates or more, only single points are left"
              + counts
              + "Use fewer equations than coordinates.");
    }
    if (form == Keyword.EMBEDDING && count < size) {
      throw new BadInputException(
          "The embedding has fewer lines than there are coordinates"
              + counts
              + "Give one line for each coordinate of the surrounding space.");
    }
    if (form == Keyword.METRIC && count != size) {
      throw new BadInputException(
          "The metric needs one row for each coordinate" + counts + "Give each row on a line.");
    }
  }

  private List<Expression> metricRow(Line line) {
    List<Expression> row = new Parser(scope, line.place(), line.text()).list();
    if (row.size() != coordinates.size()) {
      throw line.error(
          "a row of the metric needs %s entries between commas, but this has %s. %s"
              .formatted(
                  coordinates.size(),
                  row.size(),
                  row.size() > coordinates.size() && DECIMAL_COMMA.matcher(line.text()).find()
                      ? "In place of a decimal comma write a point, as in 0.5."
                      : "Give one for each coordinate, zeros too."));
    }
    return row;
  }

  private Map<Integer, Double> periods() {
    Map<Integer, Double> periods = new TreeMap<>();
    for (Line line : lines(Keyword.PERIOD)) {
      String name = line.name();
      if (!coordinates.contains(name)) {
        throw line.error(
            Spelling.quoted(name) + " is no coordinate." + Spelling.suggestion(name, coordinates));
      }
      double period = number(line);
      if (period <= 0) {
        throw line.error("the period of '" + name + "' is " + period + ". Make it positive.");
      }
      if (periods.put(coordinates.indexOf(name), period) != null) {
        throw line.error("'" + name + "' has two periods. Remove one.");
      }
    }
    return periods;
  }

  private double number(Line line) {
    Expression value = new Parser(scope, line.place(), line.formula()).formula();
    if (!value.isConstant()) {
      throw line.error("'" + line.formula() + "' depends on a coordinate. Give a fixed number.");
    }
    return value.value();
  }

  private <T> List<T> parsed(Keyword key, Function<Parser, T> rule) {
    return lines(key).stream()
        .map(line -> rule.apply(new Parser(scope, line.place(), line.text())))
        .toList();
  }

  private List<Line> lines(Keyword key) {
    return Line.withKey(lines, key);
  }
}
