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
          2πx/pi + xtheta       | 12
          x^{2} + [x + 1]^2     | 25
          """)
  void readsWhatHasOneMeaning(String formula, double expected) {
    assertThat(values(List.of(parse(formula).expression()))[0]).isCloseTo(expected, within(1e-13));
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
          x²^3      | two readings
          sine(x)   | 'sine' is not a function. Did you mean 'sin
          abs(x)    | abs is not smooth
          0,5*x     | decimal comma
          sin(0,5)  | decimal comma
          x/(1 - 1) | divides by zero
          sqrt(-1)  | no finite value
          1e999     | no finite value
          x^1001    | Keep it within 1000
          atan2(x)  | takes two arguments
          sin + x   | 'sin' is a function. Put its argument in brackets
          x 2       | an operator is missing
          x2        | neither a coordinate nor a constant
          log2x     | neither a coordinate nor a constant
          xx        | neither a coordinate nor a constant
          xe        | neither a coordinate nor a constant
          xˣ        | neither a coordinate nor a constant
          E^2*x     | 'E' is neither
          γ(1 + x)  | neither a coordinate nor a constant
          gamma x   | neither a coordinate nor a constant
          (x + 1]   | Close the bracket with )
          x[0]      | the product 'x*0' and the value of 'x' at '0'
          x(theta)  | the product 'x*theta' and the value of 'x' at 'theta'
          \\frac12x  | a fraction needs braces
          \\psi^{(1)}(x)     | Put its argument in brackets straight after it
          polygamma(x, 1)   | the order of polygamma is a whole number from 0 to 20
          polygamma(1.5, x) | the order of polygamma is a whole number from 0 to 20
          lgamma(0)         | no finite value
          x $ 2     | '$' is not expected
          """)
  void namesThePlaceAndTheCause(String formula, String message) {
    assertThatThrownBy(() -> parse(formula))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("Equation 2, at position")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x theta (x + 1)                     | x*theta*(x + 1)
          (x + 1)(x - 1)                      | (x + 1)*(x - 1)
          3xθ^2                               | 3*x*theta^2
          4x^2(1 + theta)                     | 4*x^2*(1 + theta)
          x^2theta^2 + x²θ + x^2 θ            | x^2*theta^2 + x^2*theta + x^2*theta
          xe^θ + e^x cos θ                    | x*e^theta + e^x*cos(theta)
          xsinθcosx                           | x*sin(theta)*cos(x)
          sin²(θ) + cos^2 x + tan^2x          | sin(theta)^2 + cos(x)^2 + tan(x)^2
          cos 2πx - sin 2 θ + 1               | cos(2*pi*x) - sin(2*theta) + 1
          sin x / cos x * θ                   | (sin(x)/cos(x))*theta
          ln ln x                             | ln(ln(x))
          x - (θ - 1) - -x                    | x - (theta - 1) - (-x)
          (-x)^2 - (x^2)^3 + -x^-2            | (-x)^2 - (x^2)^3 + (-x^(-2))
          x/(2θ) + x/(θ/2)                    | x/(2*theta) + x/(theta/2)
          $\\dfrac{1}{2}x\\,\\sqrt{\\theta}$      | (1/2)*x*sqrt(theta)
          \\sin^{2}{\\left(\\vartheta \\right)}  | sin(theta)^2
          \\sqrt[3]{x} + \\sqrt[4]{x}           | cbrt(x) + x^(1/4)
          \\cos\\frac{\\theta}{2}\\operatorname{sech} x | cos(theta/2)*sech(x)
          \\log_{10} x + \\mathrm{e}^{-x}\\pi     | log10(x) + e^(-x)*pi
          \\psi_1(x) + ψ'(x) + ψ(x) + Γ(x)      | trigamma(x) + trigamma(x) + digamma(x) + gamma(x)
          1/2 Sin[\\[Theta]]^2 E^(2 x)          | (1/2)*sin(theta)^2*e^(2*x)
          ArcTan[x, θ] + Log[2, x] + 1.5*^-3  | atan2(theta, x) + ln(x)/ln(2) + 1.5e-3
          PolyGamma[x] + LogGamma[x] Pi       | digamma(x) + lgamma(x)*pi
          np.arctan2(x, θ) + math.pi*np.e     | atan2(x, theta) + pi*e
          np.power(x, 3) + scipy.special.gammaln(x) | x^3 + lgamma(x)
          x.^2./9 + 2.*x.*psi(1, θ);          | x^2/9 + 2*x*polygamma(1, theta)
          """)
  void showsWhatItUnderstoodInTextThatMeansTheSame(String typed, String plain) {
    Formula formula = parse(typed);

    assertThat(formula.text()).isEqualTo(plain);
    double[] values = values(List.of(formula.expression(), parse(plain).expression()));
    assertThat(values[0]).isCloseTo(values[1], within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/2x        | (1/2)*x          | 1/(2*x)
          1/2 (x + 1) | (1/2)*(x + 1)    | 1/(2*(x + 1))
          x^2theta    | x^2*theta        | x^(2*theta)
          e^2x        | e^2*x            | e^(2*x)
          e^-2 x      | e^(-2)*x         | e^(-2*x)
          e^x(1 + x)  | e^x*(1 + x)      | e^(x*(1 + x))
          sin x^2     | sin(x^2)         | sin(x)^2
          sin x/2     | sin(x/2)         | sin(x)/2
          sin x theta | sin(x*theta)     | sin(x)*theta
          sin 2*x     | sin(2*x)         | sin(2)*x
          √2x         | sqrt(2*x)        | sqrt(2)*x
          sin^-1(x)   | arcsin(x)        | 1/sin(x)
          cos⁻¹x      | arccos(x)        | 1/cos(x)
          log(x, 2)   | ln(x)/ln(2)      | ln(2)/ln(x)
          atan(x, 2)  | atan2(x, 2)      | atan2(2, x)
          acos x      | a cos            | acos
          sin a x     | sin(a*x)         | sin(a)*x
          """)
  void showsBothReadings(String typed, String first, String second) {
    scope.define("Test", "a", graph.constant(0.5));
    assertThatThrownBy(() -> parse(typed))
        .hasMessageContaining("two readings, '%s' and '%s'", first, second);
  }

  @Test
  void aUsersNameHidesEulersNumber() {
    scope.define("Test", "e", graph.constant(7));
    assertThat(parse("e").expression().value()).isEqualTo(7);
    assertThat(parse("np.e").expression().value()).isEqualTo(Math.E);
  }

  @Test
  void refusesDeepAndLongFormulas() {
    for (String deep :
        List.of(
            "(".repeat(5000) + "x",
            "-".repeat(5000) + "x",
            "x^".repeat(5000),
            "2(".repeat(5000),
            "√".repeat(5000),
            "\\frac{".repeat(3000))) {
      assertThatThrownBy(() -> parse(deep)).hasMessageContaining("nested more than 100");
    }
    assertThatThrownBy(() -> parse("x+".repeat(10_001))).hasMessageContaining("Shorten it");
  }

  private Formula parse(String text) {
    return Parser.parse(Phrase.of("Equation 2", text), scope);
  }

  private static double[] values(List<Expression> expressions) {
    return Program.compile(expressions).evaluate(3, 2);
  }
}
