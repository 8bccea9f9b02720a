package io.geodesica.analysis;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Spaces;
import io.geodesica.TextTable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairwiseDistanceTest {
  private static final Analysis ALL_PAIRS = new PairwiseDistanceAnalysis(RowSettings.DEFAULT);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 6})
  void everyPairOnAGreatCircleIsItsAngleApart(int size) {
    double[] angles = IntStream.range(0, size).mapToDouble(i -> i * i / 10.0).toArray();
    double[][] rows =
        Arrays.stream(angles)
            .mapToObj(a -> new double[] {Math.cos(a), Math.sin(a), 0})
            .toArray(double[][]::new);
    Results found = Results.of(ALL_PAIRS, Spaces.SPHERE, TextTable.of("x,y,z", rows));

    assertThat(found.names("distances")).hasSize(size + 1);
    double[][] matrix = found.matrix("distances", "row \\d");
    for (int i = 0; i < size; i++) {
      double own = angles[i];
      assertThat(matrix[i])
          .containsExactly(
              Arrays.stream(angles).map(a -> Math.abs(a - own)).toArray(), within(1e-8));
    }
  }

  @Test
  void anUnusableRowKeepsItsPlace() {
    Results found = Results.of(ALL_PAIRS, builtIn("euclidean(1)"), TextTable.of("a\n1\nNA\n4"));

    assertThat(found.column("distances", "row 3")).containsExactly(3.0, null, 0.0);
    assertThat(found.column("distances", "row 2")).containsOnlyNulls();
    assertThat(found.column("distances", "Status"))
        .containsExactly("OK", "No number in column 'a'", "OK");
  }

  @Test
  void tooManyRowsAreRefused() {
    assertThatThrownBy(
            () ->
                Results.of(
                    ALL_PAIRS, builtIn("euclidean(1)"), TextTable.of("a" + "\n1".repeat(5001))))
        .hasMessageContaining("at most 5000");
  }
}
