package io.geodesica.manifold.builtin;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.TextTable;
import io.geodesica.analysis.CoordinateColumns;
import io.geodesica.analysis.KarcherMeanAnalysis;
import io.geodesica.analysis.Objective;
import io.geodesica.analysis.Results;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Figures from R's shapes and GeodRegr, geomstats, pyRiemann and SciPy, on real tables. Each must
 * agree in the digits that it is given with, give or take one in the last.
 */
class StudiesTest {
  private static final String WATCH = "spd6_watch_covariances";

  @ParameterizedTest
  @CsvSource({
    "shape3d_macaque_skulls, shapes-3d(7), 0.1218647519, 0.0730618401, 0.005513793683, 0.31182280 0.20096770 0.14669519",
    "shape3d_carnivore_skulls, shapes-3d(29), 0.1203307008, 0.2063514258, 0.01450813716, 0.24513880 0.19977037 0.13148404",
    "shape3d_hand_poses, shapes-3d(22), 0.6326278304, 0.2699991129, 0.1149263918, 0.47643355 0.15736236 0.10739517",
    "shape3d_macaque_skulls, size-and-shapes-3d(7), 16.50529515, 15.37176555, 139.6631946, 0.63159907",
    "shape3d_carnivore_skulls, size-and-shapes-3d(29), 71.95953399, 122.2756212, 13745.38396, 0.89949233",
    "shape3d_hand_poses, size-and-shapes-3d(22), 0.1352147849, 0.1114623866, 0.01066592437, 0.50682466",
    "spd6_watch_covariances, spd(6), 5.193755460, 13.59757748, 38.36340926,",
    "spd6_watch_covariances, spd-log-euclidean(6), 4.594506073, 13.57748270, 37.51290531,",
    "spd6_watch_covariances, spd-bures-wasserstein(6), 1.241790757, 11.06683649, 46.25176207,",
    "grassmann_walking_planes, 'grassmann(6, 2)', 0.6754947202, 0.1788474082, 0.1005017487, 0.41748024 0.24022284",
    "se3_camera_trajectory, euclidean(3) * quaternions, , 0.4288643982, 0.05158151221, 0.47778528 0.24332639 0.19653139",
    "se3_camera_trajectory, 'euclidean(3) * scaled(quaternions, sqrt(2))', , 0.5714796707, 0.06866386802, 0.50182628 0.25212351 0.14976795"
  })
  void distancesVarianceAndShares(
      String file, String expression, String second, String last, String variance, String shares) {
    assertFigures(expression, TextTable.measured(file), second, last, variance, shares);
  }

  @ParameterizedTest
  @CsvSource({
    "shape3d_macaque_skulls, 7, 0.7096975447, 105.0001754",
    "shape3d_carnivore_skulls, 29, 0.6049574991, 294.1784628",
    "shape3d_hand_poses, 22, 0.1294894877, 0.2836491177"
  })
  void mirrorImageAndSizeOfTheMean(String file, int landmarks, String mirrored, String size) {
    TextTable table = TextTable.measured(file);
    String shapes = "shapes-3d(" + landmarks + ")";
    double[] row = rows(shapes, table)[0];
    double[] image =
        IntStream.range(0, row.length).mapToDouble(i -> i % 3 == 0 ? -row[i] : row[i]).toArray();
    assertDigits(mirrored, Rows.distance(shapes, row, image));

    double[] mean = Results.mean(builtIn("size-and-shapes-3d(" + landmarks + ")"), table).mean();
    double[] centroid = new double[3];
    IntStream.range(0, mean.length).forEach(i -> centroid[i % 3] += mean[i] / landmarks);
    assertDigits(
        size,
        norm(
            IntStream.range(0, mean.length).mapToDouble(i -> mean[i] - centroid[i % 3]).toArray()));
  }

  @ParameterizedTest
  @CsvSource({
    "shape3d_macaque_skulls, 7, 0.003792182037, 0.003792180549, 0.078",
    "shape3d_hand_poses, 22, 0.05764677439, 0.05759742809, 1.955"
  })
  void exactPgaOfShapesInSpace(
      String file, int landmarks, String linearized, String exact, String angle) {
    Results pga =
        Results.exact(
            builtIn("shapes-3d(" + landmarks + ")"),
            TextTable.measured(file),
            3,
            Objective.RESIDUAL);
    assertDigits(linearized, pga.number("components", "Linearized residual"));
    assertDigits(exact, pga.number("components", "Residual"));
    assertDigits(angle, pga.number("components", "Angle (deg)"));
    assertThat(pga.column("components", "Converged")).containsOnly(true);
    assertThat(pga.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "spd(6), 4.09954490 1.19781999 19.01367293",
    "spd-log-euclidean(6), 4.33762666 1.42118963 20.95082201",
    "spd-bures-wasserstein(6), 22.19740540 6.27833626 64.85094561"
  })
  void meansOfCovariances(String expression, String expected) {
    Results mean = Results.mean(builtIn(expression), TextTable.measured(WATCH));
    double trace = Arrays.stream(mean.matrix("mean", "s(\\d)_\\1")[0]).sum();
    assertDigits(expected, mean.number("mean", "s1_1"), mean.number("mean", "s1_2"), trace);
  }

