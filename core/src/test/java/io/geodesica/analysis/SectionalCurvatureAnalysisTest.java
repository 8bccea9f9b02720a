package io.geodesica.analysis;

import static io.geodesica.Spaces.SPHERE;
import static io.geodesica.analysis.Toolkit.CIRCLE;
import static io.geodesica.analysis.Toolkit.DISC;
import static io.geodesica.analysis.Toolkit.ROWS;
import static io.geodesica.analysis.Toolkit.curvature;
import static io.geodesica.analysis.Toolkit.fubiniStudy;
import static io.geodesica.analysis.Toolkit.quadric;
import static io.geodesica.analysis.Toolkit.row;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Cases;
import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SectionalCurvatureAnalysisTest {
  private static final double TENSOR = 1e-9;

  @ParameterizedTest
  @ValueSource(doubles = {2, 1, 0.5, 0, -1, -2, -3})
  void aSurfaceNeedsNoPlane(double c) {
    Results results = Results.of(curvature(), quadric(c), row("x,y,z", 0, 0, 1));

    assertThat(results.matrix("curvature", ".* curvature")[0])
        .containsExactly(new double[] {c, c, c, 2 * c}, within(TENSOR));
    assertThat(results.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.7, PI / 2, 2.5, PI})
  void theTorusHasOneCurvatureInAllThreeForms(double v) {
    TextTable angles = row("u,v", 0.4, v);
    assertThat(
            new double[] {
              sectional(Spaces.TORUS_BY_EMBEDDING, angles),
              sectional(Spaces.TORUS_BY_METRIC, angles),
              sectional(Spaces.TORUS_BY_EQUATION, row("x,y,z", Spaces.onTorus(0.4, v)))
            })
        .containsOnly(new double[] {cos(v) / (2 + cos(v))}, within(TENSOR));
  }

  @Test
  void normalDistributionsHaveMinusOneHalf() {
    Cases.Case given = Cases.read("normal-distributions");
    Results results = Results.of(curvature(), given.definition(), given.points());

    assertThat(results.numbers("curvature", "Sectional curvature"))
        .containsOnly(new double[] {-0.5}, within(TENSOR));
  }

  /** By Gauss's equation, each is a product of two of the principal curvatures 1, -2, 1, -2. */
  @Test
  void thePlaneMayBeGivenByAnyTwoOfItsVectors() {
    TextTable table =
        TextTable.of(
            """
            x1,x2,x3,x4,x5,a1,a2,a3,a4,a5,b1,b2,b3,b4,b5
            0,0,0,0,1,3,0,0,0,0,5,0,0.1,0,0
            0,0,0,0,1,1,1,0,0,0,1,-7,0,0,0
            0,0,0,0,1,0,1e-9,0,0,0,0,1e9,0,1e9,0
            """);
    Results results =
        Results.of(
            curvature("a1,a2,a3,a4,a5", "b1,b2,b3,b4,b5", 0.001),
            Cases.read("m4").definition(),
            table);

    assertThat(results.numbers("curvature", "Sectional curvature"))
        .containsExactly(new double[] {1, -2, 4}, within(TENSOR));
    assertThat(results.numbers("curvature", "Jacobi estimate"))
        .containsExactly(new double[] {1, -2, 4}, within(1e-3));
    assertRange(results, -2, 4, -6);
  }

  @Test
  void inThreeDimensionsTheRangeIsExact() {
    ManifoldDefinition space =
        ManifoldDefinition.parse(
            "coordinates: x, y, z, w\nequation: 2*x^2 - 3*y^2 + z^2 + w^2 = 1");
    Results results = Results.of(curvature(), space, row("x,y,z,w", 0, 0, 0.6, 0.8));

    assertThat(results.names("curvature"))
        .containsExactly("Min curvature", "Max curvature", "Scalar curvature", "Status");
    assertRange(results, -6, 2, -14);
  }

  @Test
  void theSearchFindsPlanesThatNoAxesSpan() {
    assertRange(
        Results.of(curvature(), fubiniStudy(), row("a,b,c,d", 0.3, -0.2, 0.5, 0.9)), 1, 4, 24);
  }

  /** The product of two spheres, in coordinates that mix them, has an isotropic Ricci tensor. */
  @Test
  void theSearchDescendsWhereTheStartsAreAllWrong() {
    ManifoldDefinition product =
        ManifoldDefinition.parse(
            """
            coordinates: a, b, c, d, e, f
            equation: (0.6*a + 0.8*d)^2 + b^2 + (c + e)^2/2 = 1
            equation: (0.8*a - 0.6*d)^2 + f^2 + (c - e)^2/2 = 1
            """);
    assertRange(
        Results.of(curvature(), product, row("a,b,c,d,e,f", 0.6, 0, 0, 0.8, 0, 1)), 0, 1, 4);
  }

  @Test
  void aModelGivesThePlaneAndThePoint() {
    ManifoldDefinition m4 = Cases.read("m4").definition();
    TextTable data =
        TextTable.of(
            "x1,x2,x3,x4,x5",
            new double[] {0, 0.4, 0, 0, sqrt(1.32)},
            new double[] {0, 0, 0, 0.2, sqrt(1.08)});
    PgaSettings settings = new PgaSettings(ROWS, 2, BasePoint.at(0, 0, 0, 0, 1));
    PgaModel model =
        Results.of(new LinearizedPgaAnalysis(settings), m4, data).outcome().model().orElseThrow();
    Analysis analysis = new SectionalCurvatureAnalysis(ROWS, Plane.of(model), 0.01);
    Results results = Results.of(analysis, m4, Table.empty());

    assertThat(results.matrix("curvature", "x.|Sectional curvature")[0])
        .containsExactly(new double[] {0, 0, 0, 0, 1, 4}, within(TENSOR));
    assertThat(
            new SectionalCurvatureAnalysis(ROWS, Plane.of(model.spec()), 1).layouts(m4, List.of()))
        .isEqualTo(analysis.layouts(m4, List.of()));
    assertThatThrownBy(() -> analysis.layouts(SPHERE, List.of()))
        .hasMessageContaining("another manifold");
    assertThatThrownBy(() -> Plane.of(new ModelSpec(m4, m4.coordinates(), 1)))
        .hasMessageContaining("two or more");
  }

  @Test
  void rowsWithoutAPlaneAreNamed() {
    TextTable table =
        TextTable.of(
            """
            x,y,z,a,b,c,d,e,f
            0,0,1,1,0,1,0,1,0
            0,0,1,1,0,0,-2,0,0
            0.6,0,0.8,0.6,0,0.8,0,1,0
            0,0,1,1,0,0,0,,0
            """);
    Results results = Results.of(curvature("a,b,c", "d,e,f", 0.01), SPHERE, table);

    assertThat(results.column("curvature", "Status"))
        .containsExactly(
            "OK",
            "The two vectors are parallel, so they span no plane",
            "The first vector is zero, or normal to the manifold",
            "No number in column 'e'");
    assertThat(results.warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).startsWith("Left out 3 of 4 rows"),
            warning -> assertThat(warning).contains("first vector is not tangent", "row 1"));
  }

  @Test
  void theTensorsValueStandsWhereTheJacobiStepLeavesTheDomain() {
    Results results = Results.of(curvature("", "", 2), DISC, row("x,y", 0, 0));

    assertThat(results.cells("curvature").get(0))
        .containsExactly(
            0.0, null, 0.0, 0.0, 0.0, "No Jacobi estimate: the geodesic leaves the domain");
    assertThat(results.warnings()).singleElement().asString().contains("incomplete for 1 row");
  }

  @Test
  void aStepThatRoundingSpoilsGetsAWarning() {
    assertThat(Results.of(curvature("", "", 1e-9), SPHERE, row("x,y,z", 0, 0, 1)).warnings())
        .singleElement()
        .asString()
        .contains("rounding spoils the estimate");
  }

  @Test
  void aCurveHasNoCurvature() {
    assertRange(Results.of(curvature(), CIRCLE, row("x,y", 1, 0)), 0, 0, 0);
  }

  @Test
  void vectorColumnsAreCheckedBeforeTheRun() {
    List<Column> columns = row("x,y,z,a,b,c", 0, 0, 1, 1, 0, 0).columns();

    assertThatThrownBy(() -> curvature("a,b,c", "", 1).layouts(SPHERE, columns))
        .hasMessageContaining("second vector needs 3 columns");
    assertThatThrownBy(() -> curvature("a,b,c", "a,b,gone", 1).layouts(SPHERE, columns))
        .hasMessageContaining("no column 'gone' for the second vector");
  }

  private static double sectional(ManifoldDefinition definition, Table point) {
    return Results.of(curvature(), definition, point).number("curvature", "Sectional curvature");
  }

  private static void assertRange(Results results, double... expected) {
    assertThat(results.matrix("curvature", "(Min|Max|Scalar) curvature")[0])
        .containsExactly(expected, within(TENSOR));
    assertThat(results.warnings()).isEmpty();
  }
}
