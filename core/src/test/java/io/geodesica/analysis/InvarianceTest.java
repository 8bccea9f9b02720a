package io.geodesica.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Host;
import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** What must not change any statistic, on typed and built-in manifolds. */
@PropertyDefaults(generation = GenerationMode.EXHAUSTIVE, shrinking = ShrinkingMode.OFF)
class InvarianceTest {
  private static final String FIGURES =
      "Frechet variance|Eigenvalue|Variance|Residual|Linearized.*|R squared";
  private static final String ALL_NUMBERS = "(?!Component|Rows|Converged|Angle).*";

  /** A manifold with one of its points, and an isometry of its rows. */
  @SuppressWarnings("ArrayRecordComponent")
  record Space(ManifoldDefinition definition, UnaryOperator<double[]> isometry, double... centre) {}

  private static final List<Space> SPACES =
      List.of(
          new Space(Spaces.surface("0.5*x^2 + y^2 + z^2 = 1"), InvarianceTest::aboutX, 0, 0, 1),
          new Space(Spaces.surface("-2*x^2 + y^2 + z^2 = 1"), InvarianceTest::aboutX, 0, 0, 1),
          new Space(Spaces.TORUS_BY_METRIC, p -> of(p[0] + 3, -p[1]), 0, 0.5),
          builtIn("sphere(2)", InvarianceTest::aboutX, 0, 0, 1),
          builtIn("globe", p -> of(-p[0], p[1] + 170), 20, 10),
          builtIn("torus(2)", p -> of(p[1] + 3, -p[0]), 0, 1),
          builtIn("quaternions", p -> of(-p[1], p[0], -p[3], p[2]), 1, 0, 0, 0),
          builtIn(
              "spd(2)", p -> of(p[0] + 2 * p[1] + p[2], 3 * (p[1] + p[2]), 9 * p[2]), 2, 0.5, 1),
          builtIn("spd-log-euclidean(2)", p -> of(5 * p[2], -5 * p[1], 5 * p[0]), 2, 0.5, 1),
          builtIn(
              "planar-shapes(4)",
              p -> of(p[2], -p[3], p[4], -p[5], p[6], -p[7], p[0], -p[1]),
              0,
              0,
              4,
              0,
              5,
              3,
              1,
              2),
          builtIn("hyperbolic(3)", InvarianceTest::aboutX, 0.3, -0.5, 0.2),
          builtIn("simplex(2)", p -> of(p[1], p[2], p[0]), 0.3, 0.3, 0.4),
          builtIn("sphere(2) * positive", p -> of(p[1], p[2], p[0], 7 / p[3]), 0, 0, 1, 2));

  enum Statistic {
    MEAN,
    MEDIAN,
    LINEARIZED,
    RESIDUAL,
    VARIANCE,
    FREE_BASE_POINT,
    REGRESSION;

