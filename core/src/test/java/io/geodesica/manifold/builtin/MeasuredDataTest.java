package io.geodesica.manifold.builtin;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.analysis.KarcherMeanAnalysis;
import io.geodesica.analysis.Objective;
import io.geodesica.analysis.Results;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures from R's Riemann and geomorph, and from independent closed forms, on real tables. */
class MeasuredDataTest {
  @ParameterizedTest
  @CsvSource({
    "sphere_volcanic_eruptions, globe, 0",
    "sphere_palaeomagnetic_poles, globe, 0",
    "sphere_us_cities, globe, 0",
    "sphere_fiji_quakes, globe, 0",
    "sphere_world_earthquakes, globe, 0",
    "shape_gorilla_skulls, planar-shapes(8), 0",
    "shape_plethodon_species, planar-shapes(11), 0",
    "shape_hand_outlines, planar-shapes(56), 0",
    "shape_digit3, planar-shapes(13), 0",
    "shape_mouse_vertebrae, planar-shapes(6), 0",
    "shape_rat_skulls, planar-shapes(8), 0",
    "spd32_meg_covariances, spd(32), 0",
    "spd32_meg_covariances, spd-log-euclidean(32), 0",
    "spd3_dti_tensors, spd(3), 0",
    "so3_drill_quaternions, quaternions, 106",
    "so3_nickel_matrices, rotation-matrices, 78",
    "torus_protein_8tim, torus(2), 0"
  })
  void everyFileRunsAsItIs(String file, String expression, int badRows) {
    TextTable table = TextTable.measured(file);
    ManifoldDefinition definition = builtIn(expression);
    int components = definition.dimension() > 500 ? 1 : 2;
    Results mean = Results.mean(definition, table);
    Results linearized = Results.linearized(definition, table, components);
    Results exact = Results.exact(definition, table, components, Objective.RESIDUAL);

    assertThat(mean.column("mean", "Converged")).containsExactly(true);
    assertThat(mean.column("mean", "Rows")).containsExactly(table.rowCount() - badRows);
    assertThat(exact.column("components", "Converged")).hasSize(components).containsOnly(true);
    assertThat(exact.number("components", "Residual"))
        .isLessThanOrEqualTo(exact.number("components", "Linearized residual"))
        .isLessThan(mean.number("mean", "Frechet variance"));
    for (Results pga : List.of(linearized, exact)) {
      assertThat(pga.column("scores", "Status")).isEqualTo(mean.column("points", "Status"));
      assertThat(pga.warnings()).hasSize(badRows == 0 ? 0 : 1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sphere_volcanic_eruptions, 47.910879, 143.736165, 1.5372517",
    "sphere_palaeomagnetic_poles, -79.378527, 88.869321, 0.5214192",
    "sphere_us_cities, 37.693516, -97.838219, 0.0536405"
  })
  void meansOnTheGlobe(String file, double latitude, double longitude, double variance) {
    Results mean = Results.mean(builtIn("globe"), TextTable.measured(file));
    assertThat(mean.number("mean", "lat_deg")).isCloseTo(latitude, within(1e-6));
    assertThat(mean.number("mean", "lon_deg")).isCloseTo(longitude, within(1e-6));
    assertThat(mean.number("mean", "Frechet variance")).isCloseTo(variance, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "sphere_volcanic_eruptions, 0.3527562, 0.2751563, 29.057",
    "sphere_palaeomagnetic_poles, 0.1431669, 0.1422077, 4.489"
  })
  void exactPgaOnTheGlobe(String file, double linearized, double exact, double angle) {
    Results pga = Results.exact(builtIn("globe"), TextTable.measured(file), 1, Objective.RESIDUAL);
    assertThat(pga.number("components", "Linearized residual")).isCloseTo(linearized, within(1e-7));
    assertThat(pga.number("components", "Residual")).isCloseTo(exact, within(1e-7));
    assertThat(pga.number("components", "Angle (deg)")).isCloseTo(angle, within(1e-3));
  }

  @Test
  void eruptionsGiveTheSameOnTheSphereByItsEquation() {
    TextTable table = TextTable.measured("sphere_volcanic_eruptions");
    double[][] vectors =
        Arrays.stream(table.numbers()).map(MeasuredDataTest::unitVector).toArray(double[][]::new);
    FormulaAgreementTest.assertSameFigures(
        Results.exact(builtIn("globe"), table, 1, Objective.RESIDUAL),
        Results.exact(Spaces.SPHERE, TextTable.of("x,y,z", vectors), 1, Objective.RESIDUAL));
  }

  @Test
  void theMeanOfTheFijiQuakesLiesAmongThem() {
    Results mean = Results.mean(builtIn("globe"), TextTable.measured("sphere_fiji_quakes"));
    assertThat(mean.number("mean", "lon_deg")).isBetween(178.0, 181.0);
  }

  @Test
  void populationsWeighAsTheMeanDemands() {
    TextTable table = TextTable.measured("sphere_us_cities");
    RowSettings weighed = new RowSettings(List.of(), "population", UnusableRows.FAIL, 0.01);
    double[] mean =
        unitVector(
            Results.of(new KarcherMeanAnalysis(weighed, null), builtIn("globe"), table).mean());
    double[] pull = new double[3];
    double total = 0;
    for (double[] city : table.numbers(List.of("lat_deg", "lon_deg", "population"))) {
      double[] x = unitVector(city);
      double[] towards = Vectors.normalized(Vectors.rejection(x, new double[][] {mean}));
      Vectors.addTo(pull, city[2] * Math.acos(dot(x, mean)), towards);
      total += city[2];
    }
    assertThat(norm(pull) / total).isLessThan(1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "shape_gorilla_skulls, 8, 0.460481632, 0.169240130, 1e-8",
    "shape_plethodon_species, 11, 0.45640, 0.18799, 1e-4",
    "shape_hand_outlines, 56, 0.66146369, 0.17538981, 1e-8"
  })
  void sharesOfShapes(String file, int landmarks, double first, double second, double digits) {
    assertThat(shares("planar-shapes(" + landmarks + ")", TextTable.measured(file)))
        .containsExactly(new double[] {first, second}, within(digits));
  }

  @Test
  void sharesOfTheSmallMice() {
    TextTable small = starting(TextTable.measured("shape_mouse_vertebrae"), "s");
    assertThat(shares("planar-shapes(6)", small))
        .containsExactly(new double[] {0.687446, 0.097178}, within(1e-6));
  }

  /**
   * The exact figure is from gradient descent on the closed-form projection, to a slope of 1e-17.
   */
  @Test
  void residualsOfTheHands() {
    Results pga =
        Results.exact(
            builtIn("planar-shapes(56)"),
            TextTable.measured("shape_hand_outlines"),
            3,
            Objective.RESIDUAL);
    assertThat(pga.number("components", "Linearized residual"))
        .isCloseTo(0.007645520, within(5e-10));
    assertThat(pga.number("components", "Residual"))
        .isLessThanOrEqualTo(0.007645468)
        .isCloseTo(0.00764546625335, within(1e-13));
  }

  @ParameterizedTest
  @CsvSource({"spd(32), 25.61557, 0.09125560", "spd-log-euclidean(32), 22.40366, 0.08942419"})
  void megCovariances(String expression, double variance, double twoShares) {
    TextTable table = TextTable.measured("spd32_meg_covariances");
    assertThat(Results.mean(builtIn(expression), table).number("mean", "Frechet variance"))
        .isCloseTo(variance, within(1e-5));
    assertThat(Arrays.stream(shares(expression, table)).sum()).isCloseTo(twoShares, within(1e-8));
  }

  @Test
  void meanOfOneWrist() {
    TextTable wrist = starting(TextTable.measured("so3_drill_quaternions"), "1", "Wrist");
    assertThat(Results.mean(builtIn("quaternions"), wrist).mean())
        .containsExactly(new double[] {0.987331, -0.069724, -0.134412, 0.047422}, within(1e-6));
  }

  @Test
  void badNickelRowsAreToldApart() {
    List<Object> statuses =
        Results.mean(builtIn("rotation-matrices"), TextTable.measured("so3_nickel_matrices"))
            .column("points", "Status");
    assertThat(statuses).filteredOn(s -> s.toString().startsWith("No number")).hasSize(65);
    assertThat(statuses)
        .filteredOn(s -> s.toString().matches("(Not a rotation|Off the manifold).*"))
        .hasSize(13);
  }

  @Test
  void theProteinsMeanIsTheBestOfItsModes() {
    TextTable table = TextTable.measured("torus_protein_8tim");
    double least = 0;
    for (String column : table.header()) {
      double[][] angles = table.numbers(List.of(column));
      least +=
          IntStream.range(0, 5000)
              .mapToDouble(i -> circularVariance(angles, 2 * Math.PI * i / 5000))
              .min()
              .orElseThrow();
    }
    Results mean = Results.mean(builtIn("torus(2)"), table);
    assertThat(mean.number("mean", "Frechet variance")).isBetween(least - 1e-6, least);
    assertThat(Arrays.stream(mean.mean())).allMatch(angle -> angle >= 0 && angle < 2 * Math.PI);
  }

  private static double circularVariance(double[][] angles, double centre) {
    return Arrays.stream(angles)
        .mapToDouble(angle -> Math.abs(angle[0] - centre))
        .map(gap -> Math.pow(Math.min(gap, 2 * Math.PI - gap), 2))
        .average()
        .orElseThrow();
  }

  private static double[] shares(String expression, TextTable table) {
    return Results.linearized(builtIn(expression), table, 2).numbers("components", "Share");
  }

  private static TextTable starting(TextTable table, String... cells) {
    return new TextTable(
        table.header(),
        table.rows().stream()
            .filter(row -> row.subList(0, cells.length).equals(List.of(cells)))
            .toList());
  }

  private static double[] unitVector(double[] degrees) {
    double latitude = Math.toRadians(degrees[0]);
    double longitude = Math.toRadians(degrees[1]);
    return new double[] {
      Math.cos(latitude) * Math.cos(longitude),
      Math.cos(latitude) * Math.sin(longitude),
      Math.sin(latitude)
    };
  }
}
