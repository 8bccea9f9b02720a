package io.geodesica.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Decomposes matrices that were put together from known eigenvalues. */
class SpectrumTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 8, 17, 66})
  void findsDistinctRepeatedAndGradedEigenvalues(int order) {
    for (int trial = 0; trial < 400 / order; trial++) {
      check(order, i -> random.nextGaussian());
      check(order, i -> random.nextInt(3) - 1);
      check(order, i -> Math.pow(10, -random.nextInt(20)));
      check(order, i -> 1 + Math.pow(10, -random.nextInt(17)) * random.nextGaussian());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-280, 1e280})
  void noScaleOverflows(double scale) {
    check(3, i -> scale * (i - 0.7));
    check(9, i -> scale * (i - 0.7));
  }

  @Test
  void theSecondDifferenceHasItsKnownEigenvalues() {
    int order = 200;
    double[][] matrix = new double[order][order];
    for (int i = 0; i < order; i++) {
      matrix[i][Math.max(0, i - 1)] = -1;
      matrix[i][i] = 2;
    }
    double[] values = Spectrum.of(matrix).values();
    for (int k = 0; k < order; k++) {
      assertThat(values[k])
          .isCloseTo(2 + 2 * Math.cos((k + 1) * Math.PI / (order + 1)), within(2e-14));
    }
  }

  @Test
  void choleskySolvesAndKnowsWhatIsNotPositive() {
    double[] values = IntStream.range(0, 37).mapToDouble(i -> i + 1).toArray();
    double[][] matrix = composed(values);
    double[] solution = random.doubles(values.length).toArray();
    assertThat(Cholesky.of(matrix, 0).orElseThrow().solve(Vectors.dots(matrix, solution)))
        .containsExactly(solution, within(1e-13));
    assertThat(Cholesky.of(matrix, -0.999)).isPresent();
    assertThat(Cholesky.of(matrix, -1.001)).isEmpty();
  }

  @Test
  void aCancelEndsADecompositionThatHasBegun() {
    double[][] matrix = composed(random.doubles(60).toArray());
    AtomicInteger asked = new AtomicInteger();
    Work work =
        Work.of(new BusyHost(new ArrayList<>(), () -> asked.incrementAndGet() > matrix.length));
    assertThatThrownBy(() -> Spectrum.of(matrix, work)).isInstanceOf(CancellationException.class);
  }

  private void check(int order, IntToDoubleFunction eigenvalue) {
    double[] values = IntStream.range(0, order).mapToDouble(eigenvalue).sorted().toArray();
    double[][] matrix = composed(values);
    double rounding = 4e-15 * Math.sqrt(order);
    double size = Math.max(-values[0], values[order - 1]);
    Spectrum found = Spectrum.of(matrix);
    for (int k = 0; k < order; k++) {
      double value = values[order - 1 - k];
      double[] vector = found.vectors()[k];
      assertThat(found.values()[k]).isCloseTo(value, within(rounding * size));
      assertThat(Vectors.dots(matrix, vector))
          .containsExactly(Vectors.times(value, vector), within(rounding * size));
      assertThat(Vectors.dots(found.vectors(), vector))
          .containsExactly(Vectors.axis(order, k), within(rounding));
    }
  }

  private double[][] composed(double[] values) {
    int order = values.length;
    double[][] axes = new double[order][];
    double[][] matrix = new double[order][order];
    for (int k = 0; k < order; k++) {
      double[][] earlier = Arrays.copyOf(axes, k);
      double[] any = random.doubles(order, -1, 1).toArray();
      axes[k] = Vectors.normalized(Vectors.rejection(Vectors.rejection(any, earlier), earlier));
      for (int i = 0; i < order; i++) {
        Vectors.addTo(matrix[i], values[k] * axes[k][i], axes[k]);
      }
    }
    return matrix;
  }
}
