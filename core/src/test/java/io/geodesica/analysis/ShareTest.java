package io.geodesica.analysis;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.TextTable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShareTest {
  /** The variances along the axes are as 16 to 4 to 1. */
  private static final TextTable CROSS =
      TextTable.of("a,b,c\n4,0,0\n-4,0,0\n0,2,0\n0,-2,0\n0,0,1\n0,0,-1");

  @ParameterizedTest
  @CsvSource({"0.1, 1", "0.7619047619047619, 1", "0.77, 2", "0.96, 3", "1, 3"})
  void bothKindsFindTheFewestComponentsThatExplainTheShare(double share, int count) {
    for (Analysis analysis : bothKinds(Integer.MAX_VALUE, share)) {
      Results found = Results.of(analysis, builtIn("euclidean(3)"), CROSS);

      assertThat(found.numbers("components", "Share"))
          .containsExactly(
              Arrays.copyOf(new double[] {16 / 21.0, 4 / 21.0, 1 / 21.0}, count), within(1e-9));
      assertThat(found.matrix("scores", "PG.")[0]).hasSize(count);
      assertThat(found.model().spec().scores()).isEqualTo(count);
      assertThat(found.warnings()).isEmpty();
    }
  }

  @Test
  void aShareThatIsNotReachedIsTold() {
    for (Analysis analysis : bothKinds(1, 0.9)) {
      assertThat(Results.of(analysis, builtIn("euclidean(3)"), CROSS).warnings())
          .singleElement()
          .asString()
          .contains("0.238", "more components");
    }
    assertThatThrownBy(() -> bothKinds(1, 95)).hasMessageContaining("such as 0.95");
  }

  /** On the equator's geodesic, the rows at 60 degrees leave nothing and those at 30 all. */
  @Test
  void onASphereTheShareIsTheFallInTheResidual() {
    Results found =
        Results.exact(
            builtIn("globe"),
            TextTable.of("lat,lon\n0,60\n0,-60\n30,0\n-30,0"),
            2,
            Objective.RESIDUAL);

    assertThat(found.numbers("components", "Share"))
        .containsExactly(new double[] {0.8, 0.2}, within(1e-9));
  }

  private static List<Analysis> bothKinds(int most, double share) {
    PgaSettings settings =
        new PgaSettings(RowSettings.DEFAULT, most, BasePoint.mean(), OptionalDouble.of(share));
    return List.of(
        new LinearizedPgaAnalysis(settings), new ExactPgaAnalysis(settings, Objective.RESIDUAL));
  }
}
