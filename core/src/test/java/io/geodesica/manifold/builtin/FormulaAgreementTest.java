package io.geodesica.manifold.builtin;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.analysis.Objective;
import io.geodesica.analysis.Results;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A built-in against the same space typed as formulas, whose geodesics are integrated. */
class FormulaAgreementTest {
  private static final String DEGREE = "constant: k = (pi/180)^2\n";

  private static final String UNIT_SPHERE = "coordinates: x, y, z\nequation: x^2 + y^2 + z^2 = 1";

  /** For 2 by 2 matrices, {@code (tr(dA^2) + det(A) tr((A^-1 dA)^2)) / (4 tr A)}. */
  static final String BURES_WASSERSTEIN =
      """
      coordinates: a, b, c
      metric: (1 + c^2/(a*c - b^2))/(4*(a + c)), -b*c/(a*c - b^2)/(2*(a + c)), b^2/(a*c - b^2)/(4*(a + c))
      metric: -b*c/(a*c - b^2)/(2*(a + c)), a*c/(a*c - b^2)/(a + c), -a*b/(a*c - b^2)/(2*(a + c))
      metric: b^2/(a*c - b^2)/(4*(a + c)), -a*b/(a*c - b^2)/(2*(a + c)), (1 + a^2/(a*c - b^2))/(4*(a + c))
      domain: a*c > b^2
      """;

  static Stream<Twin> twins() {
    return Stream.of(
        new Twin(
            "sphere(3)",
            "0.5, 0.5, 0.5, 0.5",
            4,
            "coordinates: a, b, c, d\nequation: a^2 + b^2 + c^2 + d^2 = 1"),
        new Twin(
            "globe",
            "20, 30",
            2,
            DEGREE + "coordinates: a, b\nmetric: k, 0\nmetric: 0, k*cos(a*pi/180)^2"),
        new Twin(
            "torus-degrees(2)",
            "175, 0",
            2,
            DEGREE
                + "coordinates: a, b\nmetric: k, 0\nmetric: 0, k\nperiod: a = 360\nperiod: b = 360"),
        new Twin(
            "hyperbolic(2)",
            "0.3, -0.4",
            2,
            """
            coordinates: x, y
            metric: 4/(1 - x^2 - y^2)^2, 0
            metric: 0, 4/(1 - x^2 - y^2)^2
            domain: x^2 + y^2 < 1
            """),
        new Twin(
            "spd(2)",
            "2, 0.5, 1",
            3,
            """
            coordinates: a, b, c
            metric: c^2/(a*c - b^2)^2, -2*b*c/(a*c - b^2)^2, b^2/(a*c - b^2)^2
            metric: -2*b*c/(a*c - b^2)^2, 2*(a*c + b^2)/(a*c - b^2)^2, -2*a*b/(a*c - b^2)^2
            metric: b^2/(a*c - b^2)^2, -2*a*b/(a*c - b^2)^2, a^2/(a*c - b^2)^2
            domain: a*c > b^2
            """),
        new Twin(
            "simplex(2)",
            "0.3, 0.3, 0.4",
            2,
            """
            coordinates: p, q
            embedding: 2*sqrt(p)
            embedding: 2*sqrt(q)
            embedding: 2*sqrt(1 - p - q)
            domain: p > 0
            domain: q > 0
            domain: p + q < 1
            """),
        new Twin(
            "positive * hyperbolic(1) * euclidean(1)",
            "2, 0.2, 0",
            3,
            """
            coordinates: p, h, x
            metric: 1/p^2, 0, 0
            metric: 0, 4/(1 - h^2)^2, 0
            metric: 0, 0, 1
            """),
        new Twin("axes(2)", "0, 0.6, 0.8", 3, UNIT_SPHERE),
        new Twin("grassmann(3, 1)", "0, 0.6, 0.8", 3, UNIT_SPHERE),
        new Twin(
            "scaled(sphere(2), 3)",
            "0, 0.6, 0.8",
            3,
            "builtin: scaled(formulas, 3)\n" + UNIT_SPHERE),
        new Twin(
            "scaled(axes-degrees, 2)",
            "20, 45",
            2,
            DEGREE
                + "coordinates: a, b\nmetric: 4*k*cos(b*pi/180)^2, 0\nmetric: 0, 4*k\nperiod: a = 360"),
        new Twin(
            "euler-angles(ZXZ)",
            "0.5, 1.5, -1",
            3,
            "coordinates: a, b, c\nmetric: 1, 0, cos(b)\nmetric: 0, 1, 0\nmetric: cos(b), 0, 1"),
        new Twin(
            "euler-degrees(ZYX)",
            "30, 10, -40",
            3,
            DEGREE
                + "coordinates: a, b, c\nmetric: k, 0, -k*sin(b*pi/180)\nmetric: 0, k, 0\nmetric: -k*sin(b*pi/180), 0, k"),
        new Twin(
            "rotation-vectors",
            "1, -1, 0.5",
            3,
            """
            coordinates: x, y, z
            embedding: 2*cos(sqrt(x^2 + y^2 + z^2)/2)
            embedding: 2*sin(sqrt(x^2 + y^2 + z^2)/2)*x/sqrt(x^2 + y^2 + z^2)
            embedding: 2*sin(sqrt(x^2 + y^2 + z^2)/2)*y/sqrt(x^2 + y^2 + z^2)
            embedding: 2*sin(sqrt(x^2 + y^2 + z^2)/2)*z/sqrt(x^2 + y^2 + z^2)
            """),
        new Twin("spd-bures-wasserstein(2)", "4, 0.5, 3", 3, BURES_WASSERSTEIN),
        new Twin(
            "correlations(2) * sphere(2)",
            "0.5, 0, 0.6, 0.8",
            4,
            "builtin: formulas * sphere(2)\ncoordinates: r\nmetric: 2/(1 - r^2)^2\ndomain: r^2 < 1"),
        new Twin(
            "sphere(2) * euclidean(1)",
            "0, 0.6, 0.8, 5",
            4,
            "coordinates: x, y, z, t\nequation: x^2 + y^2 + z^2 = 1"));
  }

