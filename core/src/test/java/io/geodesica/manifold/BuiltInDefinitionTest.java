package io.geodesica.manifold;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geodesica.BadInputException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BuiltInDefinitionTest {
  @ParameterizedTest
  @CsvSource({
    "spd(32), 528, 528",
    "planar-shapes(56), 108, 112",
    "quaternions^17, 51, 68",
    "euclidean(3) * positive * sphere(2)^2, 8, 10",
    "( euclidean( 3 )*Rotation_Matrices ) ** 2, 12, 24",
    "Torus\u2013Degrees(2) \u00d7 globe()\u00b2, 6, 6",
    "positive^1000, 1000, 1000"
  })
  void expressionsAreRead(String expression, int dimension, int columns) {
    ManifoldDefinition definition = builtIn(expression);
    assertThat(definition.dimension()).isEqualTo(dimension);
    assertThat(definition.coordinates()).hasSize(columns).doesNotHaveDuplicates();
    assertThat(ManifoldDefinition.parse(definition.text())).isEqualTo(definition);
  }

  @ParameterizedTest
  @EnumSource(BuiltIn.class)
  void everySizeThatADialogOffersIsAccepted(BuiltIn kind) {
    List<Integer> sizes =
        kind.sizes().map(s -> List.of(s.least(), s.usual(), s.most())).orElse(List.of(0));
    for (int size : sizes) {
      assertThat(builtIn(kind.expression(size)).factors())
          .containsExactly(new BuiltIn.Factor(kind, size));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      spere(2)                 | Did you mean 'sphere'?
      sphere                   | such as sphere(2)
      globe(2)                 | globe has no size
      sphere(2                 | write ')' at the end
      sphere(2.5)              | whole number at position 8
      sphere(-1)               | whole number at position 8
      sphere(0)                | Use 1 to 10000
      planar-shapes(2)         | Use 3 to 5002
      spd(99999999999999)      | Use 1 to 140
      globe^0                  | a power is 0
      globe^2^2                | position 8
      globe x positive         | position 7
      globe *                  | write a manifold
      positive^99999999999     | at most 1000
      (positive^1000)^1000     | at most 1000
      spd(140)^1000            | dimension is more than 10000
      " "                      | Name one
      """)
  void faultsAreNamed(String expression, String message) {
    assertThatThrownBy(() -> builtIn(expression))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @EnumSource(BuiltIn.class)
  void theExampleOfAKindLiesOnIt(BuiltIn kind) {
    ManifoldDefinition definition = builtIn(kind.expression(kind.example().size()));
    double[] cells =
        Stream.of(kind.example().cells().split(",")).mapToDouble(Double::parseDouble).toArray();

    assertThat(cells).hasSameSizeAs(definition.coordinates());
    assertThat(definition.manifold().place(cells).move()).isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "SPHERE, 2, 3 numbers of unit length",
    "TORUS, 1, 1 angle in radians",
    "TORUS, 11, 11 angles in radians",
    "SPD, 4, 'the upper triangle by rows, or all 16 entries'",
    "PLANAR_SHAPES, 8, 'x1, y1, ..., x8, y8 at any position, size and rotation'"
  })
  void columnsAreToldForTheSize(BuiltIn kind, int size, String phrase) {
    assertThat(kind.columns(size)).isEqualTo(phrase);
  }

  @Test
  void deepBracketsAreRefused() {
    assertThatThrownBy(() -> builtIn("(".repeat(100_000) + "globe"))
        .hasMessageContaining("nested too deeply");
  }

  @Test
  void aFileHoldsABuiltInAndNothingElse() {
    assertThat(ManifoldDefinition.parse("# Tensors\nBuilt-in: spd(3)"))
        .isEqualTo(builtIn("spd(3)"));
    assertThatThrownBy(() -> ManifoldDefinition.parse("builtin: globe\nconstant: c = 1"))
        .hasMessageContainingAll("Line 2", "takes no 'constant'");
    assertThatThrownBy(() -> ManifoldDefinition.parse("builtin: globe\nbuiltin: positive"))
        .hasMessageContainingAll("Line 2", "join them with *");
  }
}