  @Test
  void correlationsOfTheWatch() {
    ManifoldDefinition definition = builtIn("correlations(6)");
    TextTable covariances = TextTable.measured(WATCH);
    double[][] rows = new double[covariances.rowCount()][definition.dimension()];
    for (int pair = 0; pair < definition.dimension(); pair++) {
      String name = definition.coordinates().get(pair);
      double[][] cells =
          covariances.numbers(
              Stream.of("s$1_$2", "s$1_$1", "s$2_$2")
                  .map(entry -> name.replaceAll("r(.)_(.)", entry))
                  .toList());
      for (int row = 0; row < rows.length; row++) {
        rows[row][pair] = cells[row][0] / Math.sqrt(cells[row][1] * cells[row][2]);
      }
    }
    TextTable table = Rows.table(definition, rows);
    assertFigures("correlations(6)", table, "4.596131019", "2.246141573", "3.398378293", null);
    assertDigits(
        "0.22710690 -0.31218134", Results.mean(definition, table).matrix("mean", "r1_[23]")[0]);

    RowSettings lenient =
        new RowSettings(List.of(), null, UnusableRows.FAIL, Double.POSITIVE_INFINITY);
    assertDigits(
        "1.00000000 0.22710690",
        Results.of(new KarcherMeanAnalysis(lenient, null), definition, covariances)
            .matrix("mean", "s1_[12]")[0]);
  }

  @Test
  void projectorOfTheMeanPlane() {
    double[] u =
        Results.mean(builtIn("grassmann(6, 2)"), TextTable.measured("grassmann_walking_planes"))
            .mean();
    assertDigits(
        "0.04746263 0.97470419 0.08819125 0.15792904 0.02585830 0.70585458",
        IntStream.range(0, 6)
            .mapToDouble(i -> u[2 * i] * u[2 * i] + u[2 * i + 1] * u[2 * i + 1])
            .toArray());
  }

  @Test
  void cameraPosesAsMatrices() {
    double[][] rows =
        TextTable.measured("se3_camera_trajectory")
            .numbers(List.of("tx", "ty", "tz", "qw", "qx", "qy", "qz"));
    Manifold product = builtIn("euclidean(3) * quaternions").manifold();
    ManifoldDefinition poses = builtIn("poses");
    TextTable table =
        Rows.table(
            poses,
            Arrays.stream(rows)
                .map(row -> poses.manifold().row(product.place(row).point(), row))
                .toArray(double[][]::new));
    assertFigures(
        "poses", table, null, "0.4288643982", "0.05158151221", "0.47778528 0.24332639 0.19653139");
    double[] mean = poses.manifold().place(Results.mean(poses, table).mean()).point();
    assertDigits(
        "1.25016843 0.61170247 1.54910737 -0.28249019 0.66346225 0.63482183 -0.27752187",
        product.row(mean, rows[0]));
  }

  @Test
  void transportOfDirections() {
    double[][] rows = rows("globe", TextTable.measured("sphere_azores_directions"));
    Transported way = Transported.of("globe", rows, 2);
    assertDigits("-0.5172644065 -0.4632480237 0.3995974988", way.end.tangent(way.vector));
  }

  @Test
  void transportOfShapes() {
    double[][] rows = rows("planar-shapes(12)", TextTable.measured("shape_plethodon_sites"));
    Transported way = Transported.of("planar-shapes(12)", rows, 39);
    assertDigits(
        "-0.000635022686",
        dot(way.vector, way.end.log(Rows.at("planar-shapes(12)", rows[38]).point())));
  }

  @Test
  void transportOfCovariances() {
    Transported way = Transported.of("spd(6)", rows("spd(6)", TextTable.measured(WATCH)), 79);
    double[] row = builtIn("spd(6)").manifold().vectorRow(way.end, way.vector);
    assertDigits(
        "60.89955994 0.18445628 3.53112490 5.19375546", row[0], row[1], row[20], norm(way.vector));
  }

  /** The Log from the first row to the second, carried to another. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Transported(TangentSpace end, double[] vector) {
    static Transported of(String expression, double[][] rows, int to) {
      TangentSpace start = Rows.at(expression, rows[0]);
      Geodesic way = start.geodesic(start.log(Rows.at(expression, rows[to]).point()));
      return new Transported(
          way.end(),
          way.transport(List.of(start.log(Rows.at(expression, rows[1]).point()))).get(0));
    }
  }

  private static void assertFigures(
      String expression,
      TextTable table,
      String second,
      String last,
      String variance,
      String shares) {
    double[][] rows = rows(expression, table);
    if (second != null) {
      assertDigits(second, Rows.distance(expression, rows[0], rows[1]));
    }
    assertDigits(last, Rows.distance(expression, rows[0], rows[rows.length - 1]));
    Results mean = Results.mean(builtIn(expression), table);
    assertDigits(variance, mean.number("mean", "Frechet variance"));
    assertThat(mean.warnings()).allMatch(warning -> warning.contains("moved"));
    if (shares != null) {
      assertDigits(
          shares,
          Results.linearized(builtIn(expression), table, shares.split(" ", -1).length)
              .numbers("components", "Share"));
    }
  }

  private static double[][] rows(String expression, TextTable table) {
    return table.numbers(CoordinateColumns.guess(builtIn(expression), table.columns()));
  }

  private static void assertDigits(String expected, double... actual) {
    List<BigDecimal> figures = Stream.of(expected.split(" ")).map(BigDecimal::new).toList();
    assertThat(actual).hasSameSizeAs(figures);
    for (int i = 0; i < actual.length; i++) {
      assertThat(actual[i])
          .isCloseTo(
              figures.get(i).doubleValue(), within(1.5 * figures.get(i).ulp().doubleValue()));
    }
  }
}
