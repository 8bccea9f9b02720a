package io.geodesica.analysis;

import static io.geodesica.analysis.CovarianceEstimator.EMPIRICAL;
import static io.geodesica.analysis.CovarianceEstimator.LEDOIT_WOLF;
import static io.geodesica.analysis.CovarianceEstimator.OAS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Host;
import io.geodesica.TextTable;
import io.geodesica.numerics.Vectors;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CovarianceTest {
  private static final String TABLE = "covariances";

  /** S = diag(8, 1/2), so m = 17/4 and |S - m I|^2 = 225/8. */
  private static final String CROSS =
      "id,class,t,a,b\ns,k,1,4,0\ns,k,2,-4,0\ns,k,3,0,1\ns,k,4,0,-1";

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-100, 1e100})
  void shrinkageFollowsItsFormulaInAnyUnit(double unit) {
    TextTable frames =
        TextTable.of(
            "id,a,b",
            new double[][] {{1, 4 * unit, 0}, {1, -4 * unit, 0}, {1, 0, unit}, {1, 0, -unit}});
    Map<CovarianceEstimator, Double> expected =
        Map.of(EMPIRICAL, 0.0, LEDOIT_WOLF, 257.0 / 450, OAS, 136.5 / (5 * 28.125));

    expected.forEach(
        (estimator, s) -> {
          Results found = run(analysis(estimator, false), frames);
          assertThat(found.number(TABLE, "Shrinkage")).isCloseTo(s, within(1e-14));
          assertThat(Vectors.times(1 / (unit * unit), found.matrix(TABLE, "s._.")[0]))
              .containsExactly(new double[] {8 - 3.75 * s, 0, 0.5 + 3.75 * s}, within(1e-13));
        });
  }

  @Test
  void aLargeOffsetCostsNoDigits() {
    Results found =
        run(
            analysis(EMPIRICAL, false),
            TextTable.of(
                "id,a,b\n1,1000000000000001,0\n1,1000000000000002,1\n1,1000000000000002,0"));

    assertThat(found.matrix(TABLE, "s._.")[0])
        .containsExactly(new double[] {2 / 9.0, 1 / 9.0, 2 / 9.0}, within(1e-15));
  }

  @Test
  void correlationsAreFreeOfUnitsAndArePointsOfTheirManifold() {
    CovarianceAnalysis analysis = analysis(EMPIRICAL, true);
    Results found = run(analysis, TextTable.of("id,a,b\n1,1e9,1e-9\n1,2e9,3e-9\n1,3e9,2e-9"));

    assertThat(found.matrix(TABLE, "s._.")[0])
        .containsExactly(new double[] {1, 0.5, 1}, within(1e-15));
    assertThat(Results.mean(analysis.manifold(), found.asInput(TABLE, "s._.|Shrinkage")).mean())
        .containsExactly(new double[] {1, 0.5, 1}, within(1e-12));
  }

  @Test
  void keepsWhatIsConstantWithinSeriesThatNeedNotBeAdjacent() {
    Results found =
        run(analysis(OAS, false), TextTable.of(CROSS + "\nr,j,1,0,0\ns,k,5,0,0\nr,j,2,1,2"));

    assertThat(found.names(TABLE))
        .containsExactly("id", "class", "s1_1", "s1_2", "s2_2", "Frames", "Shrinkage", "Status");
    assertThat(found.column(TABLE, "class")).containsExactly("k", "j");
    assertThat(found.column(TABLE, "Frames")).containsExactly(5, 2);
  }

  @Test
  void faultyRowsAndSeriesAreTold() {
    TextTable frames =
        TextTable.of(
            CROSS
                + "\ns,k,5,,1\n,k,1,1,1\none,k,1,1,1\nflat,k,1,1,1\nflat,k,2,1,1\npair,k,1,0,0\npair,k,2,1,2");
    Results found = run(analysis(LEDOIT_WOLF, false), frames);

    assertThat(found.column(TABLE, "Status"))
        .containsExactly(
            "OK",
            "Fewer than 2 usable frames",
            "Every channel is constant",
            "Singular; use more frames");
    assertThat(found.column(TABLE, "s1_2")).containsExactly(0.0, null, null, 0.5);
    assertThat(String.join(" ", found.warnings()))
        .contains("Left out 2 of 11 rows", "row 5", "3 of 4 series", "series 'one'");
    assertThatThrownBy(
            () ->
                run(
                    new CovarianceAnalysis(
                        "id", List.of("a", "b"), OAS, false, Optional.empty(), UnusableRows.FAIL),
                    frames))
        .hasMessageContaining("row 5");
  }

  @Test
  void warnsWhereShrinkageSwampsAChannel() {
    assertThat(
            run(analysis(LEDOIT_WOLF, false), TextTable.of(CROSS.replace("4,0", "4000,0")))
                .warnings())
        .singleElement()
        .asString()
        .contains("'b'", "scales");
  }

  @Test
  void refusesWhatWouldMislead() {
    assertThatThrownBy(
            () -> run(analysis(OAS, false), TextTable.of(CROSS.replace("class", "s1_1"))))
        .hasMessageContaining("'s1_1'");
    assertThatThrownBy(
            () ->
                run(
                    new CovarianceAnalysis(
                        "id",
                        List.of("a"),
                        OAS,
                        false,
                        Optional.of(List.of("t")),
                        UnusableRows.FAIL),
                    TextTable.of(CROSS)))
        .hasMessageContaining("'t' varies within series 's'");
    assertThatThrownBy(() -> run(analysis(OAS, false), TextTable.of("id,a,b\n1,1,2\n2,3,4")))
        .hasMessageContaining("No series gives a matrix");
    assertThatThrownBy(
            () -> run(analysis(OAS, false), TextTable.of("id,a,b\n1,1e308,2\n1,-1e308,4")))
        .hasMessageContaining("too large");
  }

  private static CovarianceAnalysis analysis(CovarianceEstimator estimator, boolean correlation) {
    return new CovarianceAnalysis(
        "id", List.of("a", "b"), estimator, correlation, Optional.empty(), UnusableRows.LEAVE_OUT);
  }

  private static Results run(CovarianceAnalysis analysis, Table frames) {
    return new Results(analysis.run(frames, Host.plain(2)), frames);
  }
}
