package io.geodesica.analysis;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.geodesica.Cases;
import io.geodesica.Host;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.Report;
import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Valid rows and components that exist are kept, and invalid rows are refused alike. */
class NothingLostTest {
  private static final TextTable COMPOSITIONS = Cases.hardTable("rows-lost-in-search/simplex5.csv");

  @Test
  void theFirstComponentDoesNotDependOnHowManyFollow() {
    Results one = Results.exact(builtIn("simplex(4)"), COMPOSITIONS, 1, Objective.RESIDUAL);
    Results three = Results.exact(builtIn("simplex(4)"), COMPOSITIONS, 3, Objective.RESIDUAL);

    assertThat(one.column("scores", "Status")).containsOnly("OK");
    assertThat(three.column("scores", "Status")).containsOnly("OK");
    assertThat(three.directions()[0]).containsExactly(one.directions()[0]);
    assertThat(three.column("components", "Converged")).containsOnly(true);
    assertThat(three.warnings()).anyMatch(warning -> warning.contains("edge"));
  }

  /** The square roots of the proportions lie on a sphere, where a subspace can be searched. */
  @Test
  void noPointOfTheSubspaceInsideTheSimplexIsNearerThanTheProjection() {
    Results pga = Results.exact(builtIn("simplex(4)"), COMPOSITIONS, 2, Objective.RESIDUAL);
    double[] base = roots(pga.matrix("base-point", ".*")[0]);
    double[][] frame = {base, pga.directions()[0], pga.directions()[1]};
    for (double[] direction : Arrays.copyOfRange(frame, 1, 3)) {
      Arrays.setAll(direction, i -> direction[i] / base[i]);
    }
    double[][] rows =
        Arrays.stream(COMPOSITIONS.numbers()).map(NothingLostTest::roots).toArray(double[][]::new);
    double[] cosines = new double[rows.length];
    for (double a = -3; a < 3; a += 0.005) {
      for (double b = -3; b < 3; b += 0.005) {
        double[] point = Vectors.normalized(Vectors.combine(frame, new double[] {1, a, b}));
        if (Arrays.stream(point).allMatch(root -> root >= 0)) {
          Arrays.setAll(cosines, i -> Math.max(cosines[i], Vectors.dot(rows[i], point)));
        }
      }
    }
    double[] distances = pga.numbers("scores", "Distance");
    for (int row = 0; row < rows.length; row++) {
      double onGrid = 2 * Math.acos(cosines[row]);
      assertThat(distances[row]).isBetween(onGrid - 0.005, onGrid + 1e-9);
    }
  }

  @Test
  void aProjectionStopsAtTheEdgeOfADomain() {
    ManifoldDefinition halfPlane =
        ManifoldDefinition.parse("coordinates: x, y\nmetric: 1, 0\nmetric: 0, 1\ndomain: y > 0");
    PgaModel diagonal =
        Results.exact(halfPlane, TextTable.of("x,y\n1,1\n3,3"), 1, Objective.RESIDUAL).model();
    Results scores =
        Results.of(
            new PgaApplyAnalysis(RowSettings.DEFAULT, PgaApplyAnalysis.ALL_COMPONENTS, true),
            diagonal,
            TextTable.of("x,y\n-4,3"));

    assertThat(scores.number("scores", "PG1")).isCloseTo(-Math.sqrt(8), within(1e-6));
    assertThat(scores.number("scores", "Distance")).isCloseTo(5, within(1e-6));
    assertThat(scores.column("scores", "Status")).containsExactly("OK");
    assertThat(scores.warnings()).singleElement().asString().contains("edge for 1 row");
  }

