package io.geodesica.analysis;

import static io.geodesica.Spaces.SPHERE;
import static io.geodesica.analysis.Toolkit.CIRCLE;
import static io.geodesica.analysis.Toolkit.ROWS;
import static io.geodesica.analysis.Toolkit.distanceFrom;
import static io.geodesica.analysis.Toolkit.names;
import static io.geodesica.analysis.Toolkit.row;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.TextTable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeodesicDistanceAnalysisTest {
  private static final Analysis BETWEEN =
      new GeodesicDistanceAnalysis(ROWS, names("a,b,c"), BasePoint.mean());

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, 1, PI * 179 / 180})
  void theLogLeadsFromTheFirstPointToTheSecond(double angle) {
    Results results =
        Results.of(BETWEEN, SPHERE, row("x,y,z,a,b,c", 1, 0, 0, cos(angle), sin(angle), 0));

    assertThat(results.matrix("distances", "Distance|Log .*")[0])
        .containsExactly(new double[] {angle, 0, angle, 0}, within(1e-8 * angle));
    assertThat(results.warnings()).isEmpty();
  }

  @Test
  void theLogLeadsFromTheBasePointToTheRow() {
    Results results = Results.of(distanceFrom(0, 0, 1), SPHERE, row("x,y,z", 1, 0, 0));

    assertThat(results.names("distances"))
        .containsExactly("Distance", "Log (x)", "Log (y)", "Log (z)", "Status");
    assertThat(results.matrix("distances", "Distance|Log .*")[0])
        .containsExactly(new double[] {PI / 2, PI / 2, 0, 0}, within(1e-9));
  }

  @Test
  void withoutATargetItMeasuresFromTheMean() {
    Analysis analysis = new GeodesicDistanceAnalysis(ROWS, List.of(), BasePoint.mean());
    Results results = Results.of(analysis, SPHERE, TextTable.of("x,y,z\n1,0,0\n0,1,0"));

    assertThat(results.numbers("distances", "Distance"))
        .containsExactly(new double[] {PI / 4, PI / 4}, within(1e-8));
  }

  @Test
  void antipodesHaveADistanceButNoOneLog() {
    Results results = Results.of(distanceFrom(0, 0, 1), SPHERE, row("x,y,z", 0, 0, -1));

    assertThat(results.number("distances", "Distance")).isCloseTo(PI, within(1e-8));
    assertThat(results.warnings()).singleElement().asString().contains("not unique", "row 1");
  }

  @Test
  void bothPointsAreChecked() {
    TextTable table = TextTable.of("x,y,z,a,b,c\n1,0,0,0,1,0\n1,0,0,0,3,0\n1,0,0,0,,0\n,0,0,0,1,0");
    Results results = Results.of(BETWEEN, SPHERE, table);

    assertThat(results.column("distances", "Status"))
        .containsExactly(
            "OK",
            "Off the manifold by 2, which is more than the tolerance",
            "No number in column 'b'",
            "No number in column 'x'");
    assertThat(results.warnings()).singleElement().asString().startsWith("Left out 3 of 4 rows");
  }

  @Test
  void theTargetIsCheckedBeforeTheRun() {
    assertThatThrownBy(() -> new GeodesicDistanceAnalysis(ROWS, names("a"), BasePoint.at(1)))
        .hasMessageContaining("one or the other");
    assertThatThrownBy(() -> BETWEEN.layouts(CIRCLE, row("x,y,a,b,c", 1, 0, 0, 1, 0).columns()))
        .hasMessageContaining("the second has 3");
  }
}
