package io.geodesica.manifold;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.BadInputException;
import io.geodesica.Cases;
import io.geodesica.manifold.ManifoldDefinition.Keyword;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Definitions as people and their programs write them. A ¶ stands for the end of a line. */
class NotationTest {
  private static final double ZETA_2 = PI * PI / 6;
  private static final double ZETA_3 = 1.2020569031595942;

  /** The curvatures are the textbook ones of these surfaces. */
  @ParameterizedTest
  @CsvSource({
    "quartic, 3 0 0, 0.333333333333",
    "emb_comment, 1 2, -1",
    "nobr, 0 1, 0.333333333333",
    "xofu, 0 1, 0.333333333333",
    "sin2, 1 2, 1",
    "ds2, 1 2, -1",
    "ds2b, 1 2, -1",
    "tuple, 1 0, -1",
    "mma_eq, 1 0 0, -1",
    "mma_list, 1 0, -1",
    "latex_frac, 3 0 0, 2.25",
    "matlab, 3 0 0, 2.25",
    "matlabM, 1 2, -1",
    "numpy, 1 0, -1",
    "sympyEq, 0.6 0 0.8, 1",
    "sympyMatrix, 1 2, -1",
    "consts_one_line, 3 0 0, 2.25",
    "named-formula, 4 1, -0.015625"
  })
  void eachCaseHasItsCurvature(String name, String point, double curvature) {
    ManifoldDefinition typed = Cases.hardDefinition("typed-notations/" + name);
    double[] at = Arrays.stream(point.split(" ")).mapToDouble(Double::parseDouble).toArray();

    assertThat(typed.dimension()).isEqualTo(2);
    assertThat(curvature(typed, at)).isCloseTo(curvature, within(1e-10));
    assertThat(curvature(understood(typed), at)).isCloseTo(curvature, within(1e-10));
    assertThat(ManifoldDefinition.parse(typed.text())).isEqualTo(typed);
  }

