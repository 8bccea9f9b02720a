package io.geodesica.analysis;

import static io.geodesica.Spaces.SPHERE;
import static io.geodesica.analysis.Toolkit.row;
import static io.geodesica.analysis.Toolkit.scanAlong;
import static java.lang.Math.PI;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.TextTable;
import io.geodesica.manifold.BuiltIn;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Curvature, conjugate points, distances, traces and samples on the built-in manifolds. */
class BuiltInToolkitTest {
  private static final String POINTS = "conjugate-points";
  private static final double SPREAD = 0.1;

  /** A space, with some of its points in the columns p0, p1 ... and two tangents at each. */
  private record Space(
      ManifoldDefinition definition, TextTable table, RowSettings rows, int width) {
    static Space of(String expression) {
      ManifoldDefinition definition = ManifoldDefinition.builtIn(expression);
      Manifold manifold = definition.manifold();
      Analysis sampler =
          new ManifoldSamplerAnalysis(BasePoint.at(origin(definition)), List.of(SPREAD), 3, 1);
      double[][] points =
          Results.of(sampler, definition, Table.empty()).matrix("points", "(?!Status).*");
      double[][] cells = new double[points.length][];
      Random random = new Random(1);
      for (int i = 0; i < points.length; i++) {
        TangentSpace space = manifold.at(manifold.place(points[i]).point());
        Supplier<double[]> tangent =
            () ->
                manifold.vectorRow(
                    space,
                    Vectors.times(
                        SPREAD,
                        Vectors.normalized(
                            DoubleStream.generate(random::nextGaussian)
                                .limit(manifold.dimension())
                                .toArray())));
        cells[i] =
            Stream.of(points[i], tangent.get(), tangent.get())
                .flatMapToDouble(Arrays::stream)
                .toArray();
      }
      int width = manifold.vectorCoordinates(manifold.coordinates()).size();
      List<String> own = numbered("p", points[0].length);
      String header =
          Stream.of(own, numbered("v", width), numbered("w", width))
              .flatMap(List::stream)
              .collect(Collectors.joining(","));
      return new Space(
          definition,
          TextTable.of(header, cells),
          new RowSettings(own, null, UnusableRows.FAIL, 1e-9),
          width);
    }

    Results curvature() {
      return curvature(0.001);
    }

    Results curvature(double step) {
      Plane plane =
          definition.dimension() == 1
              ? Plane.none()
              : Plane.inColumns(numbered("v", width), numbered("w", width));
      return Results.of(new SectionalCurvatureAnalysis(rows, plane, step), definition, table);
    }

    Results scan(double length) {
      RowSettings lenient = new RowSettings(rows.columns(), null, UnusableRows.LEAVE_OUT, 1e-9);
      return Results.of(
          new ConjugatePointAnalysis(lenient, List.of(), 2, length, 4), definition, table);
    }

    Results trace(int steps) {
      return Results.of(
          new GeodesicTraceAnalysis(
              rows, numbered("v", width), steps, 1, List.of(), numbered("w", width)),
          definition,
          table);
    }
  }

  static Stream<String> everyKind() {
    return Stream.concat(
        Arrays.stream(BuiltIn.values())
            .map(kind -> kind.expression(kind.sizes().map(BuiltIn.Sizes::usual).orElse(0))),
        Stream.of(
            "quaternions^17",
            "euclidean(3) * positive * sphere(2)^2",
            "spd(32)",
            "planar-shapes(56)"));
  }

