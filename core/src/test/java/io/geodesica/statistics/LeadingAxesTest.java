package io.geodesica.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Host;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.LinearizedPga.Demand;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The leading axes of tables that are too large to decompose whole. Row k is a multiple of the k-th
 * vector of the cosine transform, so that is an axis and its eigenvalue is known.
 */
class LeadingAxesTest {
  private static final int ORDER = 640;
  private static final Work WORK = Work.of(Host.plain(2));

  @ParameterizedTest
  @CsvSource({"600, 900", "640, 640"})
  void areThoseOfTheWholeDecomposition(int rows, int dimension) {
    Spectrum axes = LinearizedPga.leading(logs(rows, dimension, k -> 1.0 / (k + 1)), 5, WORK);
    assertThat(axes.size()).isEqualTo(5);
    for (int k = 0; k < 5; k++) {
      assertThat(axes.values()[k]).isCloseTo(1.0 / (k + 1), within(1e-13));
      assertThat(Vectors.angleBetweenLines(axes.vectors()[k], cosine(k, dimension)))
          .isLessThan(1e-9);
    }
  }

  @Test
  void noCopyOfARepeatedEigenvalueIsMissed() {
    assertThat(values(k -> k < 9 ? 2 : 1.0 / k, 10))
        .containsExactly(new double[] {2, 2, 2, 2, 2, 2, 2, 2, 2, 1.0 / 9}, within(1e-12));
  }

  @Test
  void aNearlyFlatSpectrumIsToldApart() {
    assertThat(values(k -> 1 - 1e-5 * k, 3))
        .containsExactly(new double[] {1, 1 - 1e-5, 1 - 2e-5}, within(1e-12));
  }

  @Test
  void noAxisIsMadeUpBeyondTheRank() {
    assertThat(values(k -> Math.max(0, 3 - k), 5))
        .containsExactly(new double[] {3, 2, 1}, within(1e-12));
  }

  @Test
  void faintAxesKeepTheirDigitsBesideAStrongOne() {
    double[] values = values(k -> k == 0 ? 1 : 1e-14 / k, 3);
    assertThat(new double[] {values[0], 1e14 * values[1], 1e14 * values[2]})
        .containsExactly(new double[] {1, 1, 0.5}, within(1e-7));
  }

  @Test
  void aShareTakesAsManyAsItNeeds() {
    Logs logs = logs(ORDER, ORDER, k -> Math.pow(0.8, k));
    Demand demand = new Demand(ORDER, 0.98 * logs.variance(), 0);
    // 0.8^18 is the first power below 0.02.
    assertThat(demand.among(LinearizedPga.leading(logs, demand, WORK).values())).isEqualTo(18);
  }

  @Test
  void anyNumberOfThreadsGivesTheSameBits() {
    Logs logs = logs(ORDER, ORDER, k -> 1.0 / (k + 1));
    assertThat(LinearizedPga.leading(logs, 4, Work.of(Host.plain(3))).vectors())
        .isDeepEqualTo(LinearizedPga.leading(logs, 4, Work.of(Host.plain(1))).vectors());
  }

  private static double[] values(IntToDoubleFunction eigenvalue, int count) {
    return LinearizedPga.leading(logs(ORDER, ORDER, eigenvalue), count, WORK).values();
  }

  private static Logs logs(int rows, int dimension, IntToDoubleFunction eigenvalue) {
    Manifold space = ManifoldDefinition.builtIn("euclidean(" + dimension + ")").manifold();
    double[][] points = new double[rows][];
    Arrays.setAll(
        points,
        k -> Vectors.times(Math.sqrt(rows * eigenvalue.applyAsDouble(k)), cosine(k, dimension)));
    double[] weights = new double[rows];
    Arrays.fill(weights, 1.0 / rows);
    return Logs.at(
        new Sample(space, points, weights, points[0]), space.at(new double[dimension]), WORK);
  }

  private static double[] cosine(int k, int dimension) {
    return Vectors.normalized(
        IntStream.range(0, dimension)
            .mapToDouble(i -> Math.cos(Math.PI * k * (i + 0.5) / dimension))
            .toArray());
  }
}
