package io.geodesica.analysis;

import static io.geodesica.Spaces.SPHERE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.BadInputException;
import io.geodesica.Cases;
import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FreeBasePointTest {
  @Test
  void inFlatSpaceItIsPcaFromAnyStart() {
    ManifoldDefinition plane =
        ManifoldDefinition.parse("coordinates: x, y\nmetric: 1, 0\nmetric: 0, 1");
    TextTable cross = TextTable.of("x,y\n4,6\n-2,-2\n1.8,1.4\n0.2,2.6");
    Results pga = free(plane, cross, 2, BasePoint.at(3, -1));

    assertThat(pga.matrix("base-point", ".*")[0])
        .containsExactly(new double[] {1, 2}, within(1e-8));
    assertThat(pga.directions()[0]).containsExactly(new double[] {0.6, 0.8}, within(1e-8));
    assertThat(pga.numbers("components", "Residual"))
        .containsExactly(new double[] {0.5, 0}, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"torus-chart", "normal-distributions", "m4"})
  void lowersTheResidualAndCentresTheScores(String name) {
    Cases.Case data = Cases.read(name);
    Results fixed = Results.exact(data.definition(), data.points(), 1, Objective.RESIDUAL);
    Results free = free(data.definition(), data.points(), 1, BasePoint.mean());

    assertThat(free.number("components", "Residual"))
        .isLessThanOrEqualTo(fixed.number("components", "Residual"));
    assertThat(Arrays.stream(free.numbers("scores", "PG1")).average().orElseThrow())
        .isCloseTo(0, within(1e-8));
    assertThat(free.column("components", "Converged")).containsExactly(true);
  }

  @Test
  void aRingAroundThePoleFindsTheEquator() {
    double latitude = 0.2;
    double[][] ring =
        IntStream.range(0, 9)
            .mapToDouble(i -> 2 * Math.PI * i / 9)
            .mapToObj(
                a ->
                    new double[] {
                      Math.cos(latitude) * Math.cos(a),
                      Math.cos(latitude) * Math.sin(a),
                      Math.sin(latitude)
                    })
            .toArray(double[][]::new);
    Results pga = free(SPHERE, TextTable.of("x,y,z", ring), 1, BasePoint.mean());

    assertThat(pga.number("components", "Residual")).isCloseTo(latitude * latitude, within(1e-9));
    assertThat(pga.number("base-point", "z")).isCloseTo(0, within(1e-8));
  }

  @Test
  void recoversAGeodesicOfAnEllipsoidFromABaseBesideIt() {
    ManifoldDefinition ellipsoid = Spaces.surface("x^2/2 + y^2 + 3*z^2 = 1");
    var base = ellipsoid.manifold().at(new double[] {0, 1, 0});
    double[] direction = {0.8, 0, 0.6};
    double[][] points =
        Arrays.stream(new double[] {-0.9, -0.2, 0.1, 0.3, 0.7})
            .mapToObj(t -> base.exp(Vectors.times(t, base.vector(direction))))
            .toArray(double[][]::new);
    Results pga =
        free(ellipsoid, TextTable.of("x,y,z", points), 1, BasePoint.at(0.4, Math.sqrt(0.92), 0));

    assertThat(pga.matrix("base-point", ".*")[0]).containsExactly(base.point(), within(1e-8));
    assertThat(pga.directions()[0]).containsExactly(direction, within(1e-8));
  }

  @Test
  void needsTheResidualObjective() {
    assertThatThrownBy(() -> new ExactPgaAnalysis(Results.settings(1), Objective.VARIANCE, true))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("residual objective");
  }

  private static Results free(
      ManifoldDefinition definition, Table table, int components, BasePoint start) {
    PgaSettings settings = new PgaSettings(RowSettings.DEFAULT, components, start);
    return Results.of(new ExactPgaAnalysis(settings, Objective.RESIDUAL, true), definition, table);
  }
}