    Analysis analysis(RowSettings rows) {
      PgaSettings pga = new PgaSettings(rows, 1, BasePoint.mean());
      return switch (this) {
        case MEAN, MEDIAN -> new KarcherMeanAnalysis(rows, null, this == MEDIAN);
        case LINEARIZED -> new LinearizedPgaAnalysis(pga);
        case RESIDUAL, FREE_BASE_POINT ->
            new ExactPgaAnalysis(pga, Objective.RESIDUAL, this == FREE_BASE_POINT);
        case VARIANCE -> new ExactPgaAnalysis(pga, Objective.VARIANCE);
        case REGRESSION -> new GeodesicRegressionAnalysis(rows, "age", Optional.empty());
      };
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Row(double[] point, double age, double weight) {}

  record Draw(Space space, Statistic statistic, int seed) {
    /** A noisy trend, whose spread falls from one axis to the next. */
    List<Row> rows() {
      Manifold manifold = space.definition.manifold();
      TangentSpace centre = manifold.at(manifold.place(space.centre).point());
      double[] reference = manifold.reference(new double[][] {space.centre});
      Random random = new Random(seed);
      List<Row> rows = new ArrayList<>();
      while (rows.size() < 12) {
        double[] v = new double[manifold.dimension()];
        Arrays.setAll(v, i -> random.nextDouble(-0.8, 0.8) / (1 + i));
        rows.add(new Row(manifold.row(centre.exp(v), reference), v[0] + random.nextDouble(0.2), 1));
      }
      return rows;
    }

    Results run(List<Row> rows, int threads) {
      List<String> names = space.definition.coordinates();
      Table table =
          TextTable.of(
              String.join(",", names) + ",age,weight",
              rows.stream()
                  .map(row -> Vectors.joined(row.point, of(row.age, row.weight)))
                  .toArray(double[][]::new));
      Analysis analysis =
          statistic.analysis(new RowSettings(names, "weight", UnusableRows.FAIL, 0.01));
      return new Results(analysis.run(space.definition, table, Host.plain(threads)), table);
    }

    void assertSame(List<Row> rows, List<Row> others, String columns) {
      Results one = run(rows, 2);
      String table = tables(one).get(0);
      assertThat(run(others, 2).matrix(table, columns)[0])
          .containsExactly(one.matrix(table, columns)[0], within(1e-6));
    }
  }

  @Provide
  Arbitrary<Draw> draws() {
    return draws(2, Statistic.values());
  }

  @Provide
  Arbitrary<Draw> exactDraws() {
    return draws(6, Statistic.RESIDUAL, Statistic.VARIANCE, Statistic.FREE_BASE_POINT);
  }

  @Property
  void theOrderOfRows(@ForAll("draws") Draw draw) {
    List<Row> shuffled = draw.rows();
    Collections.shuffle(shuffled, new Random(draw.seed));
    draw.assertSame(draw.rows(), shuffled, ALL_NUMBERS);
  }

  @Property
  void anIsometry(@ForAll("draws") Draw draw) {
    List<Row> moved = draw.rows();
    moved.replaceAll(row -> new Row(draw.space.isometry.apply(row.point), row.age, 1));
    draw.assertSame(draw.rows(), moved, FIGURES);
  }

  @Property
  void theNumberOfThreadsToTheLastBit(@ForAll("draws") Draw draw) {
    Results one = draw.run(draw.rows(), 1);
    Results five = draw.run(draw.rows(), 5);
    tables(one).forEach(table -> assertThat(five.cells(table)).isEqualTo(one.cells(table)));
  }

  @Property
  void aWeightOfTwoInPlaceOfARepeatedRow(@ForAll("draws") Draw draw) {
    List<Row> repeated = draw.rows();
    Row first = repeated.get(0);
    repeated.add(first);
    List<Row> weighted = draw.rows();
    weighted.set(0, new Row(first.point, first.age, 2));
    // Shapes are written in the rows' plain average pose, which is no part of a shape.
    boolean posed = draw.space.definition.text().contains("planar-shapes");
    draw.assertSame(repeated, weighted, posed ? FIGURES : ALL_NUMBERS);
  }

  @Property
  void theExactObjectiveIsNeverWorseThanTheLinearized(@ForAll("exactDraws") Draw draw) {
    Results pga = draw.run(draw.rows(), 2);
    if (draw.statistic == Statistic.VARIANCE) {
      assertThat(pga.number("components", "Variance"))
          .isGreaterThanOrEqualTo(pga.number("components", "Linearized variance"));
    } else {
      assertThat(pga.number("components", "Residual"))
          .isLessThanOrEqualTo(pga.number("components", "Linearized residual"));
    }
    // Past a right angle the variance has kinks, of which the user is warned.
    if (pga.warnings().stream().noneMatch(warning -> warning.contains("more than 90 degrees"))) {
      assertThat(pga.column("components", "Converged")).containsExactly(true);
    }
  }

  private static Arbitrary<Draw> draws(int seeds, Statistic... statistics) {
    return Combinators.combine(
            Arbitraries.of(SPACES),
            Arbitraries.of(statistics),
            Arbitraries.integers().between(1, seeds))
        .as(Draw::new);
  }

  private static List<String> tables(Results results) {
    return results.outcome().tables().stream().map(table -> table.layout().name()).toList();
  }

  private static Space builtIn(
      String expression, UnaryOperator<double[]> isometry, double... centre) {
    return new Space(ManifoldDefinition.builtIn(expression), isometry, centre);
  }

  private static double[] aboutX(double[] p) {
    return of(-p[0], 0.6 * p[1] - 0.8 * p[2], 0.8 * p[1] + 0.6 * p[2]);
  }

  private static double[] of(double... numbers) {
    return numbers;
  }
}
