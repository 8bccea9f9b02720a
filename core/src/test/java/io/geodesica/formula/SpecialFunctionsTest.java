package io.geodesica.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are from mpmath, at 40 digits. */
class SpecialFunctionsTest {
  private final Graph graph = new Graph();
  private final List<Expression> x = graph.variables(0, 1);

  @ParameterizedTest
  @CsvSource({
    "0, 1e-6, -1000000.57721402",
    "0, 0.4, -2.5613845445851161",
    "0, 11.9, 2.4339335368825375",
    "0, 1e9, 20.723265836446411",
    "1, 0.01, 10001.621213528313",
    "1, 13, 0.079957428427323946",
    "2, 2.5, -0.2362040516417274",
    "3, 1e5, 2.0000300002e-15",
    "5, 0.7, 1025.3283541434715",
    "5, 17, 1.9534614152704321e-5",
    "12, 23, -2.3411037047525103e-9",
    "24, 3, -732828332694.64549",
    "24, 36, -1.5792559110347619e-15"
  })
  void polygammaIsExactToRounding(int order, double at, double expected) {
    assertThat(Polygamma.polygamma(order, at)).isCloseTo(expected, withinPercentage(1e-12));
  }

  @Test
  void polygammaHasItsClosedFormsAndNoValueBeyondItsPole() {
    assertThat(Polygamma.polygamma(1, 1)).isCloseTo(Math.PI * Math.PI / 6, withinPercentage(1e-13));
    assertThat(Polygamma.polygamma(3, 0.5))
        .isCloseTo(Math.pow(Math.PI, 4), withinPercentage(1e-13));
    assertThat(Polygamma.polygamma(1, -1e300)).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lgamma(x)          | 0.7966778177017838 | -2.561384544585116 | 236.1952590339471
          gamma(x)           | 2.218159543757688 | -5.681559572804915 | 2339.550046032337
          digamma(x)         | -2.561384544585116 | 7.275356590529597 | -2348.59127348799
          trigamma(2*x)      | 2.2994741375017 | -8.860231416843269 | 7385.53596734388
          polygamma(3, x)    | 236.1952590339471 | -2348.59127348799 | 7690776.106192604
          erf(x)             | 0.4283923550466685 | 0.9615412988393078 | 4.123089089422952
          erfc(10*x)         | 1.541725790028002e-8 | -1.269823467186656e-6 | 0.5891980887746083
          """)
  void kernelsGiveValuesAndDerivatives(String text, double value, double first, double fourth) {
    Scope scope = new Scope(graph);
    scope.define("Test", "x", x.get(0));
    Expression function = Parser.parse(Phrase.of("Test", text), scope).expression();

    assertThat(derivative(function, 0)).isCloseTo(value, withinPercentage(1e-11));
    assertThat(derivative(function, 1)).isCloseTo(first, withinPercentage(1e-11));
    assertThat(derivative(function, 4)).isCloseTo(fourth, withinPercentage(1e-11));
  }

  private double derivative(Expression function, int order) {
    return order == 0
        ? Program.compile(List.of(function)).evaluate(0.4)[0]
        : derivative(Derivatives.byVariable(List.of(function), x).get(0).get(0), order - 1);
  }
}
