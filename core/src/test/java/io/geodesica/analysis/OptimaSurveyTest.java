package io.geodesica.analysis;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.normalized;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each search on seeded wide data, against {@link BruteForce}. With {@code -Doptima.sets=100} this
 * gives the miss rates in the manual.
 */
class OptimaSurveyTest {
  private static final int SETS = Integer.getInteger("optima.sets", 3);
  private static final ManifoldDefinition DISC =
      ManifoldDefinition.parse(
          """
          coordinates: x, y
          metric: 4/(1 - x^2 - y^2)^2, 0
          metric: 0, 4/(1 - x^2 - y^2)^2
          domain: x^2 + y^2 < 1
          """);

  private record Trial(double found, double least, List<String> warnings) {}

  private final Random random = new Random();
  private String name;

  @BeforeEach
  void name(TestInfo test) {
    name = test.getTestMethod().orElseThrow().getName() + " " + test.getDisplayName();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 20})
  void meanOfAngles(int angles) {
    survey(
        () -> {
          double[][] rows = rows(() -> random.doubles(angles).map(u -> rotamer()).toArray());
          double least = 0;
          for (int i = 0; i < angles; i++) {
            int column = i;
            ToDoubleFunction<double[]> variance =
                at -> mean(rows, row -> square(arc(row[column] - at[0])));
            least += BruteForce.minimum(variance, () -> angles(1), 1000, 20);
          }
          Results mean = Results.mean(builtIn("torus(" + angles + ")"), table(rows));
          return new Trial(mean.number("mean", "Frechet variance"), least, mean.warnings());
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void medianOfAngles(int angles) {
    survey(
        () -> {
          double[][] rows = rows(() -> random.doubles(angles).map(u -> rotamer()).toArray());
          ToDoubleFunction<double[]> distance =
              at ->
                  mean(
                      rows,
                      row ->
                          Vectors.norm(
                              Arrays.stream(Vectors.minus(row, at))
                                  .map(OptimaSurveyTest::arc)
                                  .toArray()));
          Results median =
              Results.of(
                  new KarcherMeanAnalysis(RowSettings.DEFAULT, null, true),
                  builtIn("torus(" + angles + ")"),
                  table(rows));
          return new Trial(
              distance.applyAsDouble(median.mean()),
              BruteForce.minimum(distance, () -> angles(angles), 4000, 30),
              median.warnings());
        });
  }

  @ParameterizedTest
  @CsvSource({"sphere(2), 3, 1", "quaternions, 4, 2"})
  void meanOfScatteredRows(String space, int columns, int radius) {
    survey(
        () -> {
          double[][] rows =
              rows(
                  () -> normalized(Vectors.plus(gaussian(columns), 0.5, Vectors.axis(columns, 0))));
          ToDoubleFunction<double[]> variance =
              at -> {
                double[] unit = normalized(at);
                return mean(
                    rows,
                    row ->
                        square(
                            radius
                                * acos(radius == 1 ? dot(row, unit) : Math.abs(dot(row, unit)))));
              };
          Results mean = Results.mean(builtIn(space), table(rows));
          return new Trial(
              mean.number("mean", "Frechet variance"),
              BruteForce.minimum(variance, () -> normalized(gaussian(columns)), 4000, 30),
              mean.warnings());
        });
  }

  /** A row at distance d and angle a from the subspace lies asinh(sinh d sin a) from it. */
  @ParameterizedTest
  @CsvSource({
    "hyperbolic(2), 2, 1, 12",
    "hyperbolic(3), 3, 1, 8",
    "hyperbolic(4), 4, 2, 5",
    "formula, 2, 1, 5"
  })
  void directionInHyperbolicSpace(String space, int dimension, int components, double radius) {
    survey(
        () -> {
          double[][] rows = rows(() -> inBall(dimension, radius));
          Results pga =
              about(
                  space.equals("formula") ? DISC : builtIn(space),
                  rows,
                  components,
                  new double[dimension]);
          double[][] earlier = earlier(pga, components);
          double[][] sinhs =
              Stream.of(rows)
                  .map(
                      row ->
                          Vectors.rejection(Vectors.times(2 / (1 - dot(row, row)), row), earlier))
                  .toArray(double[][]::new);
          ToDoubleFunction<double[]> residual =
              at -> {
                double[] unit = normalized(Vectors.rejection(at, earlier));
                return mean(
                    sinhs,
                    row -> square(asinh(Vectors.norm(Vectors.plus(row, -dot(row, unit), unit)))));
              };
          double least =
              Math.min(
                  BruteForce.minimum(residual, () -> normalized(gaussian(dimension)), 4000, 20),
                  Stream.of(sinhs)
                      .mapToDouble(row -> BruteForce.minimum(residual, () -> normalized(row), 1, 1))
                      .min()
                      .orElseThrow());
          return new Trial(
              pga.numbers("components", "Residual")[components - 1], least, pga.warnings());
        });
  }

  /** The cosine of a row's distance from a great sphere is the length of its part in that span. */
  @ParameterizedTest
  @CsvSource({"2, 1", "5, 2", "20, 1"})
  void directionOnASphere(int dimension, int components) {
    survey(
        () -> {
          double[] pole = Vectors.axis(dimension + 1, 0);
          double[][] rows = rows(() -> normalized(Vectors.plus(gaussian(dimension + 1), 1, pole)));
          Results pga = about(builtIn("sphere(" + dimension + ")"), rows, components, pole);
          double[][] span =
              Stream.concat(Stream.<double[]>of(pole), Stream.of(earlier(pga, components)))
                  .toArray(double[][]::new);
          double[][] parts =
              Stream.of(rows).map(row -> Vectors.rejection(row, span)).toArray(double[][]::new);
          ToDoubleFunction<double[]> residual =
              at -> {
                double[] unit = normalized(Vectors.rejection(at, span));
                return mean(
                    parts,
                    row -> square(acos(Math.sqrt(1 - dot(row, row) + square(dot(row, unit))))));
              };
          return new Trial(
              pga.numbers("components", "Residual")[components - 1],
              BruteForce.minimum(residual, () -> normalized(gaussian(dimension + 1)), 200, 20),
              pga.warnings());
        });
  }

  /** A row's score on a geodesic is atanh(tanh d cos a). */
  @Test
  void varianceInTheHyperbolicPlane() {
    survey(
        () -> {
          double[][] rows = rows(() -> inBall(2, 5));
          ToDoubleFunction<double[]> loss =
              at -> {
                double[] unit = {Math.cos(at[0]), Math.sin(at[0])};
                return -mean(
                    rows, row -> square(FastMath.atanh(2 * dot(row, unit) / (1 + dot(row, row)))));
              };
          PgaSettings settings = new PgaSettings(RowSettings.DEFAULT, 1, BasePoint.at(0, 0));
          Results pga =
              Results.of(
                  new ExactPgaAnalysis(settings, Objective.VARIANCE),
                  builtIn("hyperbolic(2)"),
                  table(rows));
          return new Trial(
              -pga.number("components", "Variance"),
              BruteForce.minimum(loss, () -> angles(1), 4000, 20),
              pga.warnings());
        });
  }

  @Test
  void freeGreatCircle() {
    survey(
        () -> {
          double[][] rows =
              rows(() -> normalized(Vectors.plus(gaussian(3), 1, Vectors.axis(3, 0))));
          ToDoubleFunction<double[]> residual =
              at -> {
                double[] normal = normalized(at);
                return mean(rows, row -> square(Math.PI / 2 - acos(dot(row, normal))));
              };
          return free(
              "sphere(2)",
              rows,
              BruteForce.minimum(residual, () -> normalized(gaussian(3)), 2000, 20));
        });
  }

  /** A line of the hyperboloid model has a normal n, and a row x lies asinh |<x, n>| from it. */
  @Test
  void freeHyperbolicLine() {
    survey(
        () -> {
          double[][] rows = rows(() -> inBall(2, 4));
          ToDoubleFunction<double[]> residual =
              at -> {
                double[] normal =
                    Vectors.times(
                        Math.cosh(at[1]), new double[] {Math.cos(at[0]), Math.sin(at[0])});
                double height = Math.sinh(at[1]);
                return mean(
                    rows,
                    row ->
                        square(
                            asinh(
                                Math.abs(2 * dot(row, normal) - (1 + dot(row, row)) * height)
                                    / (1 - dot(row, row)))));
              };
          Supplier<double[]> line = () -> new double[] {angles(1)[0], random.nextDouble(2)};
          return free("hyperbolic(2)", rows, BruteForce.minimum(residual, line, 10_000, 30));
        });
  }

  @Test
  void regressionOfAWindingAngle() {
    survey(
        () -> {
          double speed = random.nextDouble(-60, 60);
          double noise = random.nextDouble(1);
          double[][] rows =
              timed(t -> new double[] {arc(1 + speed * t[0] + noise * random.nextGaussian())});
          ToDoubleFunction<double[]> residual =
              at -> mean(rows, row -> square(arc(row[1] - at[0] - at[1] * (row[0] - 0.5))));
          Supplier<double[]> near =
              () -> new double[] {angles(1)[0], speed + random.nextDouble(-3, 3)};
          return regression("torus(1)", rows, BruteForce.minimum(residual, near, 1000, 20));
        });
  }

  @Test
  void regressionRoundASphere() {
    survey(
        () -> {
          double speed = random.nextDouble(-60, 60);
          double noise = random.nextDouble(0.5);
          double[] truth = {1, 0, 0, 0, 0.6, 0.8, speed};
          double[][] rows =
              timed(t -> normalized(Vectors.plus(onGreatCircle(truth, t[0]), noise, gaussian(3))));
          ToDoubleFunction<double[]> residual =
              at ->
                  mean(
                      rows,
                      row ->
                          square(
                              acos(dot(onGreatCircle(at, row[0]), Arrays.copyOfRange(row, 1, 4)))));
          return regression("sphere(2)", rows, BruteForce.minimum(residual, truth::clone, 1, 1));
        });
  }

  private void survey(Supplier<Trial> trials) {
    List<String> misses = new ArrayList<>();
    int unconverged = 0;
    for (int seed = 0; seed < SETS; seed++) {
      random.setSeed(1_000_003L * seed);
      Trial trial = trials.get();
      boolean stopped = trial.warnings.stream().anyMatch(text -> text.contains("converge"));
      unconverged += stopped ? 1 : 0;
      if (trial.found > trial.least + 1e-6 * Math.abs(trial.least)) {
        misses.add(
            "seed %d by %.2g%% %s"
                .formatted(seed, 100 * (trial.found / trial.least - 1), trial.warnings));
      }
    }
    assertThat(misses).as("%s: misses in %d sets", name, SETS).isEmpty();
    assertThat(unconverged).as("%s: not converged in %d sets", name, SETS).isZero();
  }

  private static Results about(
      ManifoldDefinition space, double[][] rows, int components, double[] base) {
    PgaSettings settings = new PgaSettings(RowSettings.DEFAULT, components, BasePoint.at(base));
    return Results.of(new ExactPgaAnalysis(settings, Objective.RESIDUAL), space, table(rows));
  }

  private static double[][] earlier(Results pga, int components) {
    return Stream.of(pga.directions())
        .limit(components - 1)
        .map(Vectors::normalized)
        .toArray(double[][]::new);
  }

  private static Trial free(String space, double[][] rows, double least) {
    Analysis analysis = new ExactPgaAnalysis(Results.settings(1), Objective.RESIDUAL, true);
    Results pga = Results.of(analysis, builtIn(space), table(rows));
    return new Trial(pga.number("components", "Residual"), least, pga.warnings());
  }

  private static Trial regression(String space, double[][] rows, double least) {
    Analysis analysis = new GeodesicRegressionAnalysis(RowSettings.DEFAULT, "c0", Optional.empty());
    Results fit = Results.of(analysis, builtIn(space), table(rows));
    return new Trial(fit.number("fit", "Residual"), least, fit.warnings());
  }

  /** The circle through a point, along a heading, at a speed: seven numbers in all. */
  private static double[] onGreatCircle(double[] circle, double time) {
    double[] point = normalized(Arrays.copyOf(circle, 3));
    double[] heading =
        normalized(Vectors.rejection(Arrays.copyOfRange(circle, 3, 6), new double[][] {point}));
    double angle = circle[6] * (time - 0.5);
    return Vectors.plus(Vectors.times(Math.cos(angle), point), Math.sin(angle), heading);
  }

  /** 8 to 60 rows. */
  private double[][] rows(Supplier<double[]> row) {
    return Stream.generate(row).limit(random.nextInt(8, 61)).toArray(double[][]::new);
  }

  /** 60 to 200 rows that begin with a time from 0 to 1. */
  private double[][] timed(UnaryOperator<double[]> point) {
    return Stream.generate(() -> random.doubles(1).toArray())
        .limit(random.nextInt(60, 201))
        .map(time -> Vectors.joined(time, point.apply(time)))
        .toArray(double[][]::new);
  }

  private double rotamer() {
    return 2 * Math.PI / 3 * (random.nextInt(3) - 1) + 0.3 * random.nextGaussian();
  }

  private double[] inBall(int dimension, double radius) {
    return Vectors.times(
        Math.tanh(random.nextDouble(radius / 4, radius) / 2), normalized(gaussian(dimension)));
  }

  private double[] angles(int count) {
    return random.doubles(count, -Math.PI, Math.PI).toArray();
  }

  private double[] gaussian(int size) {
    return IntStream.range(0, size).mapToDouble(i -> random.nextGaussian()).toArray();
  }

  private static TextTable table(double[][] rows) {
    return TextTable.of(
        IntStream.range(0, rows[0].length).mapToObj(i -> "c" + i).collect(joining(",")), rows);
  }

  private static double mean(double[][] rows, ToDoubleFunction<double[]> term) {
    double sum = 0;
    for (double[] row : rows) {
      sum += term.applyAsDouble(row);
    }
    return sum / rows.length;
  }

  private static double arc(double angle) {
    return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
  }

  private static double acos(double cosine) {
    return FastMath.acos(Math.max(-1, Math.min(1, cosine)));
  }

  private static double asinh(double x) {
    return Math.log(x + Math.sqrt(x * x + 1));
  }

  private static double square(double x) {
    return x * x;
  }
}
