package io.geodesica.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DerivativesTest {
  /** The second variation of a geodesic on an equation takes four derivatives. */
  private static final int ORDER = 4;

  private final Graph graph = new Graph();
  private final List<Expression> x = graph.variables(0, 1);

  static Stream<Arguments> functions() {
    return Stream.of(
        function("sqrt(x)", DerivativeStructure::sqrt),
        function("cbrt(x)", DerivativeStructure::cbrt),
        function("exp(x)", DerivativeStructure::exp),
        function("log(x)", DerivativeStructure::log),
        function("sin(x)", DerivativeStructure::sin),
        function("cos(x)", DerivativeStructure::cos),
        function("tan(x)", DerivativeStructure::tan),
        function("asin(x)", DerivativeStructure::asin),
        function("acos(x)", DerivativeStructure::acos),
        function("atan(x)", DerivativeStructure::atan),
        function("sinh(x)", DerivativeStructure::sinh),
        function("cosh(x)", DerivativeStructure::cosh),
        function("tanh(x)", DerivativeStructure::tanh),
        function("asinh(x)", DerivativeStructure::asinh),
        function("acosh(x + 1)", x -> x.add(1).acosh()),
        function("atanh(x)", DerivativeStructure::atanh),
        function("x^2.5 - x^-3 + x^7", x -> x.pow(2.5).subtract(x.pow(-3)).add(x.pow(7))),
        function("x^sin(x)", x -> x.pow(x.sin())),
        function("atan2(x, 1 - x^2)", x -> x.atan2(x.square().negate().add(1))),
        function("-(1 - x)/(2 + x*x)", x -> x.subtract(1).divide(x.square().add(2))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("functions")
  void agreeWithHipparchus(String formula, UnaryOperator<DerivativeStructure> reference) {
    DerivativeStructure expected = reference.apply(new DSFactory(1, ORDER).variable(0, 0.4));
    List<Expression> derivative = List.of(parse(formula));
    for (int order = 0; order <= ORDER; order++) {
      assertThat(Program.compile(derivative).evaluate(0.4)[0])
          .isCloseTo(expected.getPartialDerivative(order), withinPercentage(1e-10));
      derivative = Derivatives.byVariable(derivative, x).get(0);
    }
  }

  @Test
  void aLongFormulaIsSplitOverMethodsAndStages() {
    int terms = 1200;
    String sum =
        IntStream.rangeClosed(1, terms)
            .mapToObj(k -> "sin(" + k + "*x)")
            .collect(Collectors.joining("+"));
    List<Expression> value = List.of(parse(sum));
    List<Expression> change = Derivatives.along(value, x, graph.variables(1, 1));
    Program program = Program.compileStages(List.of(value, change));
    double[] input = {0.3, 2};
    double[] output = new double[2];
    double[] memory = program.newMemory();

    program.stage(0).evaluate(input, 0, 0, 0, output, 0, memory);
    program.stage(1).evaluate(input, 1, 0, 0, output, 1, memory);

    // Lagrange's identity for the sum of sines.
    DerivativeStructure half = new DSFactory(1, 1).variable(0, 0.3).divide(2);
    DerivativeStructure closed =
        half.multiply(terms).sin().multiply(half.multiply(terms + 1).sin()).divide(half.sin());
    assertThat(output[0]).isCloseTo(closed.getValue(), withinPercentage(1e-8));
    assertThat(output[1]).isCloseTo(2 * closed.getPartialDerivative(1), withinPercentage(1e-8));
  }

  private Expression parse(String formula) {
    Scope scope = new Scope(graph);
    scope.define("Test", "x", x.get(0));
    return Parser.parse(Phrase.of("Test", formula), scope).expression();
  }

  private static Arguments function(String formula, UnaryOperator<DerivativeStructure> reference) {
    return arguments(formula, reference);
  }
}
