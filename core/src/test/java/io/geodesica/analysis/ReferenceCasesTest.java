package io.geodesica.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Cases;
import io.geodesica.Cases.Case;
import io.geodesica.numerics.Vectors;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cases, at the tolerances that their solver supports. */
class ReferenceCasesTest {
  private static final double FIRST = 1e-6;

  /** Later components inherit the errors of the earlier directions. */
  private static final double LATER = 1e-4;

  private static final double DEGREES = 0.05;

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @ValueSource(strings = {"m4", "two-equations", "torus-chart", "normal-distributions"})
  @interface EachCase {}

  @EachCase
  void mean(String name) {
    Case given = Cases.read(name);
    Results mean = Results.mean(given.definition(), given.points());

    assertThat(mean.mean()).containsExactly(given.figures("mean"), within(FIRST));
    assertThat(mean.number("mean", "Frechet variance"))
        .isCloseTo(given.expected().get("frechet_variance").getAsDouble(), within(FIRST));
    assertThat(mean.column("mean", "Converged")).containsExactly(true);
    assertThat(mean.warnings()).isEmpty();
  }

  @EachCase
  void linearizedPga(String name) {
    Case given = Cases.read(name);
    double[] eigenvalues = given.figures("eigenvalues");
    Results pga = Results.linearized(given.definition(), given.points(), eigenvalues.length);

    assertThat(pga.numbers("components", "Eigenvalue")).containsExactly(eigenvalues, within(FIRST));
    assertDirections(pga, given.directions("linearized_directions"));
  }

  @EachCase
  void exactPgaByVariance(String name) {
    Case given = Cases.read(name);
    Results pga = assertExact(given, Objective.VARIANCE, "Variance", BasePoint.mean());
    assertFigures(pga, "Linearized variance", given.figures("linearized_variance"));
  }

  @EachCase
  void exactPgaByResidual(String name) {
    Results pga = assertExact(Cases.read(name), Objective.RESIDUAL, "Residual", BasePoint.mean());
    assertThat(pga.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "0.5", "0", "-0.5", "-1", "-1.5", "-2", "-3", "-4", "-5"})
  void table1ReachesTheHigherOptimum(String c) {
    Case given = Cases.read("table1/c" + c);
    BasePoint base = BasePoint.at(given.figures("base_point"));
    Results pga = assertExact(given, Objective.VARIANCE, "Variance", base);

    assertFigures(pga, "Linearized variance", given.figures("linearized_variance"));
    assertThat(pga.numbers("components", "Angle (deg)"))
        .containsExactly(given.figures("angle_degrees"), within(DEGREES));
  }

  private static Results assertExact(
      Case given, Objective objective, String column, BasePoint base) {
    String key = column.toLowerCase(Locale.ROOT);
    double[] expected = given.figures(key);
    PgaSettings settings = new PgaSettings(RowSettings.DEFAULT, expected.length, base);
    Results pga =
        Results.of(new ExactPgaAnalysis(settings, objective), given.definition(), given.points());

    assertFigures(pga, column, expected);
    assertDirections(pga, given.directions(key + "_directions"));
    assertThat(pga.column("components", "Converged")).containsOnly(true);
    return pga;
  }

  private static void assertFigures(Results pga, String column, double[] expected) {
    assertThat(pga.numbers("components", column)).containsExactly(expected, within(LATER));
    assertThat(pga.number("components", column)).isCloseTo(expected[0], within(FIRST));
  }

  private static void assertDirections(Results pga, double[][] expected) {
    for (int k = 0; k < expected.length; k++) {
      double angle =
          Vectors.angleBetweenLines(
              Vectors.normalized(pga.directions()[k]), Vectors.normalized(expected[k]));
      assertThat(Math.toDegrees(angle)).as("component %d", k + 1).isLessThan(DEGREES);
    }
  }
}