  /** The formulas' coordinates are the first so many of the built-in's columns. */
  record Twin(String expression, String centre, int shared, String formulas) {}

  @ParameterizedTest
  @MethodSource("twins")
  void exactPgaAgrees(Twin twin) {
    ManifoldDefinition closed = builtIn(twin.expression);
    ManifoldDefinition typed = ManifoldDefinition.parse(twin.formulas);
    double[][] rows = rows(closed, Rows.numbers(twin.centre));
    double[][] shared =
        Arrays.stream(rows).map(row -> Arrays.copyOf(row, twin.shared)).toArray(double[][]::new);
    int components = closed.dimension() - 1;
    for (Objective objective : Objective.values()) {
      Results one = Results.exact(closed, Rows.table(closed, rows), components, objective);
      Results other = Results.exact(typed, Rows.table(typed, shared), components, objective);
      assertSameFigures(one, other);
      assertThat(Arrays.copyOf(one.matrix("base-point", ".*")[0], twin.shared))
          .containsExactly(other.matrix("base-point", ".*")[0], within(1e-6));
    }
  }

  @ParameterizedTest
  @MethodSource("twins")
  void curvatureAgrees(Twin twin) {
    Manifold typed = ManifoldDefinition.parse(twin.formulas).manifold();
    double[] centre = Rows.numbers(twin.centre);
    double[] target = rows(builtIn(twin.expression), centre)[0];
    TangentSpace closed = Rows.at(twin.expression, centre);
    TangentSpace open = typed.at(typed.place(Arrays.copyOf(centre, twin.shared)).point());
    double[] expected =
        open.jacobiEigenvalues(open.log(typed.place(Arrays.copyOf(target, twin.shared)).point()));
    double[] actual =
        closed.jacobiEigenvalues(closed.log(Rows.at(twin.expression, target).point()));
    Arrays.sort(expected);
    Arrays.sort(actual);
    assertThat(actual).containsExactly(expected, within(1e-9));
  }

  static void assertSameFigures(Results one, Results other) {
    for (String figure :
        List.of("Variance", "Residual", "Linearized variance", "Linearized residual")) {
      assertThat(one.numbers("components", figure))
          .containsExactly(other.numbers("components", figure), within(1e-6));
    }
    assertThat(one.numbers("components", "Angle (deg)"))
        .containsExactly(other.numbers("components", "Angle (deg)"), within(1e-3));
    assertThat(one.numbers("scores", "Distance"))
        .containsExactly(other.numbers("scores", "Distance"), within(1e-5));
  }

  static double[][] rows(ManifoldDefinition definition, double[] centre) {
    Manifold manifold = definition.manifold();
    TangentSpace space = manifold.at(manifold.place(centre).point());
    Random random = new Random(11);
    return Stream.generate(
            () -> Rows.vector(random, manifold.dimension(), random.nextDouble(0.2, 0.8)))
        .limit(12)
        .map(v -> manifold.row(space.exp(v), manifold.reference(new double[][] {centre})))
        .toArray(double[][]::new);
  }
}
