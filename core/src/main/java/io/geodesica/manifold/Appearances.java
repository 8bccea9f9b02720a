package io.geodesica.manifold;

import io.geodesica.formula.Expression;
import io.geodesica.formula.Program;
import io.geodesica.manifold.Appearance.Named;
import io.geodesica.manifold.typed.Formulas;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads from a definition how its manifold is drawn. */
final class Appearances {
  private Appearances() {}

  static Appearance of(ManifoldDefinition definition) {
    List<Line> lines = ManifoldText.read(definition.text());
    double[] periods = new double[definition.coordinates().size()];
    return lines.get(0).key().word().equals("builtin")
        ? builtIn(lines.get(0).text().replaceAll("\\s", "").toLowerCase(Locale.ROOT), periods)
        : typed(FormulaReader.read(lines), periods);
  }

  private static Appearance builtIn(String expression, double[] noPeriods) {
    return switch (expression) {
      case "sphere(2)" -> Named.SPHERE;
      case "globe" -> Named.GLOBE;
      case "simplex(2)" -> Named.TRIANGLE;
      case "hyperbolic(2)" -> Named.DISC;
      case "spd(2)", "spd-log-euclidean(2)" -> Named.ELLIPSE;
      case "spd(3)", "spd-log-euclidean(3)" -> Named.ELLIPSOID;
      case "torus(2)" -> new Appearance.Coordinates(new double[] {2 * Math.PI, 2 * Math.PI});
      case "torus-degrees(2)" -> new Appearance.Coordinates(new double[] {360, 360});
      default ->
          expression.matches("planar-shapes\\(\\d+\\)")
              ? Named.OUTLINE
              : new Appearance.Coordinates(noPeriods);
    };
  }

  private static Appearance typed(Formulas formulas, double[] periods) {
    formulas.periods().forEach((index, period) -> periods[index] = period);
    if (periods.length == 3 && formulas.equations().size() == 1) {
      UnaryOperator<double[]> equation = insideDomain(formulas.equations(), formulas);
      return new Appearance.Level(row -> equation.apply(row)[0]);
    }
    if (periods.length == 2 && formulas.embedding().size() == 3) {
      return new Appearance.Embedded(insideDomain(formulas.embedding(), formulas), periods);
    }
    return new Appearance.Coordinates(periods);
  }

  private static UnaryOperator<double[]> insideDomain(List<Expression> values, Formulas formulas) {
    Program program =
        Program.compile(Stream.concat(values.stream(), formulas.margins().stream()).toList());
    return row -> {
      double[] results = program.evaluate(row);
      for (int i = values.size(); i < results.length; i++) {
        if (!(results[i] > 0)) {
          Arrays.fill(results, Double.NaN);
        }
      }
      return Arrays.copyOf(results, values.size());
    };
  }
}