  @ParameterizedTest
  @MethodSource("everyKind")
  void theTensorTheJacobiFieldAndTheRangeAgree(String expression) {
    Space space = Space.of(expression);
    Results results = space.curvature();

    assertThat(results.warnings()).allMatch(warning -> warning.contains("'p0' was read as trend"));
    if (space.definition.dimension() > 1) {
      double[][] rows = results.matrix("curvature", "Sectional.*|Jacobi.*|Min.*|Max.*");
      double[][] coarse = space.curvature(0.002).matrix("curvature", "Jacobi.*");
      for (int i = 0; i < rows.length; i++) {
        double[] cells = rows[i];
        // Where the curvature changes along the geodesic, the estimate's error is linear in the
        // step.
        assertThat(cells[0])
            .isCloseTo(2 * cells[1] - coarse[i][0], within(1e-5))
            .isBetween(cells[2] - 1e-9, cells[3] + 1e-9);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("everyKind")
  void noConjugatePointComesBeforeTheBound(String expression) {
    Results scan = Space.of(expression).scan(7);
    Object bound = scan.column("bounds", "Injectivity bound").get(0);

    assertThat(scan.column(POINTS, "Distance"))
        .allMatch(distance -> bound != null && (Double) distance >= (Double) bound - 1e-9);
    assertThat(scan.column("bounds", "Status"))
        .allMatch(
            status ->
                status
                    .toString()
                    .matches("OK|The geodesic leaves the (simplex|positive definite).*"));
  }

  @ParameterizedTest
  @MethodSource("everyKind")
  void theDistanceAlongATraceIsItsLength(String expression) {
    Space space = Space.of(expression);
    double[][] traced = Arrays.copyOf(space.trace(4).matrix("trace", "p\\d+"), 5);
    TextTable points = TextTable.of(String.join(",", space.rows.columns()), traced);
    Analysis distance =
        new GeodesicDistanceAnalysis(space.rows, List.of(), BasePoint.at(traced[0]));

    assertThat(Results.of(distance, space.definition, points).numbers("distances", "Distance"))
        .containsExactly(Vectors.times(SPREAD / 4, new double[] {0, 1, 2, 3, 4}), within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"quaternions", "quaternions-xyzw", "rotation-matrices"})
  void rotationsHaveAQuarterAndFocusAfterAFullTurn(String expression) {
    Space space = Space.of(expression);
    Results scan = space.scan(7);

    assertThat(space.curvature().matrix("curvature", ".* curvature")[0])
        .containsExactly(new double[] {0.25, 0.25, 0.25, 1.5}, within(1e-12));
    assertThat(scan.numbers(POINTS, "Distance"))
        .hasSize(6)
        .containsOnly(new double[] {2 * PI}, within(1e-9));
    assertThat(scan.column(POINTS, "Multiplicity")).containsOnly(2);
    assertThat(scan.number("bounds", "Injectivity bound")).isCloseTo(2 * PI, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 56})
  void shapesLieBetweenOneAndFourAndFocusAtARightAngle(int landmarks) {
    Space space = Space.of("planar-shapes(" + landmarks + ")");
    Results scan = space.scan(4);

    assertThat(space.curvature().matrix("curvature", "M.. curvature")[0]).containsExactly(1, 4);
    assertThat(scan.numbers(POINTS, "Distance"))
        .startsWith(new double[] {PI / 2, PI}, within(1e-9));
    assertThat(scan.column(POINTS, "Multiplicity")).startsWith(1, 2 * landmarks - 5);
    assertThat(scan.number("bounds", "Injectivity bound")).isCloseTo(PI / 2, within(1e-9));
    assertThat(scan.matrix("profile", "t|M.*")[1])
        .containsExactly(new double[] {1, sin(2) / 2, sin(1)}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"spd(2)", "spd(3)", "spd(32)"})
  void matricesAreNeverPositivelyCurved(String expression) {
    Space space = Space.of(expression);
    Results curvature = space.curvature();

    assertThat(Arrays.stream(curvature.numbers("curvature", "Sectional curvature")))
        .allMatch(k -> k < 0);
    assertThat(curvature.numbers("curvature", "Max curvature")).containsOnly(0);
    assertThat(space.scan(7).cells(POINTS)).isEmpty();
  }

  /**
   * A direction that is shared among the factors is slower to focus than one in a single factor.
   */
  @Test
  void aProductsBoundIsThatOfItsMostCurvedFactor() {
    Results scan = Space.of("sphere(2) * quaternions * euclidean(5)").scan(7);

    assertThat(scan.number("bounds", "Injectivity bound")).isCloseTo(PI, within(1e-12));
  }

  /** The corner is at twice the angle between (1, 1, 1) and (1, 0, 0). */
  @Test
  void theSimplexEndsBeforeItFocuses() {
    TextTable start = row("p1,p2,p3,a,b,c", 1 / 3.0, 1 / 3.0, 1 / 3.0, 2, -1, -1);
    Results scan =
        Results.of(scanAlong("a,b,c", 7), ManifoldDefinition.builtIn("simplex(2)"), start);

    assertThat(scan.column("bounds", "Injectivity bound")).containsOnlyNulls();
    assertThat(scan.number("bounds", "Scanned length"))
        .isCloseTo(2 * Math.acos(1 / sqrt(3)), within(1e-9));
  }

  @Test
  void aBuiltInAndItsEquationScanAlike() {
    TextTable start = row("x,y,z,a,b,c", 0.6, 0, 0.8, 0, 1, 0);
    Results closed =
        Results.of(scanAlong("a,b,c", 10), ManifoldDefinition.builtIn("sphere(2)"), start);
    Results typed = Results.of(scanAlong("a,b,c", 10), SPHERE, start);

    for (String table : List.of(POINTS, "profile")) {
      String numbers = "(?!Row|Input row ID|Geodesic|Multiplicity).*";
      assertThat(flat(closed.matrix(table, numbers)))
          .containsExactly(flat(typed.matrix(table, numbers)), within(1e-9));
    }
  }

  @Test
  void theLimitsHoldInClosedFormToo() {
    assertThatThrownBy(() -> Space.of("sphere(2)").scan(1e15))
        .hasMessageContaining("more than 1000 conjugate points");
    List<Double> uneven = IntStream.range(0, 1001).mapToObj(i -> 1.0 + i).toList();
    assertThatThrownBy(
            () ->
                new ManifoldSamplerAnalysis(BasePoint.at(0), uneven, 1, 1)
                    .layouts(ManifoldDefinition.builtIn("euclidean(1001)"), List.of()))
        .hasMessageContaining("only up to dimension 1000");
  }

  /** The field t v is the way back to the start, reversed, in the pose of the point beside it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "planar-shapes(4)",
        "positive * planar-shapes(4)",
        "shapes-3d(5)",
        "size-and-shapes-3d(5)",
        "grassmann(4, 2)",
        "axes-degrees"
      })
  void aTracedFieldBelongsToThePointAsItIsWritten(String expression) {
    Space space = Space.of(expression);
    List<String> velocity = numbered("v", space.width);
    Analysis radial = new GeodesicTraceAnalysis(space.rows, velocity, 1, 5, List.of(), velocity);
    Results trace = Results.of(radial, space.definition, space.table);
    double[][] points = trace.matrix("trace", "p\\d+");
    Analysis back = new GeodesicDistanceAnalysis(space.rows, List.of(), BasePoint.at(points[1]));
    Results log =
        Results.of(back, space.definition, row(String.join(",", space.rows.columns()), points[0]));

    assertThat(trace.matrix("trace", "Jacobi \\(.*")[1])
        .containsExactly(Vectors.times(-1, log.matrix("distances", "Log .*")[0]), within(1e-10));
  }

  private static double[] scattered(int count) {
    return IntStream.range(0, count).mapToDouble(i -> 3 * sin(i * i)).toArray();
  }

  private static double[] flat(double[][] rows) {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
  }

  private static List<String> numbered(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }

  /** Some point of the manifold. */
  private static double[] origin(ManifoldDefinition definition) {
    return flat(
        definition.factors().stream().map(BuiltInToolkitTest::origin).toArray(double[][]::new));
  }

  private static double[] origin(BuiltIn.Factor factor) {
    int n = factor.size();
    return switch (factor.kind()) {
      case EUCLIDEAN, TORUS, TORUS_DEGREES, HYPERBOLIC -> new double[n];
      case POSITIVE -> new double[] {1};
      case SPHERE, AXES -> Vectors.axis(n + 1, 0);
      case GLOBE -> new double[] {40, 170};
      case QUATERNIONS -> Vectors.axis(4, 0);
      case QUATERNIONS_XYZW -> Vectors.axis(4, 3);
      case ROTATION_MATRICES -> new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1};
      case SPD, SPD_LOG_EUCLIDEAN, SPD_BURES_WASSERSTEIN ->
          flat(
              IntStream.range(0, n).mapToObj(i -> Vectors.axis(n - i, 0)).toArray(double[][]::new));
      case PLANAR_SHAPES, PLANAR_SIZE_AND_SHAPES, GRASSMANN -> scattered(2 * n);
      case SHAPES_3D, SIZE_AND_SHAPES_3D -> scattered(3 * n);
      case AXES_DEGREES, EULER_ANGLES, EULER_DEGREES, ROTATION_VECTORS, POSES, CORRELATIONS ->
          Stream.of(factor.kind().example().cells().split(","))
              .mapToDouble(Double::parseDouble)
              .toArray();
      case SIMPLEX -> DoubleStream.generate(() -> 1.0 / (n + 1)).limit(n + 1).toArray();
    };
  }
}
