package io.geodesica.manifold.builtin;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static io.geodesica.numerics.Vectors.norm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.TextTable;
import io.geodesica.analysis.ExactPgaAnalysis;
import io.geodesica.analysis.GeodesicRegressionAnalysis;
import io.geodesica.analysis.KarcherMeanAnalysis;
import io.geodesica.analysis.Objective;
import io.geodesica.analysis.PgaApplyAnalysis;
import io.geodesica.analysis.PgaModel;
import io.geodesica.analysis.PgaReconstructAnalysis;
import io.geodesica.analysis.Results;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.statistics.Projector;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The statistics on each kind. */
class EveryAnalysisTest {

  @ParameterizedTest
  @MethodSource(Rows.KINDS)
  void exactPgaConvergesAndItsStoredModelReturnsTheScores(String expression) {
    ManifoldDefinition definition = builtIn(expression);
    TextTable table = Rows.table(definition, Rows.cloud(expression, 30, 0.5));
    for (Objective objective : Objective.values()) {
      Results pga = Results.exact(definition, table, 2, objective);
      assertThat(pga.warnings()).isEmpty();
      assertThat(pga.column("components", "Converged")).containsExactly(true, true);
      Results applied = apply(PgaModel.fromJson(pga.model().toJson()), table);
      assertClose(applied.matrix("scores", "PG\\d+"), pga.matrix("scores", "PG\\d+"));
    }
  }

  @ParameterizedTest
  @MethodSource(Rows.KINDS)
  void reconstructUndoesApply(String expression) {
    ManifoldDefinition definition = builtIn(expression);
    double[][] rows = Rows.cloud(expression, 30, 0.5);
    TextTable table = Rows.table(definition, rows);
    PgaModel model = Results.linearized(definition, table, definition.dimension()).model();
    TextTable scores = apply(model, table).asInput("scores", "PG\\d+");
    double[][] points =
        Results.of(new PgaReconstructAnalysis(List.of(), UnusableRows.FAIL), model, scores)
            .matrix("points", "(?!Status).*");
    for (int i = 0; i < rows.length; i++) {
      assertThat(Rows.distance(expression, points[i], rows[i])).isLessThan(1e-10);
    }
  }

  @ParameterizedTest
  @MethodSource(Rows.KINDS)
  void regressionAndTheMedianRecoverAGeodesic(String expression) {
    ManifoldDefinition definition = builtIn(expression);
    double[] centre = Rows.numbers(Rows.EXAMPLES.get(expression));
    TangentSpace space = Rows.example(expression);
    double[] velocity = Rows.vector(new Random(6), definition.dimension(), 0.1);
    double[][] rows =
        DoubleStream.of(-4, -1, 0, 2, 3)
            .mapToObj(
                t ->
                    append(
                        definition.manifold().row(space.exp(Vectors.times(t, velocity)), centre),
                        t))
            .toArray(double[][]::new);
    TextTable table = TextTable.of(String.join(",", definition.coordinates()) + ",t", rows);

    Results fit =
        Results.of(
            new GeodesicRegressionAnalysis(RowSettings.DEFAULT, "t", Optional.empty()),
            definition,
            table);
    double[] base = Arrays.copyOf(fit.matrix("fit", "(?!Converged).*")[0], centre.length);
    assertThat(Rows.distance(expression, base, centre)).isLessThan(1e-8);
    TangentSpace written = Rows.at(expression, base);
    double[] last =
        written.exp(
            Vectors.times(
                3, definition.manifold().vector(written, fit.matrix("fit", "Velocity.*")[0])));
    assertThat(norm(Rows.at(expression, Arrays.copyOf(rows[4], centre.length)).log(last)))
        .isLessThan(1e-8);

    Results median =
        Results.of(new KarcherMeanAnalysis(RowSettings.DEFAULT, null, true), definition, table);
    assertThat(median.numbers("points", "Distance"))
        .containsExactly(new double[] {0.4, 0.1, 0, 0.2, 0.3}, within(1e-8));
  }

  @ParameterizedTest
  @MethodSource(Rows.KINDS)
  void aFreeBasePointFitsNoWorse(String expression) {
    ManifoldDefinition definition = builtIn(expression);
    TextTable table = Rows.table(definition, Rows.cloud(expression, 30, 0.5));
    Results free =
        Results.of(
            new ExactPgaAnalysis(Results.settings(1), Objective.RESIDUAL, true), definition, table);
    Results fixed = Results.exact(definition, table, 1, Objective.RESIDUAL);
    assertThat(free.column("components", "Converged")).containsExactly(true);
    assertThat(free.number("components", "Residual"))
        .isLessThan(fixed.number("components", "Residual") + 1e-12);
  }

  /** In a right triangle, sinh a = sinh c sin A and sinh b cosh a = sinh c cos A. */
  @ParameterizedTest
  @CsvSource({"1, 0.5", "12, 0.5", "12, 1e-4", "20, 1e-7"})
  void farHyperbolicPointsAreProjectedAccurately(double range, double angle) {
    TangentSpace centre = Rows.at("hyperbolic(2)", 0, 0);
    double[] log = {range * Math.cos(angle), range * Math.sin(angle)};
    double[] target = centre.exp(log);
    Projector.Projection projection =
        new Projector(centre, new double[][] {{1, 0}}).project(target, log, Hint.NONE);
    double distance = FastMath.asinh(Math.sinh(range) * Math.sin(angle));
    double score = FastMath.asinh(Math.sinh(range) * Math.cos(angle) / Math.cosh(distance));
    assertThat(Math.sqrt(projection.squaredDistance())).isCloseTo(distance, within(1e-9));
    assertThat(projection.scores()[0]).isCloseTo(score, within(1e-9));
  }

  private static Results apply(PgaModel model, TextTable table) {
    return Results.of(
        new PgaApplyAnalysis(RowSettings.DEFAULT, PgaApplyAnalysis.ALL_COMPONENTS, false),
        model,
        table);
  }

  private static double[] append(double[] row, double last) {
    return DoubleStream.concat(Arrays.stream(row), DoubleStream.of(last)).toArray();
  }

  private static void assertClose(double[][] actual, double[][] expected) {
    assertThat(actual).hasSameDimensionsAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i]).containsExactly(expected[i], within(1e-9));
    }
  }
}
