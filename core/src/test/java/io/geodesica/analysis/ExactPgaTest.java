package io.geodesica.analysis;

import static io.geodesica.Spaces.SPHERE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.geodesica.Cases;
import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExactPgaTest {
  private static final TextTable CAP =
      TextTable.of(
          "x,y,z",
          onGlobe(60, 10),
          onGlobe(35, 80),
          onGlobe(50, 170),
          onGlobe(75, 250),
          onGlobe(20, 300));

  @ParameterizedTest
  @EnumSource
  void inFlatSpaceItIsPca(Objective objective) {
    Random random = new Random(3);
    double[][] rows = new double[30][];
    Arrays.setAll(rows, i -> random.doubles(4).toArray());
    double[] centroid = Vectors.combine(rows, random.doubles(30).map(u -> 1.0 / 30).toArray());
    var svd =
        new SingularValueDecomposition(
            MatrixUtils.createRealMatrix(
                Arrays.stream(rows).map(r -> Vectors.minus(r, centroid)).toArray(double[][]::new)));
    ManifoldDefinition flat =
        ManifoldDefinition.parse(
            "coordinates: a, b, c, d\nembedding: a\nembedding: b\nembedding: c\nembedding: d");

    Results pga = Results.exact(flat, TextTable.of("a,b,c,d", rows), 4, objective);

    double[] variances = Arrays.stream(svd.getSingularValues()).map(s -> s * s / 30).toArray();
    for (int k = 0; k < 4; k++) {
      double[] axis = svd.getV().getColumn(k);
      assertThat(Vectors.angleBetweenLines(pga.directions()[k], axis)).isLessThan(1e-7);
      assertThat(pga.numbers("components", "Variance")[k])
          .isCloseTo(Arrays.stream(variances, 0, k + 1).sum(), within(1e-12));
      assertThat(pga.numbers("components", "Residual")[k])
          .isCloseTo(Arrays.stream(variances, k + 1, 4).sum(), within(1e-12));
      assertThat(Math.abs(pga.matrix("scores", "PG.")[0][k]))
          .isCloseTo(Math.abs(Vectors.dot(Vectors.minus(rows[0], centroid), axis)), within(1e-7));
    }
    assertThat(pga.warnings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theTorusGivesTheSameAnswersInAllThreeForms(Objective objective) {
    TextTable angles = Cases.read("torus-chart").points();
    double[][] inSpace =
        Arrays.stream(angles.numbers()).map(Spaces::onTorus).toArray(double[][]::new);
    Results embedded = Results.exact(Spaces.TORUS_BY_EMBEDDING, angles, 1, objective);
    Results metric = Results.exact(Spaces.TORUS_BY_METRIC, angles, 1, objective);
    Results implicit =
        Results.exact(Spaces.TORUS_BY_EQUATION, TextTable.of("x,y,z", inSpace), 1, objective);

    assertThat(implicit.matrix("base-point", ".*")[0])
        .containsExactly(Spaces.onTorus(embedded.matrix("base-point", ".*")[0]), within(1e-8));
    String figures = "Variance|Residual|Linearized.*";
    for (Results other : List.of(metric, implicit)) {
      assertThat(other.matrix("components", figures)[0])
          .containsExactly(embedded.matrix("components", figures)[0], within(1e-7));
      assertThat(other.numbers("scores", "Distance"))
          .containsExactly(embedded.numbers("scores", "Distance"), within(1e-6));
    }
  }

  @Test
  void onASphereTheProjectionIsTheGreatCirclesFoot() {
    Results pga = Results.exact(SPHERE, CAP, 1, Objective.RESIDUAL);
    double[] base = pga.matrix("base-point", ".*")[0];
    double[] direction = pga.directions()[0];
    for (int row = 0; row < CAP.rowCount(); row++) {
      double along = Vectors.dot(CAP.numbers()[row], direction);
      double up = Vectors.dot(CAP.numbers()[row], base);
      assertThat(pga.numbers("scores", "PG1")[row]).isCloseTo(Math.atan2(along, up), within(1e-9));
      assertThat(Math.cos(pga.numbers("scores", "Distance")[row]))
          .isCloseTo(Math.hypot(along, up), within(1e-9));
    }
  }

  @Test
  void palaeomagneticPolesTurnTheVarianceOptimumButNotTheResidualOne() {
    double[][] poles =
        Arrays.stream(TextTable.measured("sphere_palaeomagnetic_poles").numbers())
            .map(row -> onGlobe(row[0], row[1]))
            .toArray(double[][]::new);
    Results residual = Results.exact(SPHERE, TextTable.of("x,y,z", poles), 1, Objective.RESIDUAL);
    Results variance = Results.exact(SPHERE, TextTable.of("x,y,z", poles), 1, Objective.VARIANCE);

    assertThat(residual.number("components", "Residual")).isCloseTo(0.1422077, within(5e-8));
    assertThat(residual.number("components", "Linearized residual"))
        .isCloseTo(0.1431669, within(5e-8));
    assertThat(residual.number("components", "Angle (deg)")).isCloseTo(4.489, within(5e-4));
    assertThat(residual.warnings()).isEmpty();
    // The optimum is the kink at which the one pole beyond 90 degrees projects half way round.
    double[] mean = variance.matrix("base-point", ".*")[0];
    double[] far =
        Arrays.stream(poles).filter(p -> Vectors.dot(p, mean) < 0).findAny().orElseThrow();
    assertThat(Vectors.dot(variance.directions()[0], far)).isCloseTo(0, within(1e-6));
    assertThat(variance.number("components", "Angle (deg)")).isBetween(89.7, 89.8);
    assertThat(variance.warnings()).anyMatch(warning -> warning.contains("90 degrees"));
  }

  @ParameterizedTest
  @CsvSource({"6371, 1", "1e-6, 1", "1, 1e6", "1, 1e-12"})
  void scalingTheSphereOrItsEquationScalesTheAnswer(double radius, double factor) {
    ManifoldDefinition scaled =
        Spaces.surface(factor + "*(x^2 + y^2 + z^2) = " + factor + "*" + radius + "^2");
    double[][] rows =
        Arrays.stream(CAP.numbers())
            .map(row -> Vectors.times(radius, row))
            .toArray(double[][]::new);
    Results unit = Results.exact(SPHERE, CAP, 1, Objective.RESIDUAL);
    Results pga = Results.exact(scaled, TextTable.of("x,y,z", rows), 1, Objective.RESIDUAL);

    assertThat(pga.number("components", "Residual"))
        .isCloseTo(radius * radius * unit.number("components", "Residual"), withinPercentage(1e-6));
    assertThat(pga.directions()[0]).containsExactly(unit.directions()[0], within(1e-6));
    assertThat(pga.warnings()).isEmpty();
  }

  @Test
  void theMetricDecidesWhichDirectionComesFirst() {
    ManifoldDefinition stretched =
        ManifoldDefinition.parse("coordinates: x, y\nmetric: 1, 0\nmetric: 0, 10000");
    Results pga = Results.linearized(stretched, TextTable.of("x,y\n10,0\n-10,0\n0,1\n0,-1"), 1);

    assertThat(pga.directions()[0]).containsExactly(new double[] {0, 0.01}, within(1e-12));
    assertThat(pga.number("components", "Share")).isCloseTo(100.0 / 101, within(1e-12));
  }

  @Test
  void givesTheComponentsThatExist() {
    Results beyondDimension = Results.exact(SPHERE, CAP, 5, Objective.RESIDUAL);
    assertThat(beyondDimension.names("scores")).containsExactly("PG1", "PG2", "Distance", "Status");
    assertThat(beyondDimension.warnings()).singleElement().asString().contains("dimension");

    TextTable equator = TextTable.of("x,y,z", onGlobe(0, -20), onGlobe(0, 5), onGlobe(0, 15));
    Results beyondRank = Results.exact(SPHERE, equator, 2, Objective.RESIDUAL);
    assertThat(beyondRank.directions()[0]).containsExactly(new double[] {0, 1, 0}, within(1e-9));
    assertThat(beyondRank.column("scores", "PG2")).containsOnlyNulls();
    assertThat(beyondRank.warnings()).singleElement().asString().contains("1 component, not 2");
  }

  @Test
  void equalRowsHaveNoSpread() {
    double[] point = onGlobe(12, 34);
    assertThatThrownBy(() -> Results.linearized(SPHERE, TextTable.of("x,y,z", point, point), 1))
        .hasMessageContaining("no spread");
  }

  @Test
  void theBasePointComesFromATableOrIsRefusedWithTheReason() {
    Results pga = about(BasePoint.in(TextTable.of("Rows,z,y,x\n5,1,0,0")));
    assertThat(pga.matrix("base-point", ".*")[0]).containsExactly(0, 0, 1);

    assertThatThrownBy(() -> about(BasePoint.in(CAP))).hasMessageContaining("has 5 rows");
    assertThatThrownBy(() -> about(BasePoint.in(TextTable.of("a,b\n1,0"))))
        .hasMessageContaining("needs numeric columns named 'x', 'y', 'z'");
    assertThatThrownBy(() -> about(BasePoint.at(0, 1))).hasMessageContaining("has 2 numbers");
    assertThatThrownBy(() -> about(BasePoint.at(0, 0, 2)))
        .hasMessageContaining("off the manifold by 1,");
  }

  private static Results about(BasePoint base) {
    return Results.of(
        new LinearizedPgaAnalysis(new PgaSettings(RowSettings.DEFAULT, 1, base)), SPHERE, CAP);
  }

  private static double[] onGlobe(double latitude, double longitude) {
    double radius = Math.cos(Math.toRadians(latitude));
    return new double[] {
      radius * Math.cos(Math.toRadians(longitude)),
      radius * Math.sin(Math.toRadians(longitude)),
      Math.sin(Math.toRadians(latitude))
    };
  }
}
