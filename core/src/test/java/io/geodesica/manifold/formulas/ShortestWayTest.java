package io.geodesica.manifold.formulas;

import static io.geodesica.Spaces.SPHERE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.geodesica.Cases;
import io.geodesica.Spaces;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.numerics.Vectors;
import java.util.Random;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortestWayTest {
  private final Random random = new Random(7);

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 90, 135, 179, 179.99, 180})
  void aSphereByItsEquationGivesTheShortArc(double degrees) {
    double angle = Math.toRadians(degrees);
    double[] target = {Math.cos(angle), 0.6 * Math.sin(angle), 0.8 * Math.sin(angle)};
    assertThat(distance(SPHERE, new double[] {1, 0, 0}, target))
        .isCloseTo(angle, withinPercentage(1e-7));
  }

  @Test
  void theReachOnASphereIsTheAngle() {
    double[] target = {Math.cos(2.5), Math.sin(2.5), 0};
    assertThat(
            SPHERE
                .manifold()
                .at(new double[] {1, 0, 0})
                .log(target, Hint.NONE, Effort.FULL)
                .cutAngle())
        .isCloseTo(2.5, within(1e-4));
  }

  @Test
  void acrossAFlatEllipsoidTheWayIsOverThePole() {
    // Half the perimeter of the ellipse with semi-axes 1 and 1/2, by the elliptic integral E(3/4).
    ManifoldDefinition oblate = Spaces.surface("x^2 + y^2 + 4*z^2 = 1");
    assertThat(distance(oblate, new double[] {1, 0, 0}, new double[] {-1, 0, 0}))
        .isCloseTo(2 * 1.2110560275684594, within(1e-8));
  }

  @Test
  void aCylinderUnrolls() {
    ManifoldDefinition cylinder = Spaces.surface("x^2 + y^2 = 1");
    for (int i = 0; i < 50; i++) {
      double turn = random.nextDouble(-Math.PI, Math.PI);
      double[] target = {Math.cos(turn), Math.sin(turn), random.nextDouble(-8, 8)};
      assertThat(distance(cylinder, new double[] {1, 0, 0}, target))
          .isCloseTo(Math.hypot(turn, target[2]), within(1e-8));
    }
  }

  @Test
  void farApartNormalDistributionsHaveTheirFisherRaoDistance() {
    ManifoldDefinition normals = Cases.read("normal-distributions").definition();
    for (int i = 0; i < 100; i++) {
      double[] a = {random.nextDouble(-5, 5), Math.exp(random.nextDouble(-3, 3))};
      double[] b = {random.nextDouble(-5, 5), Math.exp(random.nextDouble(-3, 3))};
      double gap = Math.pow(a[0] - b[0], 2) / 2 + Math.pow(a[1] - b[1], 2);
      assertThat(distance(normals, a, b))
          .isCloseTo(Math.sqrt(2) * FastMath.acosh(1 + gap / (2 * a[1] * b[1])), within(1e-7));
    }
  }

  @Test
  void theTorusHasTheSameDistancesInAllThreeForms() {
    for (int i = 0; i < 100; i++) {
      double[] a = random.doubles(2, 0, 2 * Math.PI).toArray();
      double[] b = random.doubles(2, 0, 2 * Math.PI).toArray();
      double byMetric = distance(Spaces.TORUS_BY_METRIC, a, b);
      assertThat(distance(Spaces.TORUS_BY_EMBEDDING, b, a)).isCloseTo(byMetric, within(1e-8));
      assertThat(distance(Spaces.TORUS_BY_EQUATION, Spaces.onTorus(a), Spaces.onTorus(b)))
          .isCloseTo(byMetric, within(1e-8));
    }
  }

  @Test
  void pointsThatDifferByTheEquationsRoundingAreNoDistanceApart() {
    Manifold wavy = Spaces.surface("exp(z/2) + z = sin(x)*cos(y)/2 + 1").manifold();
    for (int i = 0; i < 200; i++) {
      double[] way = Vectors.times(Math.pow(10, -i % 8), random.doubles(2, -1, 1).toArray());
      double[] point = wavy.at(new double[3]).exp(way);
      assertThat(Vectors.norm(wavy.at(point).log(wavy.place(point).point()))).isLessThan(1e-14);
    }
  }

  @Test
  void saysWhyThereIsNoGeodesic() {
    ManifoldDefinition holed =
        ManifoldDefinition.parse(
            "coordinates: x, y\nmetric: 1, 0\nmetric: 0, 1\ndomain: x^2 + y^2 > 0.01");
    assertThatThrownBy(() -> distance(holed, new double[] {-3, 0.05}, new double[] {2, 0.05}))
        .isInstanceOf(GeometryException.class)
        .hasMessageContaining("leaves the domain");
    ManifoldDefinition cone = Spaces.surface("x^2 + y^2 = z^2");
    assertThatThrownBy(() -> distance(cone, new double[] {1, 0, 1}, new double[] {-1, 0, -1}))
        .hasMessageContaining("singular point");
    var side = Spaces.surface("sqrt(x^2 + y^2) = z").manifold().at(new double[] {1, 0, 1});
    assertThatThrownBy(() -> side.exp(side.vector(new double[] {-1.5, 0, -1.5})))
        .hasMessageContaining("singular point");
    ManifoldDefinition sheets = Spaces.surface("z^2 = 1 + x^2 + y^2");
    assertThatThrownBy(() -> distance(sheets, new double[] {0, 0, 1}, new double[] {0, 0, -1}))
        .hasMessageContaining("No geodesic was found");
  }

  @Test
  void aPointOffAnEllipseMovesAlongTheNormal() {
    Manifold ellipse =
        ManifoldDefinition.parse("coordinates: x, y\nequation: x^2/9 + y^2 = 1").manifold();
    double[] foot = {3 * Math.cos(0.7), Math.sin(0.7)};
    double[] normal = Vectors.normalized(new double[] {foot[0] / 9, foot[1]});
    for (double move : new double[] {1e-4, -0.2, 10}) {
      double[] row = Vectors.plus(foot, move, normal);
      assertThat(ellipse.place(row).point()).containsExactly(foot, within(1e-9));
      assertThat(ellipse.place(row).move()).isCloseTo(Math.abs(move), within(1e-12));
    }
  }

  private static double distance(ManifoldDefinition definition, double[] from, double[] to) {
    return Vectors.norm(definition.manifold().at(from).log(to));
  }
}
