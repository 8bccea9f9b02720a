package io.geodesica.manifold.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Cases;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.numerics.Vectors;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A ¶ stands for the end of a line. */
class RedundantEquationsTest {
  private static final double ROOT_2 = Math.sqrt(2);

  private final Random random = new Random(5);

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.4, 2, 3.1})
  void rotationsWithTheirDeterminantAreRootTwoAnglesApart(double angle) {
    Manifold rotations = Cases.hardDefinition("redundant-equations/so3det").manifold();
    double[] axis = direction();

    assertThat(rotations.dimension()).isEqualTo(3);
    assertThat(distance(rotations, rotation(axis, 1), rotation(axis, 1 + angle)))
        .isCloseTo(ROOT_2 * angle, within(1e-8 * angle));
  }

  @Test
  void theSpareEquationStillKeepsReflectionsOut() {
    Manifold rotations = Cases.hardDefinition("redundant-equations/so3det").manifold();
    double[] rounded = rotation(direction(), 1);
    for (int i = 0; i < rounded.length; i++) {
      rounded[i] = Math.round(1000 * rounded[i]) / 1000.0;
    }

    assertThat(rotations.place(rounded).move()).isBetween(1e-5, 15e-4);
    // No rotation is nearer than 2 to a reflection.
    assertThat(rotations.place(new double[] {1, 0, 0, 0, 1, 0, 0, 0, -1}).move())
        .isGreaterThan(1.999);
  }

  @Test
  void projectorsAreSurfacesWithoutTheLonePoints() {
    Manifold projectors = Cases.hardDefinition("redundant-equations/projectors").manifold();

    assertThat(projectors.dimension()).isEqualTo(2);
    assertThat(projectors.place(new double[] {1, 0, 0, 1, 0, 0}).move()).isZero();
    assertThatThrownBy(() -> projectors.place(new double[] {1, 0, 0, 1, 0, 1}))
        .hasMessageContaining("singular point");
  }

  /** With the Frobenius metric this is the projective plane, which has no orientation. */
  @Test
  void projectorsOntoLinesAreRootTwoAnglesApart() {
    Manifold lines =
        parse(
                """
                a, p, q, d, r, g
                constant: b = p/sqrt(2), c = q/sqrt(2), f = r/sqrt(2)
                equation: a^2 + b^2 + c^2 = a, b^2 + d^2 + f^2 = d, c^2 + f^2 + g^2 = g
                equation: ab + bd + cf = b, ac + bf + cg = c, bc + df + fg = f
                """)
            .manifold();
    for (int i = 0; i < 30; i++) {
      double[] first = direction();
      double[] second = direction();
      assertThat(distance(lines, projector(first), projector(second)))
          .isCloseTo(ROOT_2 * Math.acos(Math.abs(Vectors.dot(first, second))), within(1e-8));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 6371})
  void aSphereTwiceOverIsThatSphereAtAnyScale(double radius) {
    Manifold sphere =
        parse(
                "x, y, z ¶ equation: s = R^2, 1e6*s^2 = 1e6*R^4 ¶ where s = x^2 + y^2 + z^2, R = "
                    + radius)
            .manifold();
    double[] first = direction();
    double[] second = direction();

    assertThat(distance(sphere, Vectors.times(radius, first), Vectors.times(radius, second)))
        .isCloseTo(radius * Math.acos(Vectors.dot(first, second)), within(1e-8 * radius));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          x, y, z ¶ equation: x = y, 2x = 2y                                   ¦ 2
          x, y, z ¶ equation: y = x^2, z = xy, xz = y^2                        ¦ 1
          x, y, z ¶ equation: x^2 + y^2 + z^2 = 1, z = 0, x^2 + y^2 = 1        ¦ 1
          x, y, z ¶ equation: (x - 900)^2 + y^2 = 1, z = 0, z^2 = 0            ¦ 1
          a, b, c, d ¶ equation: a^2 + b^2 = 1, c^2 + d^2 = 1, ac + bd = 0, ad - bc = 1 ¦ 1
          a, b, c, d, f, g ¶ equation: ad = bc, ag = bf, cg = df               ¦ 4
          """)
  void theDimensionComesFromTheRank(String lines, int dimension) {
    assertThat(parse(lines).dimension()).isEqualTo(dimension);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          x, y, z ¶ equation: xz = 0, yz = 0, (x + y) z = 0                    ¦ dimension 1 and of dimension 2
          x, y ¶ equation: x^2 + y^2 = 1, y = 1                                ¦ at most single points
          x, y, z ¶ equation: x^2 + y^2 + z^2 = 1, x^2 + y^2 = 1, z^2 = 0      ¦ no curve or surface was found
          x, y ¶ equation: x = y, x = y + 1, x = y + 2                         ¦ no curve or surface was found
          """)
  void whatIsNoManifoldOfOneDimensionIsRefused(String lines, String message) {
    assertThatThrownBy(() -> parse(lines)).hasMessageContaining(message);
  }

  private static ManifoldDefinition parse(String lines) {
    return ManifoldDefinition.parse("coordinates: " + lines.replace('¶', '\n'));
  }

  private static double distance(Manifold manifold, double[] from, double[] to) {
    return Vectors.norm(manifold.at(manifold.place(from).point()).log(manifold.place(to).point()));
  }

  private double[] direction() {
    return Vectors.normalized(
        new double[] {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()});
  }

  private static double[] projector(double[] v) {
    return new double[] {
      v[0] * v[0], ROOT_2 * v[0] * v[1], ROOT_2 * v[0] * v[2],
      v[1] * v[1], ROOT_2 * v[1] * v[2], v[2] * v[2]
    };
  }

  /** Rodrigues' formula. */
  private static double[] rotation(double[] axis, double angle) {
    double[] cross = {0, -axis[2], axis[1], axis[2], 0, -axis[0], -axis[1], axis[0], 0};
    double[] matrix = Vectors.times(Math.sin(angle), cross);
    for (int i = 0; i < 9; i++) {
      matrix[i] += (1 - Math.cos(angle)) * axis[i / 3] * axis[i % 3];
      matrix[i] += i / 3 == i % 3 ? Math.cos(angle) : 0;
    }
    return matrix;
  }
}
