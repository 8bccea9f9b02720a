package io.geodesica.manifold;

import io.geodesica.formula.Expression;
import io.geodesica.formula.Program;
import io.geodesica.manifold.Appearance.Named;
import io.geodesica.manifold.formulas.Formulas;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads from a definition how its manifold is drawn. */
final class Appearances {
  private Appearances() {}

  static Appearance of(ManifoldDefinition definition) {
    double[] periods = new double[definition.coordinates().size()];
    List<BuiltIn.Factor> factors = definition.factors();
    Appearance plain = new Appearance.Coordinates(periods);
    if (definition.factorExpressions().size() > 1) {
      return plain;
    }
    if (factors.isEmpty()) {
      return typed(FormulaReader.read(ManifoldText.read(definition.text())).formulas(), periods);
    }
    return builtIn(factors.get(0), plain);
  }

  private static Appearance builtIn(BuiltIn.Factor factor, Appearance plain) {
    BuiltIn kind = factor.kind();
    if (kind == BuiltIn.GLOBE || kind == BuiltIn.PLANAR_SHAPES) {
      return kind == BuiltIn.GLOBE ? Named.GLOBE : Named.OUTLINE;
    }
    if (factor.size() == 3
        && List.of(BuiltIn.SPD, BuiltIn.SPD_LOG_EUCLIDEAN, BuiltIn.SPD_BURES_WASSERSTEIN)
            .contains(kind)) {
      return Named.ELLIPSOID;
    }
    if (factor.size() != 2) {
      return plain;
    }
    return switch (kind) {
      case SPHERE -> Named.SPHERE;
      case SIMPLEX -> Named.TRIANGLE;
      case HYPERBOLIC -> Named.DISC;
      case SPD, SPD_LOG_EUCLIDEAN, SPD_BURES_WASSERSTEIN -> Named.ELLIPSE;
      case TORUS -> new Appearance.Coordinates(new double[] {2 * Math.PI, 2 * Math.PI});
      case TORUS_DEGREES -> new Appearance.Coordinates(new double[] {360, 360});
      default -> plain;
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
