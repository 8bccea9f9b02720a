package io.geodesica.manifold;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.BadInputException;
import io.geodesica.TextTable;
import io.geodesica.analysis.Results;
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
    "positive^1000, 1000, 1000",
    "'Grassmann(p = 2, n = 6)', 8, 12",
    "'grassmann(6,2)', 8, 12",
    "euler-degrees(sequence=ZXZ)^2, 6, 6",
    "'scaled(poses * scaled(globe, 1e-3), sqrt(2))^2', 16, 28"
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
      String expression =
          kind == BuiltIn.GRASSMANN ? "grassmann(" + size + ", 1)" : kind.expression(size);
      assertThat(builtIn(expression).factors()).containsExactly(new BuiltIn.Factor(kind, size));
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
      spd(99999999999999)      | Use 1 to 512
      sphere(2,5)              | needs a size
          grassmann(6)             | Write grassmann(n, p), such as grassmann(4, 2)
          grassmann(2, 6)          | Make p less than n
          grassmann(n=6, k=2)      | Write grassmann(n, p)
          euler-angles             | such as euler-angles(ZYX)
          euler-angles(xYz)        | Use one of xyz,
          euler-angles(xxy)        | Use one of xyz,
          scaled(globe)            | as in scaled(globe, 6371)
          scaled(globe, 0)         | Use 1e-9 to 1e9
          scaled(globe, -2)        | Use 1e-9 to 1e9
          scaled(scaled(globe, 1e6), 1e6) | Use 1e-9 to 1e9
          scaled(globe, 2          | write ')' at the end
          formulas * globe         | there are no formulas
          so(3)                    | Did you mean 'rotation-matrices'?
          SO3                      | Did you mean 'rotation-matrices'?
          so(2)                    | Did you mean 'torus(1)'?
          se(3)                    | Did you mean 'poses'?
          projective(2)            | Did you mean 'axes'?
          kendall                  | or 'shapes-3d'
          grassmannian(4, 2)       | Did you mean 'grassmann'?
          correlation(4)           | Did you mean 'correlations'?
          stiefel(4, 2)            | If only the span
          berger                   | manifold. The kinds are
          globe^0                  | a power is 0
      globe^2^2                | position 8
      globe x positive         | position 7
      globe *                  | write a manifold
      positive^99999999999     | at most 1000
      (positive^1000)^1000     | at most 1000
      spd(140)^1000            | dimension is more than 140000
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

  @Test
  void formulasMayBeAFactor() {
    ManifoldDefinition product =
        ManifoldDefinition.parse(
                "builtin: scaled(formulas, 2) * globe\ncoordinates: r\nconstant: c = 1\nmetric: c^2/r^2\ndomain: r > 0")
            .withConstant("c", 3);
    Results mean =
        Results.mean(
            ManifoldDefinition.parse(product.text()),
            TextTable.of("id,lon,lat,r\n1,0,0,1\n2,90,0,4"));

    assertThat(product.factorExpressions()).containsExactly("scaled(formulas, 2.0)", "globe");
    assertThat(mean.matrix("mean", "r|lat|lon")[0])
        .containsExactly(new double[] {2, 0, 45}, within(1e-8));
    assertThat(mean.number("mean", "Frechet variance"))
        .isCloseTo(Math.pow(6 * Math.log(2), 2) + Math.pow(Math.PI / 4, 2), within(1e-8));
  }
}
