package io.geodesica.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.BadInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
  private final Graph graph = new Graph();
  private final Scope scope = new Scope(graph);

  ParserTest() {
    scope.define("Test", "x", graph.variables(0, 2).get(0));
    scope.define("Test", "theta", graph.variables(0, 2).get(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2*x - theta/4     | 6.5
          x - theta - 1         | 0
          12/x/theta            | 2
          -x^2                  | -9
          theta^x^2             | 512
          theta**-x             | 0.125
          (-theta)^3            | -8
          - -x + +1             | 4
          (x + 1)^1.5           | 8
          1.5e1 + .5 + 2. + 1E-1 | 17.6
          2x^2                  | 18
          2(x + 1)              | 8
          x − 2 × theta         | -1
          x² + theta⁻¹          | 9.5
          cos(π) + cos(2*pi)    | 0
          ln(e^x) + log10(100)  | 5
          SQRT(x + 1)           | 2
          √(x + 1)              | 2
          𝑥^2 + cos(𝜋)          | 8
          pow(x, theta)         | 9
          4*atan2(x, x)/pi      | 1
          arcsin(sin(1))        | 1
          sec(x)^2 - tan(x)^2   | 1
          coth(x)^2 - csch(x)^2 | 1
          """)
  void readsWhatHasOneMeaning(String formula, double expected) {
    assertThat(values(List.of(parser(formula).formula()))[0]).isCloseTo(expected, within(1e-13));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x + * 2   | position 5 of 'x + * 2': '*' is not expected
          (x + 1    | position 7 of '(x + 1': the formula ends too soon. Close the bracket
          x + 1)    | ')' is not expected
          x +       | ends too soon
          2 * thta  | position 5 of '2 * thta': 'thta' is neither a coordinate nor a constant. Did you mean 'theta'?
          X^2       | Did you mean 'x'?
          2πx       | Did you mean 'π*x'?
          xtheta    | Did you mean 'x*theta'?
          x^{2}     | only round brackets
          x²^3      | two readings
          sine(x)   | 'sine' is not a function. Did you mean 'sin
          sin x     | sin is a function. Put its argument in brackets
          abs(x)    | abs is not smooth
          0,5*x     | decimal comma
          sin(0,5)  | decimal comma
          x theta   | an operator is missing
          1/2x      | an operator is missing
          x^2theta  | an operator is missing
          x/(1 - 1) | divides by zero
          sqrt(-1)  | no finite value
          1e999     | no finite value
          x^1001    | Keep it within 1000
          atan2(x)  | takes two arguments
          x $ 2     | '$' is not expected
          """)
  void namesThePlaceAndTheCause(String formula, String message) {
    assertThatThrownBy(() -> parser(formula).formula())
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("Equation 2, at position")
        .hasMessageContaining(message);
  }

  @Test
  void readsEquationsListsAndInequalities() {
    assertThat(values(List.of(parser("x = theta^2").equation()))).containsExactly(-1);
    assertThat(values(parser("x, 0,1").list())).containsExactly(3, 0, 1);
    assertThat(values(parser("0 < theta ≤ x").inequalities())).containsExactly(2, 1);
    assertThat(values(parser("x > 0 and theta > 1, x < 7").inequalities()))
        .containsExactly(3, 1, 4);
    assertThatThrownBy(() -> parser("x > 0,5").inequalities())
        .hasMessageContaining("decimal comma");
    assertThat(values(List.of(parser("z = x*theta").labelled()))).containsExactly(6);
    assertThatThrownBy(() -> parser("x = theta").labelled()).hasMessageContaining("'=' is not");
    assertThat(values(parser("x > 5").inequalities())).containsExactly(-2);
  }

  @Test
  void aUsersNameHidesEulersNumber() {
    scope.define("Test", "e", graph.constant(7));
    assertThat(parser("e").formula().value()).isEqualTo(7);
  }

  @Test
  void refusesDeepAndLongFormulas() {
    for (String deep : List.of("(".repeat(5000) + "x", "-".repeat(5000) + "x", "x^".repeat(5000))) {
      assertThatThrownBy(() -> parser(deep).formula()).hasMessageContaining("nested more than 100");
    }
    assertThatThrownBy(() -> parser("x+".repeat(10_001))).hasMessageContaining("Shorten it");
  }

  private Parser parser(String text) {
    return new Parser(scope, "Equation 2", text);
  }

  private static double[] values(List<Expression> expressions) {
    return Program.compile(expressions).evaluate(3, 2);
  }
}
