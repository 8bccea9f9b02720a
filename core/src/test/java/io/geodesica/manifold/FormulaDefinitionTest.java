package io.geodesica.manifold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geodesica.BadInputException;
import io.geodesica.manifold.ManifoldDefinition.Keyword;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaDefinitionTest {
  private static final String STORED =
      """
      format: 1
      coordinates: x, y, z
      constant: c = -1
      equation: c*x^2 + y^2 + z^2 = 1
      """;

  @Test
  void fileDialogAndStoredFormAgree() {
    ManifoldDefinition fromFile =
        ManifoldDefinition.parse(
            "\uFEFF# A hyperboloid\r\n Equations : c*x^2 + y^2 + z^2 = 1  # one sheet\r\n\r\n"
                + "COORDINATES:\u00a0x, y, z\u200b\rconstant:c = -1");
    ManifoldDefinition fromDialog =
        ManifoldDefinition.of(
            Map.of(
                Keyword.COORDINATES, "x, y, z",
                Keyword.CONSTANT, "\nc = -1\n",
                Keyword.EQUATION, "c*x^2 + y^2 + z^2 = 1",
                Keyword.METRIC, " "));

    assertThat(fromFile.text()).isEqualTo(STORED);
    assertThat(fromDialog).isEqualTo(fromFile).isEqualTo(ManifoldDefinition.parse(STORED));
    assertThat(fromFile.coordinates()).containsExactly("x", "y", "z");
    assertThat(fromFile.dimension()).isEqualTo(2);
  }

  @Test
  void aConstantCanBeSetAndLaterOnesFollow() {
    ManifoldDefinition circle =
        ManifoldDefinition.parse(
            "coordinates: x y\nconstant: r = 1\nconstant: s = r^2\nequation: x^2 + y^2 = s");

    assertThat(circle.constants()).containsExactly("r", "s");
    assertThat(circle.withConstant("r", 3).manifold().place(new double[] {3, 0}).move()).isZero();
    assertThatThrownBy(() -> circle.withConstant("R", 3)).hasMessageContaining("Did you mean 'r'?");
    assertThatThrownBy(() -> circle.withConstant("r", Double.NaN)).hasMessageContaining("is NaN");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          equation: x = 1                                        | no coordinates
          coordinates: x, y                                      | no formula
          coordinates: x, x & equation: x = 1                    | Line 1: the name 'x' is given twice
          coordinates: x, 2y & equation: x = 1                   | '2y' cannot be a name
          coordinates: x, y & x^2 + y^2 = 1                      | Line 2 has no key
          coordinates: x, y & equaton: x = 1                     | Did you mean 'equation'?
          format: 2 & curvature: 1                               | in format '2'
          coordinates: x, y & equation: x = w                    | Line 2, at position 5
          coordinates: x, y & equation: x = 1 & metric: 1, 0     | both 'equation' and 'metric'
          coordinates: x, y & equation: x = 1 & equation: y = 1  | as many equations as coordinates
          coordinates: x, y, z & equation: x = y & equation: x = y + 1 | dependent
          coordinates: x, y & equation: 1 = 1                    | uses no coordinate
          coordinates: u, v & embedding: u                       | fewer formulas
          coordinates: u, v & embedding: u + v & embedding: (u + v)^2 | The embedding is singular
          coordinates: u, v & metric: 1, 0                       | one row for each coordinate
          coordinates: u, v & metric: 1 & metric: 0, 1           | Line 2: a row of the metric needs 2
          coordinates: u, v & metric: 1,5, 0 & metric: 0, 1      | decimal comma
          coordinates: u, v & metric: 2, u & metric: 0, 2        | not symmetric
          coordinates: u, v & metric: 1, 0 & metric: 0, -1       | not positive definite
          coordinates: u, v & metric: 1, 2 & metric: 2, 1        | not positive definite
          coordinates: u & metric: 1 & domain: u                 | Write an inequality
          coordinates: u & metric: 1 & period: w = 1             | 'w' is no coordinate
          coordinates: u & metric: 1 & period: u = 0             | Make it positive
          coordinates: u & metric: 2 + cos(u) & period: u = 6.28 | do not repeat
          coordinates: u & embedding: cos(u) & embedding: sin(u) & period: u = 360 | do not repeat
          coordinates: u, v & metric: 2, u & metric: 0, 2 & domain: 100 < u < 101 | not symmetric
          coordinates: u & metric: 1 & constant: c = -1 & domain: c > 0 | The domain is empty
          coordinates: u & metric: 1 & constant: c               | has no '='
          coordinates: u & metric: 1 & period: u = u             | depends on a coordinate
          """)
  void namesTheCauseBeforeAnyDataIsSeen(String lines, String message) {
    assertThatThrownBy(() -> ManifoldDefinition.parse(lines.replace('&', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDialogsErrorNamesTheFieldAndLine() {
    Map<Keyword, String> fields =
        Map.of(Keyword.COORDINATES, "x, y, z", Keyword.EQUATION, "x = 1\ny = )");
    assertThatThrownBy(() -> ManifoldDefinition.of(fields))
        .hasMessageStartingWith("Equation 2, at position 5");
  }

  @Test
  void refusesWhatIsTooLarge() {
    assertThatThrownBy(() -> ManifoldDefinition.parse("coordinates: " + names(201, ", ")))
        .hasMessageContaining("Use at most 200");
    String dense =
        IntStream.range(0, 150)
            .mapToObj(k -> "equation: sin(" + (k + 2) + "*(" + names(200, "*") + ")) = x" + k)
            .collect(Collectors.joining("\n", "coordinates: " + names(200, ", ") + "\n", ""));
    assertThatThrownBy(() -> ManifoldDefinition.parse(dense))
        .hasMessageContaining("Use shorter formulas");
  }

  private static String names(int count, String between) {
    return IntStream.range(0, count).mapToObj(i -> "x" + i).collect(Collectors.joining(between));
  }
}
