package io.geodesica.manifold.builtin;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.TextTable;
import io.geodesica.analysis.Results;
import io.geodesica.manifold.BuiltIn;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.Parameter;
import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for each kind beyond the contract, which looks only at short and generic vectors. */
class EveryKindTest {

  @ParameterizedTest
  @MethodSource(Rows.KINDS)
  void statedCurvaturesAreThoseOfTheTensor(String expression) {
    Manifold manifold = builtIn(expression).manifold();
    TangentSpace space = Rows.example(expression);
    Curvatures stated = manifold.geometry().curvatures(space.point()).orElseThrow();
    int size = manifold.dimension();
    double scalar = 0;
    for (int i = 0; i < size; i++) {
      scalar += Arrays.stream(space.jacobiEigenvalues(Vectors.axis(size, i))).sum();
    }
    assertThat(stated.scalar()).isCloseTo(scalar, within(1e-12));

    Random random = new Random(1);
    double[] v = Rows.vector(random, size, 1);
    double[][] operator = new double[size][];
    Arrays.setAll(operator, i -> space.jacobiOperator(Vectors.axis(size, i), v));
    double[] eigenvalues = space.jacobiEigenvalues(v);
    Arrays.sort(eigenvalues);
    double[] expected = Spectrum.of(operator).values();
    Arrays.sort(expected);
    assertThat(eigenvalues).containsExactly(expected, within(1e-12));
    double[] u =
        Vectors.normalized(Vectors.rejection(Rows.vector(random, size, 1), new double[][] {v}));
    assertThat(dot(u, space.jacobiOperator(u, v)))
        .isBetween(stated.least() - 1e-12, stated.greatest() + 1e-12);
  }

  /** The scores 0 and an axis give repeated eigenvalues; the longest pass the cut locus. */
  @ParameterizedTest
  @MethodSource(Rows.KINDS)
  void squaredDistanceHasItsDerivativesFarAndNear(String expression) {
    int size = builtIn(expression).dimension();
    double unit = expression.startsWith("simplex") ? 0.2 : 1;
    TangentSpace space = Rows.example(expression);
    double[][] axes =
        IntStream.range(0, size).mapToObj(i -> Vectors.axis(size, i)).toArray(double[][]::new);
    Subspace whole = space.subspace(axes);
    Random random = new Random(2);
    double[] way = Rows.vector(random, size, 1.3 * unit);
    double[] target = space.exp(way);
    double[] change = Rows.vector(random, size, 1);
    for (double[] w :
        List.of(
            new double[size],
            Vectors.times(unit, axes[0]),
            way,
            Rows.vector(random, size, 1e-5),
            Rows.vector(random, size, 2 * unit),
            Rows.vector(random, size, 4 * unit))) {
      SquaredDistance here = whole.squaredDistance(target, w, Hint.NONE, Effort.FULL);
      SquaredDistance ahead =
          whole.squaredDistance(target, Vectors.plus(w, 1e-5, change), Hint.NONE, Effort.FULL);
      SquaredDistance behind =
          whole.squaredDistance(target, Vectors.plus(w, -1e-5, change), Hint.NONE, Effort.FULL);
      assertThat(Math.sqrt(here.value()))
          .isCloseTo(norm(space.geodesic(w).end().log(target)), within(1e-12));
      assertThat(dot(here.gradient(), change))
          .isCloseTo(5e4 * (ahead.value() - behind.value()), within(1e-7));
      double[] expected = Vectors.times(5e4, Vectors.minus(ahead.gradient(), behind.gradient()));
      assertThat(here.hessianTimes(change)).containsExactly(expected, within(1e-6));
      assertThat(Vectors.dots(here.curvatures(), change)).containsExactly(expected, within(1e-6));
    }
  }

  @ParameterizedTest
  @MethodSource(Rows.KINDS)
  void equalRowsHaveNoSpread(String expression) {
    ManifoldDefinition definition = builtIn(expression);
    double[] row = Rows.cloud(expression, 1, 0.7)[0];
    TextTable table = Rows.table(definition, row, row, row);
    Results mean = Results.mean(definition, table);
    assertThat(mean.mean()).containsExactly(row, within(1e-12));
    assertThat(mean.number("mean", "Frechet variance")).isLessThan(1e-28);
    assertThat(mean.column("mean", "Converged")).containsExactly(true);
    assertThatThrownBy(() -> Results.linearized(definition, table, 1))
        .hasMessageContaining("no spread");
  }

  @ParameterizedTest
  @EnumSource(BuiltIn.class)
  void theManualHasEachKindAsTheRegistryHasIt(BuiltIn kind) throws IOException {
    String start =
        "| `%s` | %s | "
            .formatted(
                kind.expression(kind.parameters().stream().map(Parameter::name).toList()),
                kind.columns());
    String end =
        " | `%s` | `%s` |"
            .formatted(kind.expression(kind.example().size()), kind.example().cells());
    assertThat(Files.readAllLines(Path.of("../docs/built-in-manifolds.md")))
        .filteredOn(line -> line.startsWith(start))
        .as(start)
        .singleElement()
        .asString()
        .endsWith(end);
  }
}
