package io.geodesica.analysis;

import static io.geodesica.Spaces.SPHERE;
import static io.geodesica.analysis.Toolkit.ROWS;
import static io.geodesica.analysis.Toolkit.curvature;
import static io.geodesica.analysis.Toolkit.distanceFrom;
import static io.geodesica.analysis.Toolkit.quadric;
import static io.geodesica.analysis.Toolkit.row;
import static io.geodesica.analysis.Toolkit.scanAlong;
import static io.geodesica.analysis.Toolkit.scanAround;
import static io.geodesica.analysis.Toolkit.trace;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.TextTable;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the analyses of curvature, conjugate points, distances, traces and samples all promise. */
class ToolkitTest {
  private static final String HEADER = "x,y,z,a,b,c";
  private static final TextTable START = row(HEADER, 0, 0, 1, 0, 1, 0);

  static Stream<Analysis> readers() {
    return Stream.of(
        curvature(),
        scanAround(2, 3),
        scanAlong("a,b,c", 3),
        distanceFrom(0, 0, 1),
        trace("a,b,c", 3, 1, "c,a,b"));
  }

  static Stream<Analysis> all() {
    return Stream.concat(readers(), Stream.of(sampler(100)));
  }

  @ParameterizedTest
  @MethodSource("all")
  void theThreadCountChangesNoBit(Analysis analysis) {
    double[][] rows = new double[12][];
    Arrays.setAll(rows, i -> new double[] {sin(i) / sqrt(2), 0, cos(i), 0, 1, 0});
    TextTable table = TextTable.of(HEADER, rows);
    Results one = new Results(analysis.run(quadric(2), table, Host.plain(1)), table);
    Results five = new Results(analysis.run(quadric(2), table, Host.plain(5)), table);

    for (Layout layout : analysis.layouts(quadric(2), table.columns())) {
      assertThat(five.cells(layout.name())).isNotEmpty().isEqualTo(one.cells(layout.name()));
    }
    assertThat(five.warnings()).isEqualTo(one.warnings());
  }

  @ParameterizedTest
  @MethodSource("readers")
  void noRowsGiveNoRows(Analysis analysis) {
    Outcome outcome = Results.of(analysis, SPHERE, TextTable.of(HEADER)).outcome();

    assertThat(outcome.tables()).allMatch(table -> table.rowCount() == 0);
  }

  @ParameterizedTest
  @MethodSource("all")
  void cancellationStopsIt(Analysis analysis) {
    assertThatThrownBy(() -> analysis.run(SPHERE, START, new CancelledAfter(0)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void oneLongGeodesicCanBeCancelled() {
    for (Analysis analysis : List.of(scanAlong("a,b,c", 1000), trace("a,b,c", 1000, 1, ""))) {
      assertThatThrownBy(() -> analysis.run(SPHERE, START, new CancelledAfter(20)))
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void countsHaveLimits() {
    assertRefused(() -> scanAround(0, 1), "directions is 0. Use 1 to 10000");
    assertRefused(() -> scanAround(10_001, 1), "directions is 10001");
    assertRefused(() -> new ConjugatePointAnalysis(ROWS, List.of(), 1, 1, -1), "profile steps");
    assertRefused(() -> trace("a", Integer.MAX_VALUE, 1, ""), "Use 1 to 1000000");
    assertRefused(() -> sampler(Integer.MAX_VALUE), "Use 1 to 10000000");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, 1e-300, 1e300, Double.NaN, Double.POSITIVE_INFINITY})
  void lengthsHaveLimits(double length) {
    assertRefused(() -> scanAround(1, length), "The length is");
    assertRefused(() -> trace("a", 1, length, ""), "The end time is");
    assertRefused(() -> curvature("", "", length), "The Jacobi step is");
  }

  @Test
  void aLengthOutOfProportionToTheManifoldIsRefused() {
    assertRefused(() -> Results.of(scanAlong("a,b,c", 1e15), SPHERE, START), "too great");
    TextTable axis = row("u,v,a,b", 0, 0, 1, 0);
    assertRefused(
        () -> Results.of(scanAlong("a,b", 1e15), Toolkit.HYPERBOLIC_PLANE, axis), "too great");
  }

  @Test
  void aResultThatCannotBeHeldIsRefusedBeforeTheWork() {
    double[][] rows = new double[200][];
    Arrays.fill(rows, START.numbers()[0]);
    TextTable table = TextTable.of(HEADER, rows);
    Analysis scan = new ConjugatePointAnalysis(ROWS, List.of(), 10_000, 1, 100);

    for (Analysis analysis : List.of(scan, trace("a,b,c", 1_000_000, 1, ""))) {
      assertRefused(() -> analysis.run(SPHERE, table, new CancelledAfter(0)), "too large");
    }
  }

  private static Analysis sampler(int rows) {
    return new ManifoldSamplerAnalysis(BasePoint.at(0, 0, 1), List.of(1.0), rows, 1);
  }

  private static void assertRefused(Runnable action, String words) {
    assertThatThrownBy(action::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  /** A host of one thread that cancels once it has been asked so many times. */
  private static final class CancelledAfter implements Host {
    private int checks;

    CancelledAfter(int checks) {
      this.checks = checks;
    }

    @Override
    public int threads() {
      return 1;
    }

    @Override
    public void execute(Runnable helper) {}

    @Override
    public void progress(double fraction, String activity) {}

    @Override
    public boolean isCancelled() {
      return checks-- <= 0;
    }
  }
}
