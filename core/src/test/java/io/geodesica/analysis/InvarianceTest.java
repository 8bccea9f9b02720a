package io.geodesica.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Host;
import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.TangentSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** What must not change exact PGA, on surfaces of revolution about the x axis. */
@PropertyDefaults(tries = 15, shrinking = ShrinkingMode.OFF)
class InvarianceTest {
  private static final String FIGURES = "Variance|Residual|Linearized.*";

  record Draw(double c, long seed, Objective objective) {
    ManifoldDefinition surface() {
      return Spaces.surface(c + "*x^2 + y^2 + z^2 = 1");
    }

    List<double[]> rows() {
      TangentSpace top = surface().manifold().at(new double[] {0, 0, 1});
      Random random = new Random(seed);
      return IntStream.range(0, 12)
          .mapToObj(i -> new double[] {random.nextDouble(-1, 1), random.nextDouble(-0.6, 0.6)})
          .map(top::exp)
          .toList();
    }

    Results run(List<double[]> rows, String header, String weights, int threads) {
      RowSettings reading = new RowSettings(List.of(), weights, UnusableRows.FAIL, 0.01);
      Analysis pga = new ExactPgaAnalysis(new PgaSettings(reading, 1, BasePoint.mean()), objective);
      Table table = TextTable.of(header, rows.toArray(double[][]::new));
      return new Results(pga.run(surface(), table, Host.plain(threads)), table);
    }

    Results run(List<double[]> rows) {
      return run(rows, "x,y,z", null, 2);
    }
  }

  @Provide
  Arbitrary<Draw> draws() {
    return Combinators.combine(
            Arbitraries.doubles().between(-3, 1),
            Arbitraries.longs(),
            Arbitraries.of(Objective.class))
        .as(Draw::new);
  }

  @Property(seed = "1")
  void theOrderOfRows(@ForAll("draws") Draw draw) {
    List<double[]> shuffled = new ArrayList<>(draw.rows());
    Collections.shuffle(shuffled, new Random(draw.seed));
    assertSame(draw.run(shuffled), draw.run(draw.rows()), FIGURES + "|Direction.*");
  }

  @Property(seed = "2")
  void anIsometry(@ForAll("draws") Draw draw) {
    List<double[]> turned =
        draw.rows().stream()
            .map(p -> new double[] {-p[0], 0.6 * p[1] - 0.8 * p[2], 0.8 * p[1] + 0.6 * p[2]})
            .toList();
    assertSame(draw.run(turned), draw.run(draw.rows()), FIGURES);
  }

  @Property(seed = "3")
  void theNumberOfThreadsToTheLastBit(@ForAll("draws") Draw draw) {
    Results one = draw.run(draw.rows(), "x,y,z", null, 1);
    Results five = draw.run(draw.rows(), "x,y,z", null, 5);
    for (String table : List.of("components", "scores", "base-point")) {
      assertThat(five.cells(table)).isEqualTo(one.cells(table));
    }
  }

  @Property(seed = "4")
  void aWeightOfTwoInPlaceOfARepeatedRow(@ForAll("draws") Draw draw) {
    List<double[]> repeated = new ArrayList<>(draw.rows());
    repeated.add(repeated.get(0));
    List<double[]> weighted = draw.rows().stream().map(p -> Arrays.copyOf(p, 4)).toList();
    weighted.forEach(row -> row[3] = 1);
    weighted.get(0)[3] = 2;
    assertSame(draw.run(weighted, "x,y,z,w", "w", 2), draw.run(repeated), FIGURES + "|Direction.*");
  }

  @Property(seed = "5", tries = 40)
  void theExactObjectiveIsNeverWorseThanTheLinearized(@ForAll("draws") Draw draw) {
    Results pga = draw.run(draw.rows());
    if (draw.objective == Objective.RESIDUAL) {
      assertThat(pga.number("components", "Residual"))
          .isLessThanOrEqualTo(pga.number("components", "Linearized residual"));
    } else {
      assertThat(pga.number("components", "Variance"))
          .isGreaterThanOrEqualTo(pga.number("components", "Linearized variance"));
    }
    assertThat(pga.column("components", "Converged")).containsExactly(true);
  }

  private static void assertSame(Results actual, Results expected, String columns) {
    assertThat(actual.matrix("components", columns)[0])
        .containsExactly(expected.matrix("components", columns)[0], within(1e-6));
  }
}