  /** The Gaussian curvatures of the gamma and beta families, in closed form at shapes of 1. */
  @Test
  void fisherMetricsHaveTheirCurvatures() {
    double trigamma = ZETA_2;
    double tetragamma = -2 * ZETA_3;
    assertThat(curvature(Cases.hardDefinition("trigamma/gamma"), 1, 3))
        .isCloseTo((trigamma + tetragamma) / (4 * Math.pow(trigamma - 1, 2)), within(1e-12));

    double determinant = 1 - Math.pow(trigamma - 1, 2);
    double ratios = 2 * trigamma / tetragamma - (trigamma - 1) / (tetragamma + 2);
    assertThat(curvature(Cases.hardDefinition("trigamma/beta"), 1, 1))
        .isCloseTo(
            tetragamma * tetragamma * (tetragamma + 2) * ratios / (4 * determinant * determinant),
            within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "metric: 2/y^2, x ¶ metric: x, 3",
        "metric: 2/y^2, x; x, 3",
        "metric: 2/y^2; x ¶ metric: x; 3",
        "metric: [2/y^2, x] ¶ metric: [x 3]",
        "metric: g = {{2/y^2, x}, {x, 3}}",
        "metric: G(x, y) = [2./y.^2 x; x +3];",
        "metric: [2/y^2 x ¶ x 3]'",
        "metric: [[2/y**2 x] ¶ [x 3]]",
        "metric: np.array([[2/y**2, x], ¶ metric: [x, 3]])",
        "metric: Matrix([ ¶ [2/y**2, x], ¶ [x, 3]])",
        "metric: ((2/y^2, x), (x, 3))",
        "metric: 1/y^2 * [[2, x y^2], [x y^2, 3y^2]]",
        "metric: [4/y^2 2*x; 2*x 6]/2",
        "metric: -{{-2/y^2, -x}, {-x, -3}}",
        "metric: g_{ij} = \\frac{1}{2}\\begin{pmatrix} 4y^{-2} & 2x \\\\ 2x & 6 \\end{pmatrix}",
        "metric: \\left[\\begin{matrix}\\frac{2}{y^{2}} & x\\\\x & 3\\end{matrix}\\right]",
        "metric: E = 2/y^2, F = x, G = 3",
        "metric: g_{11} = 2/y^2 ¶ metric: g21 = x ¶ metric: g_yy = 3",
        "metric: 2dx^2/y^2 + 2x dx dy + 3dy^2",
        "ds² = 2/y² dx² + 2xdxdy + ¶ 3dy²",
        "metric: \\mathrm{d}s^2 = \\frac{2\\,\\mathrm{d}x^2}{y^2} + 2x\\,dx\\,dy + 3\\,dy^2",
        "line element: 2/y^2 dx⊗dx + x(dx⊗dy + dy⊗dx) + 3 dy⊗dy",
        "metric: ds^2 = 3(dy + x dx/3)^2 + [2/y^2 - x^2/3] dx^2",
        "metric: ds^2 = f dx^2 + 2x dx dy + n dy^2, where f = 2/y^2, n = 3",
        "metric: f(y), x ¶ metric: x, f(1) + 1 ¶ constant: f(t) = 2/t^2",
        "constant: f[y_] := 2/y^2 ¶ metric: {{f, x}, {x, 6 f[2]}}",
        "where f(a, b) = a/b^2 ¶ metric: f(2, y), x ¶ metric: x, f(12, 2)"
      })
  void aMetricIsTheSameInEveryNotation(String lines) {
    ManifoldDefinition typed = parse("coordinates: x, y ¶ " + lines);
    for (ManifoldDefinition each :
        List.of(typed, understood(typed), ManifoldDefinition.parse(typed.text()))) {
      TangentSpace space = each.manifold().at(new double[] {0.5, 2});
      double[] first = space.vector(new double[] {1, 0});
      double[] second = space.vector(new double[] {0, 1});
      assertThat(new double[] {dot(first, first), dot(first, second), dot(second, second)})
          .containsExactly(new double[] {0.5, 0.5, 3}, within(1e-14));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
          """
          metric: diag(1, sin(u)^2)                  ¦ metric: 1, 0 ¶ metric: 0, sin(u)^2
          metric: DiagonalMatrix[{1, 2}]/v^2         ¦ metric: 1/v^2, 0 ¶ metric: 0, (1/v^2)*2
          metric: exp(u)*eye(2)                      ¦ metric: exp(u), 0 ¶ metric: 0, exp(u)
          metric: v^2[du^2 + sin^2u dv^2]            ¦ metric: ds^2 = v^2*(du^2 + sin(u)^2*dv^2)
          embedding: u, v, uv                        ¦ embedding: u ¶ embedding: v ¶ embedding: u*v
          embedding: u = u; v = v; z = u v           ¦ embedding: u ¶ embedding: v ¶ embedding: u*v
          embedding: (x, y, z) = (u,v,u v)           ¦ embedding: u ¶ embedding: v ¶ embedding: u*v
          embedding: \\vec{r}(u,v) = 2(u, v, 1)^T     ¦ embedding: 2*u ¶ embedding: 2*v ¶ embedding: 2
          embedding: X = @(u,v) [u; v; u.*v]         ¦ embedding: u ¶ embedding: v ¶ embedding: u*v
          embedding: [u -v u - v]                    ¦ embedding: u ¶ embedding: -v ¶ embedding: u - v
          embedding: Matrix([[u], [v]]).T            ¦ embedding: u ¶ embedding: v
          embedding: [1 + u] v ¶ embedding: [u sin v] ¦ embedding: (1 + u)*v ¶ embedding: u*sin(v)
          equation: F(u, v) = u^2 - v = 0            ¦ equation: u^2 - v = 0
          equation: {u == v, 2 u == 2 v}             ¦ equation: u = v ¶ equation: 2*u = 2*v
          equation: sp.Eq(u, v) ¶ domain: u, v > 0   ¦ equation: u = v ¶ domain: u > 0 ¶ domain: v > 0
          equation: u-v ¶ domain: (u > 0) & (v < oo) ¦ equation: u - v = 0 ¶ domain: u > 0 ¶ domain: v < inf
          equation: u = v ¶ domain: u ∈ [0, 2π)      ¦ equation: u = v ¶ domain: u > 0 ¶ domain: u < 2*pi
          constant: a, b = 3, 2 ¶ equation: au = bv  ¦ constant: a = 3 ¶ constant: b = 2 ¶ equation: a*u = b*v
          constant: \\rho_{0} = 1; c = 2ρ₀ ¶ equation: u = c ¦ constant: rho_0 = 1 ¶ constant: c = 2*rho_0 ¶ equation: u = c
          metric: eye(2) ¶ period: u = 1 and v = 2   ¦ metric: 1, 0 ¶ metric: 0, 1 ¶ period: u = 1 ¶ period: v = 2
          """)
  void showsWhatItUnderstood(String typed, String plain) {
    assertThat(parse("coordinates: (u, v) ¶ " + typed).understood())
        .containsExactly(("coordinates: u, v ¶ " + plain).split(" ¶ ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
          """
          metric: ds^2 = du^2 + dv                   ¦ each term of a line element needs two differentials
          metric: ds^2 = du^2 + dv^2 + 1             ¦ needs two differentials
          metric: ds^2 = du^2 + sin(dv)^2            ¦ needs two differentials
          metric: ds^2 = du^2 + dw^2                 ¦ 'dw' is neither
          metric: ds^2 = du^2                        ¦ not positive definite
          metric: ds^2 = 1/2v (du^2 + dv^2)          ¦ '(1/2)*v' and '1/(2*v)'
          metric: du^2 ¶ metric: dv^2                ¦ a line element is the whole metric
          metric: [1 0; 0 1] + 1                     ¦ can only be multiplied or divided
          metric: 1 + v*[1 0; 0 1]                   ¦ can only be multiplied or divided
          metric: 1/[1 0; 0 1]                       ¦ can only be multiplied or divided
          metric: [2 1; 1 2]^2                       ¦ can only be multiplied or divided
          metric: [1 0; 0 2 v]                       ¦ but '0, 2, v' has 3
          metric: [[1, 0], [0, 1]                    ¦ Close the bracket
          metric: [[[[[[[[1]]]]]]]]                  ¦ nested more than 5 deep
          metric: eye(1e9)                           ¦ too large
          metric: g11 = 1, g12 = 0                   ¦ no entry g_vv
          metric: g00 = 1, g11 = 1                   ¦ names no entry
          metric: g11 = 2, g12 = 0, g21 = 1, g22 = 2 ¦ not symmetric
          metric: f = 2 ¶ metric: f, 0 ¶ metric: 0, 1 ¦ start its line with 'where'
          embedding: (0,5*u, v, u)                   ¦ '0.5' for one number, or '0, 5' for two
          embedding: (u^1,5, v, u)                   ¦ decimal comma
          equation: u = f (1 + v), where f(v) = v^2  ¦ two readings
          embedding: [u sin(v); v sin(u); u v]       ¦ an embedding is one list
          embedding: r = 2 + u ¶ embedding: r cos v  ¦ as in 'where r = ...'
          embedding: u = v ¶ embedding: v            ¦ 'u' has a meaning already
          embedding: (u + 1 ¶ embedding: v           ¦ Line 2, at position 7
          equation: u = 0,5                          ¦ decimal comma
          equation: u = v ¶ domain: u > 0,5          ¦ decimal comma
          equation: u = v ¶ domain: u > inf          ¦ The domain is empty
          equation: u = v ¶ domain: u, 0 < v         ¦ Write an inequality
          equation: u = f(2v) ¶ constant: f = v^2    ¦ the product 'f*2*v' and the value of 'f' at '2*v'
          equation: u = f ¶ constant: f(t) = t^2     ¦ 'f' is a function
          equation: u = f(v) ¶ constant: f(t) = f(t) ¦ 'f' is neither
          equation: u = a ¶ constant: a = b, b = 1   ¦ 'b' is defined only later
          equation: u = a ¶ constant: a = 1,5, b = 1 ¦ decimal comma
          equation: u = psi(v + 1) ¶ constant: psi = 2 ¦ two readings
          """)
  void refusesWhatHasNoOneMeaning(String lines, String message) {
    assertThatThrownBy(() -> parse("coordinates: u, v ¶ " + lines))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDialogNamesPartsAmongItsFormulasAndTheyFollowItsConstants() {
    ManifoldDefinition flamm =
        ManifoldDefinition.of(
            Map.of(
                Keyword.COORDINATES, "r, \\phi",
                Keyword.CONSTANT, "M = 1",
                Keyword.METRIC, "ds^2 = dr^2/f + r^2 d\\varphi^2\nwhere f = 1 - 2M/r",
                Keyword.DOMAIN, "r > 2M"));

    assertThat(flamm.coordinates()).containsExactly("r", "phi");
    assertThat(flamm.constants()).containsExactly("M");
    assertThat(curvature(flamm.withConstant("M", 0.5), 2, 0)).isCloseTo(-0.5 / 8, within(1e-13));
  }

  @Test
  void oneOfSeveralConstantsOnALineCanBeSet() {
    ManifoldDefinition ellipsoid = Cases.hardDefinition("typed-notations/consts_one_line");

    assertThat(ellipsoid.constants()).containsExactly("a", "b", "c");
    assertThat(curvature(ellipsoid.withConstant("b", 3), 3, 0, 0)).isCloseTo(1, within(1e-12));
  }

  @Test
  void theUsersNamesComeBeforeEveryNotation() {
    ManifoldDefinition typed =
        parse(
            "coordinates: x, y ¶ constant: dx = 2 ¶ constant: xy = 3 ¶ constant: gamma = 5 ¶ constant:"
                + " inf = 7 ¶ constant: eye = 11 ¶ metric: dx*xy, 0 ¶ metric: 0, 2gamma*eye ¶ domain: x < inf");

    assertThat(typed.manifold().at(new double[2]).vector(new double[] {1, 1}))
        .containsExactly(new double[] {Math.sqrt(6), Math.sqrt(110)}, within(1e-14));
    assertThatThrownBy(() -> typed.manifold().place(new double[] {8, 0}))
        .hasMessageContaining("Outside the domain");
  }

  @Test
  void functionsThatCallEachOtherCannotGrowWithoutBound() {
    StringBuilder lines = new StringBuilder("coordinates: x, y ¶ constant: f0(t) = sin(t)");
    for (int i = 1; i < 40; i++) {
      lines.append(" ¶ constant: f%s(t) = f%s(f%<s(t))".formatted(i, i - 1));
    }
    assertThatThrownBy(() -> parse(lines + " ¶ equation: y = f39(x)"))
        .hasMessageContaining("Use shorter formulas");
  }

  private static ManifoldDefinition parse(String lines) {
    return ManifoldDefinition.parse(lines.replace('¶', '\n'));
  }

  private static ManifoldDefinition understood(ManifoldDefinition definition) {
    return ManifoldDefinition.parse(String.join("\n", definition.understood()));
  }

  private static double dot(double[] first, double[] second) {
    return first[0] * second[0] + first[1] * second[1];
  }

  private static double curvature(ManifoldDefinition definition, double... row) {
    Manifold surface = definition.manifold();
    assertThat(surface.place(row).move()).isLessThan(1e-12);
    return surface.at(row).jacobiOperator(new double[] {1, 0}, new double[] {0, 1})[0];
  }
}