  @Test
  void zerosAreProportions() {
    Results mean = Results.mean(builtIn("simplex(2)"), Cases.hardTable("composition-zeros/in.csv"));

    assertThat(mean.mean())
        .containsExactly(new double[] {0.349435, 0.411840, 0.238725}, within(1e-6));
    assertThat(mean.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,0,0;0,1,0;0,0,1;0.5,0.5,0;0.9,0.1,0",
        "1,0,0;0,1,0;0.3,0.7,0",
        "0,0.2,0.8;0.1,0,0.9;0.7,0.3,0;1,0,0"
      })
  void cornersAndFacesOfTheSimplexHaveScores(String rows) {
    TextTable table = TextTable.of("a,b,c\n" + rows.replace(';', '\n'));
    for (Objective objective : Objective.values()) {
      assertThat(
              Results.exact(builtIn("simplex(2)"), table, 2, objective).column("scores", "Status"))
          .containsOnly("OK");
    }
    assertThat(Results.linearized(builtIn("simplex(2)"), table, 1).column("scores", "Status"))
        .containsOnly("OK");
  }

  @ParameterizedTest
  @CsvSource({"spd(4), in", "spd-log-euclidean(4), in", "spd(2), exact"})
  void matricesThatAreSingularButForRoundingAreAllRefused(String space, String file) {
    TextTable table = Cases.hardTable("rank-deficient-float32/" + file + ".csv");
    assertThatThrownBy(() -> Results.mean(builtIn(space), table))
        .hasMessageContainingAll("No row can be used", "drop a channel", "shrink")
        .hasMessageNotContaining("order");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-12,0,1", "1,0.999999,1", "1.2345678901234,1.1111111,1.0000001"})
  void aMatrixWhoseDigitsProveItDefiniteIsKept(String row) {
    Results mean = Results.mean(builtIn("spd(2)"), TextTable.of("s11,s12,s22\n" + row));
    assertThat(mean.column("points", "Status")).containsExactly("OK");
  }

  @Test
  void componentsWithVeryDifferentSpreadsAllExist() {
    TextTable table = Cases.hardTable("small-faults/scales.csv");
    double[][] rows = table.numbers();
    double[] weights = new double[rows.length];
    Arrays.fill(weights, 1.0 / rows.length);
    double[] mean = Vectors.combine(rows, weights);
    Arrays.setAll(rows, i -> Vectors.minus(rows[i], mean));
    double[] singular =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows)).getSingularValues();

    for (Results pga :
        new Results[] {
          Results.linearized(builtIn("euclidean(2)"), table, 2),
          Results.exact(builtIn("euclidean(2)"), table, 2, Objective.RESIDUAL)
        }) {
      assertThat(Vectors.norm(pga.numbers("scores", "PG2")))
          .isCloseTo(singular[1], withinPercentage(1e-4));
      assertThat(pga.warnings()).isEmpty();
    }
  }

  @Test
  void faintComponentsOfFewRowsInManyColumnsExistAndNoOthers() {
    Random random = new Random(1);
    double[][] axes = new double[3][];
    Arrays.setAll(axes, i -> random.doubles(12).toArray());
    double[][] rows = new double[8][];
    Arrays.setAll(
        rows,
        i ->
            Vectors.combine(
                axes,
                new double[] {
                  1e4 * random.nextGaussian(), random.nextGaussian(), 1e-4 * random.nextGaussian()
                }));
    Results pga =
        Results.linearized(
            builtIn("euclidean(12)"), TextTable.of("a,b,c,d,e,f,g,h,i,j,k,l", rows), 5);

    assertThat(pga.warnings()).singleElement().asString().contains("3 components, not 5");
  }

  @Test
  void aModeOfVariationThatIsOutOfReachIsDrawnAsSuch() {
    TextTable table = Cases.hardTable("small-faults/spd-report.csv");
    Outcome outcome = Results.linearized(builtIn("spd(2)"), table, 2).outcome();
    assertThat(Report.of(builtIn("spd(2)"), table, outcome, null, Host.plain(1)).toHtml())
        .contains("out of reach");
  }

  private static double[] roots(double[] proportions) {
    return Vectors.normalized(Arrays.stream(proportions).map(Math::sqrt).toArray());
  }
}
