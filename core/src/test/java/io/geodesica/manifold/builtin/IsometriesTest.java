package io.geodesica.manifold.builtin;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static io.geodesica.numerics.Vectors.dot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Host;
import io.geodesica.TextTable;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.Objective;
import io.geodesica.analysis.Plane;
import io.geodesica.analysis.Results;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.SectionalCurvatureAnalysis;
import io.geodesica.curvature.Scan;
import io.geodesica.curvature.Scanner;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.JacobiField;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.manifold.quotient.RotationQuotient;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A built-in against another form of the same space, whose rows a formula gives. */
class IsometriesTest {
  record Isometry(String expression, String centre, String other, UnaryOperator<double[]> map) {}

  static Stream<Isometry> isometries() {
    return Stream.of(
        new Isometry(
            "planar-size-and-shapes(3)",
            "0, 0, 2, 0, 1, 1.5",
            """
            coordinates: x, y, z
            metric: 1/(4*sqrt(x^2 + y^2 + z^2)), 0, 0
            metric: 0, 1/(4*sqrt(x^2 + y^2 + z^2)), 0
            metric: 0, 0, 1/(4*sqrt(x^2 + y^2 + z^2))
            """,
            row -> hopf(row, 2)),
        new Isometry(
            "size-and-shapes-3d(3)",
            "0, 0, 0, 3, 0, 1, 1, 3, 0",
            FormulaAgreementTest.BURES_WASSERSTEIN,
            row -> gram(row, 3)),
        new Isometry(
            "scaled(shapes-3d(3), 2)",
            "0, 0, 0, 3, 0, 0, 1.5, 2.6, 0",
            "coordinates: x, y, z\nequation: x^2 + y^2 + z^2 = 1",
            row -> Vectors.normalized(hopf(row, 3))),
        new Isometry(
            "grassmann(4, 2)",
            "1, 0, 0, 2, 1, 1, 0, -1",
            "builtin: scaled(sphere(2)^2, sqrt(1/2))",
            IsometriesTest::pluecker));
  }

  @ParameterizedTest
  @MethodSource("isometries")
  void exactPgaAndCurvatureAgree(Isometry isometry) {
    ManifoldDefinition own = builtIn(isometry.expression);
    ManifoldDefinition other = ManifoldDefinition.parse(isometry.other);
    double[][] rows = FormulaAgreementTest.rows(own, Rows.numbers(isometry.centre));
    TextTable table = Rows.table(own, rows);
    TextTable mapped =
        Rows.table(other, Arrays.stream(rows).map(isometry.map).toArray(double[][]::new));
    int components = own.dimension() - 1;
    for (Objective objective : Objective.values()) {
      FormulaAgreementTest.assertSameFigures(
          Results.exact(own, table, components, objective),
          Results.exact(other, mapped, components, objective));
    }
    Analysis curvature = new SectionalCurvatureAnalysis(RowSettings.DEFAULT, Plane.none(), 0.01);
    String range = "(Min|Max|Scalar) curvature";
    assertThat(Results.of(curvature, own, table).matrix("curvature", range)[0])
        .containsExactly(
            Results.of(curvature, other, mapped).matrix("curvature", range)[0], within(1e-8));
  }

  /** The planar shapes have closed forms of their own, which the quotient must repeat. */
  @Test
  void theQuotientInThePlaneIsComplexProjectiveSpace() {
    Manifold closed = builtIn("planar-shapes(4)").manifold();
    Manifold quotient = new Manifold(RotationQuotient.shapes(4, 2), closed.format());
    double[][] rows = Rows.cloud("planar-shapes(4)", 3, 0.9);
    assertThat(figures(quotient, rows)).containsExactly(figures(closed, rows), within(1e-10));
  }

  /** A transported vector, a Jacobi field, and the conjugate points with their multiplicities. */
  private static double[] figures(Manifold manifold, double[][] rows) {
    TangentSpace start = manifold.at(manifold.place(rows[0]).point());
    double[] velocity = start.log(manifold.place(rows[1]).point());
    double[] u = start.log(manifold.place(rows[2]).point());
    Geodesic geodesic = start.geodesic(velocity);
    JacobiField field = geodesic.jacobiFields(List.of(new JacobiField(u, velocity))).get(0);
    Scan scan =
        Scanner.of(manifold, start, 3.5, Work.of(Host.plain(1))).scan(Vectors.normalized(velocity));
    return DoubleStream.concat(
            Stream.of(geodesic.transport(List.of(u)).get(0), field.value(), field.rate())
                .flatMapToDouble(
                    vector -> Arrays.stream(manifold.vectorRow(geodesic.end(), vector))),
            scan.points().stream()
                .flatMapToDouble(point -> DoubleStream.of(point.distance(), point.multiplicity())))
        .toArray();
  }

  /** The products of a triangle's two Helmert contrasts. */
  private static double[] gram(double[] row, int axes) {
    double[] first = new double[axes];
    double[] second = new double[axes];
    Arrays.setAll(first, i -> (row[axes + i] - row[i]) / Math.sqrt(2));
    Arrays.setAll(second, i -> (2 * row[2 * axes + i] - row[axes + i] - row[i]) / Math.sqrt(6));
    return new double[] {dot(first, first), dot(first, second), dot(second, second)};
  }

  /** Hopf's map, for a triangle that runs anticlockwise. */
  private static double[] hopf(double[] row, int axes) {
    double[] g = gram(row, axes);
    return new double[] {g[0] - g[2], 2 * g[1], 2 * Math.sqrt(g[0] * g[2] - g[1] * g[1])};
  }

  /** The self-dual and the anti-self-dual part of the product of two orthonormal vectors. */
  private static double[] pluecker(double[] row) {
    int[][] pairs = {{0, 1, 2, 3}, {0, 2, 3, 1}, {0, 3, 1, 2}};
    double[] parts = new double[6];
    for (int i = 0; i < 3; i++) {
      int[] p = pairs[i];
      double one = row[2 * p[0]] * row[2 * p[1] + 1] - row[2 * p[1]] * row[2 * p[0] + 1];
      double dual = row[2 * p[2]] * row[2 * p[3] + 1] - row[2 * p[3]] * row[2 * p[2] + 1];
      parts[i] = one + dual;
      parts[3 + i] = one - dual;
    }
    return parts;
  }
}
