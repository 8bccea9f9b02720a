package io.geodesica.manifold;

import io.geodesica.formula.Expression;
import io.geodesica.formula.Program;
import io.geodesica.manifold.Appearance.Named;
import io.geodesica.manifold.format.Attitudes;
import io.geodesica.manifold.format.Axes;
import io.geodesica.manifold.format.Cartesian;
import io.geodesica.manifold.format.CholeskyFactors;
import io.geodesica.manifold.format.Correlations;
import io.geodesica.manifold.format.EulerAngles;
import io.geodesica.manifold.format.Globe;
import io.geodesica.manifold.format.GramFactors;
import io.geodesica.manifold.format.Landmarks;
import io.geodesica.manifold.format.LogEuclidean;
import io.geodesica.manifold.format.PoincareBall;
import io.geodesica.manifold.format.Proportions;
import io.geodesica.manifold.format.Quaternions;
import io.geodesica.manifold.format.RotationMatrices;
import io.geodesica.manifold.format.RotationVectors;
import io.geodesica.manifold.format.TorusAngles;
import io.geodesica.manifold.format.UnitVectors;
import io.geodesica.manifold.formulas.Formulas;
import io.geodesica.manifold.geometry.Degrees;
import io.geodesica.manifold.geometry.Factor;
import io.geodesica.manifold.geometry.Format;
import io.geodesica.manifold.geometry.Manifold;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads from a definition how its manifold is drawn. */
final class Appearances {
  private static final Map<Integer, Map<Class<?>, Named>> BY_DIMENSION =
      Map.of(
          1,
          Map.of(
              TorusAngles.class,
              Named.CIRCLE,
              UnitVectors.class,
              Named.CIRCLE,
              Axes.class,
              Named.CIRCLE),
          2,
          Map.of(
              Globe.class,
              Named.GLOBE,
              UnitVectors.class,
              Named.SPHERE,
              Axes.class,
              Named.AXES,
              Attitudes.class,
              Named.ATTITUDES,
              Proportions.class,
              Named.TRIANGLE,
              PoincareBall.class,
              Named.DISC),
          3,
          Map.of(
              Quaternions.class,
              Named.ROTATION,
              RotationMatrices.class,
              Named.ROTATION,
              EulerAngles.class,
              Named.ROTATION,
              RotationVectors.class,
              Named.ROTATION));

  private Appearances() {}

  static Appearance of(ManifoldDefinition definition) {
    if (definition.factorExpressions().size() > 1 || !definition.factors().isEmpty()) {
      return of(definition.manifold());
    }
    double[] periods = new double[definition.coordinates().size()];
    return typed(FormulaReader.read(ManifoldText.read(definition.text())).formulas(), periods);
  }

  static Appearance of(Manifold manifold) {
    Named named = named(manifold.format(), manifold.dimension());
    if (named != null) {
      return named;
    }
    double[] periods = new double[manifold.coordinates().size()];
    // Only a pose and a square of two angles are more than their factors.
    List<Factor> factors = manifold.dimension() <= 6 ? manifold.factors() : List.of();
    if (factors.size() != 2) {
      return new Appearance.Coordinates(periods);
    }
    if (manifold.dimension() == 6
        && factors.stream().anyMatch(factor -> of(factor.manifold()) == Named.ROTATION)
        && factors.stream().anyMatch(factor -> factor.manifold().format() instanceof Cartesian)) {
      return Named.POSE;
    }
    for (Factor factor : factors) {
      if (factor.manifold().format() instanceof TorusAngles angle) {
        periods[factor.columns()[0]] = angle.degrees().get(0) == Degrees.NONE ? 2 * Math.PI : 360;
      }
    }
    return new Appearance.Coordinates(periods);
  }

  private static @Nullable Named named(Format format, int dimension) {
    if (format instanceof Landmarks) {
      return Named.OUTLINE;
    }
    if (format instanceof Correlations) {
      return Named.MATRIX;
    }
    if (format instanceof CholeskyFactors
        || format instanceof LogEuclidean
        || format instanceof GramFactors) {
      return dimension == 3 ? Named.ELLIPSE : dimension == 6 ? Named.ELLIPSOID : Named.MATRIX;
    }
    return BY_DIMENSION.getOrDefault(dimension, Map.of()).get(format.getClass());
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
