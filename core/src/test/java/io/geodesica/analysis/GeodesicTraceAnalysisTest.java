package io.geodesica.analysis;

import static io.geodesica.Spaces.SPHERE;
import static io.geodesica.analysis.Toolkit.DISC;
import static io.geodesica.analysis.Toolkit.ROWS;
import static io.geodesica.analysis.Toolkit.names;
import static io.geodesica.analysis.Toolkit.row;
import static io.geodesica.analysis.Toolkit.trace;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Spaces;
import io.geodesica.TextTable;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class GeodesicTraceAnalysisTest {
  @Test
  void followsAGreatCircleWithItsField() {
    Analysis analysis =
        new GeodesicTraceAnalysis(ROWS, names("a,b,c"), 10, 4, names("d,e,f"), names("d,b,f"));
    Results results =
        Results.of(analysis, SPHERE, row("x,y,z,a,b,c,d,e,f", 0, 0, 1, 0, 2, 0, 1, 0, 0));
    double[][] rows = results.matrix("trace", "t|[xyz]|Jacobi .*");

    assertThat(rows).hasNumberOfRows(11);
    for (int step = 0; step <= 10; step++) {
      double t = 0.4 * step;
      double s = sin(2 * t);
      double c = cos(2 * t);
      double across = c + s / 2;
      assertThat(rows[step])
          .containsExactly(
              new double[] {t, 0, s, c, across, 2 * t * c, -2 * t * s, Math.hypot(across, 2 * t)},
              within(1e-9));
    }
    assertThat(results.warnings()).isEmpty();
  }

  @Test
  void hasNoFieldUnlessAskedAndMayStandStill() {
    Results results =
        Results.of(trace("a,b,c", 2, 1, ""), SPHERE, row("x,y,z,a,b,c", 0, 0, 1, 0, 0, 0));

    assertThat(results.names("trace"))
        .containsExactly("Row", "Input row ID", "t", "x", "y", "z", "Status");
    assertThat(results.cells("trace").get(2)).containsExactly(1, "row 1", 1.0, 0.0, 0.0, 1.0, "OK");
  }

  @Test
  void anglesStayInTheRangeOfTheInput() {
    Results results =
        Results.of(trace("a,b", 1, 1, ""), Spaces.TORUS_BY_METRIC, row("u,v,a,b", 3, 0, 1, 0));

    assertThat(results.numbers("trace", "u"))
        .containsExactly(new double[] {3, 4 - 2 * PI}, within(1e-9));
  }

  @Test
  void aGeodesicThatEndsClosesWithTheReason() {
    TextTable table = TextTable.of("x,y,a,b\n0,0,2.8,0\n0,0,,0\n0,0,0,0.5");
    Results results = Results.of(trace("a,b", 4, 1, ""), DISC, table);

    assertThat(results.column("trace", "Row")).containsExactly(1, 1, 1, 2, 3, 3, 3, 3, 3);
    assertThat(results.cells("trace").subList(2, 4))
        .containsExactly(
            Arrays.asList(1, "row 1", 0.5, null, null, "The geodesic leaves the domain"),
            Arrays.asList(2, "row 2", 0.0, null, null, "No number in column 'a'"));
    assertThat(results.warnings()).hasSize(2);
  }

  @Test
  void aFieldThatOverflowsEndsTheTrace() {
    TextTable start = row("u,v,a,b", 0, 0, 1, 0);
    Results results = Results.of(trace("a,b", 100, 1000, "b,a"), Toolkit.HYPERBOLIC_PLANE, start);

    assertThat(results.column("trace", "Status")).hasSizeLessThan(101).last().isNotEqualTo("OK");
    assertThat(results.warnings()).singleElement().asString().contains("incomplete");
  }
}
