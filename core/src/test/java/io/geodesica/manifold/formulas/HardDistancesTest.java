package io.geodesica.manifold.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Distances that plain shooting gets wrong, or does not find. */
class HardDistancesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  private final Random random = new Random(11);

  /** A distance may be below the case's figure, which is only some path's, if its way is real. */
  @ParameterizedTest
  @ValueSource(strings = {"egg-carton", "lanes", "peaks", "pendulum", "ridge", "two-clusters"})
  void farPairsHaveTheirShortestWays(String name) throws IOException {
    Manifold space = manifold("far/" + name + "/space.manifold");
    for (double[] pair : rows("far/" + name + "/pairs.csv")) {
      TangentSpace start = space.at(first(pair, 2));
      double[] log = start.log(second(pair, 2));

      assertThat(Vectors.norm(log)).isLessThan(1.001 * pair[4]);
      if (Vectors.norm(log) < 0.999 * pair[4]) {
        assertThat(start.exp(log)).containsExactly(second(pair, 2), within(1e-6));
      }
    }
  }

  @Test
  void aCheapLaneIsWorthTheDetour() throws IOException {
    double[] distances = distances("hard/cheap-lane/lane");

    assertThat(distances[0]).isLessThanOrEqualTo(4.90934);
    assertThat(distances[1]).isLessThanOrEqualTo(2.45467).isCloseTo(distances[2], within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"ridge-embedded, 1.63409", "ridge, 1.79278"})
  void aNarrowRidgeUnrolls(String name, double added) throws IOException {
    double[][] pairs = rows("hard/narrow-ridge/" + name + ".csv");
    double[] distances = distances("hard/narrow-ridge/" + name);
    for (int i = 0; i < pairs.length; i++) {
      int size = pairs[i].length / 2;
      double[] change = Vectors.minus(second(pairs[i], size), first(pairs[i], size));
      assertThat(distances[i]).isCloseTo(Math.hypot(change[0] + added, change[1]), within(1e-5));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.01, 0.001})
  void noStepJumpsAFeatureOfAnyShape(double width) {
    assertCrossed("exp(-(u/w)^2)", width, u -> Math.exp(-u * u));
    assertCrossed("1/(1 + (u/w)^8)", width, u -> 1 / (1 + Math.pow(u, 8)));
    // Beyond 710 widths, cosh overflows.
    assertCrossed("sech(u/w)", Math.max(width, 0.01), u -> 1 / Math.cosh(u));
    assertCrossed("tanh(u/w + 3) - tanh(u/w - 3)", width, u -> Math.tanh(u + 3) - Math.tanh(u - 3));
  }

  @ParameterizedTest
  @CsvSource({"m, true", "polar, false"})
  void logsBesideAChartsPoleFollowTheLawOfCosines(String name, boolean round) throws IOException {
    Manifold space = manifold("hard/log-near-chart-pole/" + name + ".manifold");
    for (double[] pair : rows("hard/log-near-chart-pole/in.csv")) {
      assertLawOfCosines(space, round, first(pair, 2), second(pair, 2));
    }
    for (int i = 0; i < 60; i++) {
      double[] near = {Math.pow(10, -random.nextDouble(1, 7)), random.nextDouble(-3, 3)};
      double[] other = {Math.pow(10, -(i % 4)) * random.nextDouble(0.1, 3), random.nextDouble(6)};
      assertLawOfCosines(space, round, near, other);
      assertLawOfCosines(space, round, other, near);
    }
  }

  @Test
  void logsAtThePoleHaveTheRowsOwnMoments() throws IOException {
    TangentSpace pole = manifold("hard/log-near-chart-pole/m.manifold").at(new double[] {1e-6, 0});
    double[][] rows = rows("hard/log-near-chart-pole/points.csv");
    double[][] moments = new double[2][2];
    for (double[] row : rows) {
      double[] log = pole.log(row);
      Vectors.addTo(moments[0], log[0] / rows.length, log);
      Vectors.addTo(moments[1], log[1] / rows.length, log);
    }

    assertThat(Spectrum.of(moments).values())
        .containsExactly(new double[] {0.334720, 0.044030}, within(2e-6));
  }

  @Test
  void theNearestCopyInASkewedMetricIsNotTheNearestInEachCoordinate() throws IOException {
    Manifold torus = manifold("hard/skewed-periods/skew-torus.manifold");
    Log log = torus.at(new double[2]).log(new double[] {0.3, 0.3}, Hint.NONE, Effort.FULL);

    assertThat(Vectors.norm(log.vector())).isCloseTo(Math.sqrt(0.1642), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"2, 0.99", "2, -0.9995", "3, 0.9", "4, 0.9"})
  void aFlatTorusHasTheLeastDistanceOfAllCopies(int size, double skew) {
    StringBuilder text =
        new StringBuilder("coordinates: " + "a, b, c, d".substring(0, 3 * size - 2));
    for (int i = 0; i < size; i++) {
      String[] row = new String[size];
      Arrays.fill(row, String.valueOf(skew));
      row[i] = "1";
      text.append("\nmetric: ").append(String.join(", ", row));
      text.append("\nperiod: ").append((char) ('a' + i)).append(" = 1");
    }
    Manifold torus = ManifoldDefinition.parse(text.toString()).manifold();
    for (int pair = 0; pair < 15; pair++) {
      double[] goal = random.doubles(size).toArray();
      double least = Double.POSITIVE_INFINITY;
      for (int code = 0; code < Math.pow(5, size); code++) {
        double[] copy = goal.clone();
        for (int i = 0, rest = code; i < size; i++, rest /= 5) {
          copy[i] += rest % 5 - 2;
        }
        double sum = Arrays.stream(copy).sum();
        least = Math.min(least, (1 - skew) * Vectors.dot(copy, copy) + skew * sum * sum);
      }
      assertThat(distance(torus, new double[size], goal)).isCloseTo(Math.sqrt(least), within(1e-8));
    }
  }

  @Test
  void farPointsOfTheHalfPlaneAreJoined() throws IOException {
    Manifold plane = manifold("hard/half-plane-far-points/m.manifold");
    double[][] pairs = rows("hard/half-plane-far-points/in.csv");

    assertThat(
            Arrays.stream(pairs)
                .mapToDouble(p -> distance(plane, first(p, 2), second(p, 2)))
                .toArray())
        .containsExactly(new double[] {23.0258509, 36.8413615}, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void soAreThoseOfAHalfSpaceInAnyDimension(int size) {
    StringBuilder text =
        new StringBuilder("coordinates: " + "h, a, b, c".substring(0, 3 * size - 2));
    for (int i = 0; i < size; i++) {
      text.append("\nmetric: " + "0, ".repeat(i) + "1/h^2" + ", 0".repeat(size - i - 1));
    }
    Manifold space = ManifoldDefinition.parse(text + "\ndomain: h > 0").manifold();
    for (int pair = 0; pair < 12; pair++) {
      double[] a = Vectors.times(Math.pow(10, pair % 4), random.doubles(size, -1, 1).toArray());
      double[] b = random.doubles(size, -1, 1).toArray();
      a[0] = Math.pow(10, random.nextDouble(-4, 4));
      b[0] = Math.pow(10, random.nextDouble(-4, 4));
      double expected = 2 * FastMath.asinh(Vectors.distance(a, b) / (2 * Math.sqrt(a[0] * b[0])));

      assertThat(distance(space, a, b)).isCloseTo(expected, withinPercentage(1e-6));
    }
  }

  @Test
  void aPathBalancedOnAHilltopComesDownItsSide() {
    Manifold hill =
        ManifoldDefinition.parse(
                "coordinates: a, b, c, d, z\nequation: z = 3*exp(-a^2 - b^2 - c^2 - d^2)")
            .manifold();
    Manifold section =
        ManifoldDefinition.parse("coordinates: a, b, z\nequation: z = 3*exp(-a^2 - b^2)")
            .manifold();
    double z = 3 * Math.exp(-9);
    double round = distance(section, new double[] {-3, 0, z}, new double[] {3, 0, z});

    // Over the top is longer than two straight lines to it and back.
    assertThat(round).isBetween(6.0, 2 * Math.hypot(3, 3 - z));
    assertThat(distance(hill, new double[] {-3, 0, 0, 0, z}, new double[] {3, 0, 0, 0, z}))
        .isCloseTo(round, within(1e-8));
  }

  /** The short way is barred by the slit, and the geodesic round the back is no distance. */
  @Test
  void aLongerGeodesicDoesNotStandInForAWayAlongAnEdge() {
    Manifold slit =
        ManifoldDefinition.parse(
                "coordinates: x, y, z\nequation: x^2 + y^2 = 1\ndomain: (x - 1)^2 + y^2 + z^2 > 0.09")
            .manifold();
    double[] from = {Math.cos(1), Math.sin(1), 0.05};
    double[] to = {Math.cos(1), -Math.sin(1), 0.05};

    assertThatThrownBy(() -> distance(slit, from, to))
        .isInstanceOf(GeometryException.class)
        .hasMessageContaining("leaves the domain");
  }

  @Test
  void resultsDoNotDependOnWhichRowsCameFirst() throws IOException {
    List<double[]> pairs = List.of(rows("far/peaks/pairs.csv")).subList(0, 20);
    Manifold one = manifold("far/peaks/space.manifold");
    Manifold other = manifold("far/peaks/space.manifold");
    double[] backwards = new double[pairs.size()];
    IntStream.range(0, pairs.size())
        .map(i -> pairs.size() - 1 - i)
        .parallel()
        .forEach(
            i -> backwards[i] = distance(other, first(pairs.get(i), 2), second(pairs.get(i), 2)));

    assertThat(pairs.stream().mapToDouble(p -> distance(one, first(p, 2), second(p, 2))).toArray())
        .containsExactly(backwards);
  }

  /** The goal passes behind a hill, so that the way round its other side becomes the shorter. */
  @Test
  void aHintDoesNotOutliveItsLead() {
    Manifold hill =
        ManifoldDefinition.parse(
                "coordinates: u, v\nembedding: u\nembedding: v\nembedding: 2*exp(-u^2 - v^2)")
            .manifold();
    double[] row = {-3, 0};
    Hint hint = Hint.NONE;
    double[] distances = new double[41];
    for (int i = 0; i < distances.length; i++) {
      Log log = hill.at(new double[] {3, 0.01 * (i - 20)}).log(row, hint, Effort.FULL);
      hint = log.hint();
      distances[i] = Vectors.norm(log.vector());
    }

    for (int i = 0; i < 20; i++) {
      assertThat(distances[40 - i]).isCloseTo(distances[i], within(1e-8));
    }
  }

  /** Exp and Log across the profile f(u / w) both see its whole arc length. */
  private static void assertCrossed(String profile, double width, DoubleUnaryOperator f) {
    double arc = 0;
    for (int i = 0, parts = 400_000; i < parts; i++) {
      double from = Math.sinh(20.0 * i / parts - 10);
      double to = Math.sinh(20.0 * (i + 1) / parts - 10);
      double run = width * (to - from);
      arc += Math.hypot(run, f.applyAsDouble(to) - f.applyAsDouble(from)) - run;
    }
    String text = "coordinates: u, v\nembedding: u\nembedding: v\nembedding: ";
    Manifold sheet = ManifoldDefinition.parse(text + profile.replace("w", "" + width)).manifold();
    TangentSpace start = sheet.at(new double[] {-4, 0});
    double[] end = {5, 2};

    assertThat(start.exp(new double[] {9 + arc, 2})).as(profile).containsExactly(end, within(1e-6));
    assertThat(start.log(end)).as(profile).containsExactly(new double[] {9 + arc, 2}, within(1e-6));
  }

  private static void assertLawOfCosines(Manifold space, boolean round, double[] a, double[] b) {
    double[] log = space.at(a).log(b);
    double turn = b[1] - a[1];
    // The goal along the start's meridian and across it, which give the Log's direction.
    double along =
        round
            ? Math.sin(b[0]) * Math.cos(turn) * Math.cos(a[0]) - Math.cos(b[0]) * Math.sin(a[0])
            : b[0] * Math.cos(turn) - a[0];
    double across = (round ? Math.sin(b[0]) : b[0]) * Math.sin(turn);
    double cosine =
        Math.cos(a[0]) * Math.cos(b[0]) + Math.sin(a[0]) * Math.sin(b[0]) * Math.cos(turn);
    double sine = Math.hypot(along, across);
    double length = round ? Math.atan2(sine, cosine) : sine;

    assertThat(log)
        .as("from %s to %s", Arrays.toString(a), Arrays.toString(b))
        .containsExactly(
            Vectors.times(length / sine, new double[] {along, across}), within(1e-7 * length));
  }

  private static double[] distances(String name) throws IOException {
    Manifold space = manifold(name + ".manifold");
    int size = space.coordinates().size();
    return Arrays.stream(rows(name + ".csv"))
        .mapToDouble(pair -> distance(space, first(pair, size), second(pair, size)))
        .toArray();
  }

  private static double distance(Manifold space, double[] from, double[] to) {
    return Vectors.norm(space.at(space.place(from).point()).log(space.place(to).point()));
  }

  private static double[] first(double[] pair, int size) {
    return Arrays.copyOf(pair, size);
  }

  private static double[] second(double[] pair, int size) {
    return Arrays.copyOfRange(pair, size, 2 * size);
  }

  private static Manifold manifold(String file) throws IOException {
    return ManifoldDefinition.parse(Files.readString(CASES.resolve(file))).manifold();
  }

  private static double[][] rows(String file) throws IOException {
    return TextTable.of(Files.readString(CASES.resolve(file))).numbers();
  }
}
