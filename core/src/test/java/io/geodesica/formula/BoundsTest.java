package io.geodesica.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundsTest {
  private final Graph graph = new Graph();
  private final List<Expression> variables = graph.variables(0, 2);
  private final Random random = new Random(3);

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"CONSTANT", "VARIABLE", "POLYGAMMA"})
  void everyValueInABoxLiesWithinItsBounds(Operation operation) {
    Expression node =
        graph.node(operation, variables.subList(0, operation.arity()).toArray(new Expression[0]));
    assertBounded(node, operation::apply);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 5})
  void soDoesEveryValueOfAPolygamma(int order) {
    assertBounded(variables.get(0).polygamma(order), (x, y) -> Polygamma.polygamma(order, x));
  }

  private void assertBounded(Expression node, DoubleBinaryOperator function) {
    Bounds bounds = new Bounds(List.of(node));
    for (int box = 0; box < 300; box++) {
      double[] low = random.doubles(2, -4, 4).toArray();
      double[] high = {low[0] + random.nextExponential(), low[1] + random.nextExponential()};
      Interval range = bounds.over(low, high)[bounds.root(0)];
      for (int i = 0; i < 20; i++) {
        double value =
            function.applyAsDouble(
                random.nextDouble(low[0], high[0]), random.nextDouble(low[1], high[1]));
        if (!Double.isNaN(value)) {
          assertThat(value).isBetween(range.low(), range.high());
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "exp(-(x/0.01)^2), -1, 1, true",
    "exp(-(x/0.01)^2), 0.1, 100, false",
    "exp(-(x/0.01)^2), -0.01, 0.02, false",
    "exp(-(sin(x)/0.01)^2), 1.5, 4.7, true",
    "1/(1 + (x/0.01)^4), -1, 1, true",
    "erf(x/0.01), -1, 1, true",
    "erf(x/0.01), 0.1, 100, false",
    "trigamma(1e-4 + x^2), -1, 1, true",
    "1/x^2 + x^9 + 1/(2 + cos(x)), -100, 100, false"
  })
  void aBoxIsRoughIfItMayHideAFeature(String formula, double low, double high, boolean rough) {
    Scope scope = new Scope(graph);
    scope.define("Test", "x", variables.get(0));
    Features features =
        new Features(List.of(Parser.parse(Phrase.of("Test", formula), scope).expression()), 1);

    assertThat(features.roughness(new double[] {low}, new double[] {high}) > 1).isEqualTo(rough);
  }
}
