package io.geodesica.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermutationAnovaTest {
  private static final ManifoldDefinition LINE = ManifoldDefinition.builtIn("euclidean(1)");
  private static final TextTable THREE_GROUPS =
      TextTable.of("g,x\na,1\na,2\na,3\nb,5\nb,6\nb,7\nc,5.5\nc,6.5\nc,9");

  private static PermutationAnovaAnalysis analysis(String blocks, String terms) {
    return new PermutationAnovaAnalysis(
        RowSettings.DEFAULT, List.of(terms.split(" ")), List.of(), blocks, 9999, 1);
  }

  private static Results anova(ManifoldDefinition space, Table table, String terms) {
    return Results.of(analysis(null, terms), space, table);
  }

  /** The means are 2, 6 and 7, and the sums of squares within the groups 2, 2 and 6.5. */
  @Test
  void flatSpaceGivesTheClassicalTable() {
    Results results = anova(LINE, THREE_GROUPS, "g");
    assertThat(results.column("anova", "Term")).containsExactly("g", "Residual", "Total");
    assertThat(results.column("anova", "Df")).containsExactly(2, 6, 8);
    assertThat(results.numbers("anova", "Sum of squares"))
        .containsExactly(new double[] {42, 10.5, 52.5}, within(1e-12));
    assertThat(results.numbers("anova", "R squared"))
        .containsExactly(new double[] {0.8, 0.2, 1}, within(1e-12));
    assertThat(Studies.leading(results, "anova", "F"))
        .containsExactly(new double[] {12}, within(1e-12));
    assertThat(results.numbers("spreads", "Frechet variance"))
        .containsExactly(new double[] {2 / 3.0, 2 / 3.0, 6.5 / 3}, within(1e-12));
    assertThat(results.warnings()).isEmpty();
  }

  /** Of the 20 ways to split six rows in two, 2 are as extreme as groups that do not overlap. */
  @Test
  void pairsHaveTheirOwnTestsAndHolmsCorrection() {
    Results results = anova(LINE, THREE_GROUPS, "g");
    assertThat(results.column("pairwise", "Group 2")).containsExactly("b", "c", "c");
    assertThat(results.numbers("pairwise", "Distance"))
        .containsExactly(new double[] {4, 5, 1}, within(1e-12));
    assertThat(results.numbers("pairwise", "F"))
        .containsExactly(new double[] {24, 37.5 / 2.125, 1.5 / 2.125}, within(1e-12));
    assertThat(results.numbers("pairwise", "p"))
        .containsExactly(new double[] {0.1, 0.1, 0.6}, within(0.015));
    assertThat(results.numbers("pairwise", "Holm p"))
        .containsExactly(new double[] {0.3, 0.3, 0.6}, within(0.03));
  }

  /** The differences 1, 2, 3, 4 have t squared 15, and 2 of their 16 signs are as extreme. */
  @Test
  void blocksGiveThePairedTest() {
    TextTable table =
        TextTable.of("id,g,x\np,a,0\np,b,1\nq,a,10\nq,b,12\nr,a,30\nr,b,33\ns,a,20\ns,b,24");
    Results results = Results.of(analysis("id", "id g"), LINE, table);
    assertThat(results.column("anova", "p").get(0)).isNull();
    assertThat((Double) results.column("anova", "F").get(1)).isCloseTo(15, within(1e-9));
    assertThat((Double) results.column("anova", "p").get(1)).isCloseTo(0.125, within(0.01));
    assertThat(results.column("pairwise", "Term")).containsExactly("g");
    assertThat(results.warnings()).isEmpty();

    Results between =
        Results.of(
            analysis("id", "sex g"), LINE, Studies.with(table, "sex", row -> row < 4 ? "f" : "m"));
    assertThat(between.column("anova", "p").get(0)).isNull();
    assertThat(between.warnings())
        .singleElement()
        .asString()
        .contains("'sex' is the same within each block");
  }

  @Test
  void numbersAreACovariateUnlessNamedAsAFactor() {
    TextTable table = Studies.with(THREE_GROUPS, "a:b", row -> 1_700_000_000_000L + row / 3);
    // The slope is 2.5, and the squares of the covariate about its mean add up to 6.
    assertThat(anova(LINE, table, "a:b").number("anova", "Sum of squares"))
        .isCloseTo(37.5, within(1e-9));
    Analysis asFactor =
        new PermutationAnovaAnalysis(
            RowSettings.DEFAULT, List.of("A:B"), List.of("a:b"), null, 99, 1);
    assertThat(Results.of(asFactor, LINE, table).number("anova", "Sum of squares"))
        .isCloseTo(42, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shape_plethodon_sites | 12 | species site species:site | 14.543671 31.999854 15.352521 | 0 0 0
          shape_plethodon_sites | 12 | log(size) species site    | 3.250944 9.824702 22.909629   | 0.012 0 0
          shape_pupfish | 56 | sex population sex:population     | 28.209095 16.319977 6.172960  | 0 0 0
          shape_pupfish | 56 | log(centroid_size) sex:population log(centroid_size):sex:population | 29.2078 12.6601 1.3921 | 0 0 0.13
          shape_gorilla_skulls | 8 | sex | 22.238292 | 0
          shape3d_macaque_skulls | 7 | sex | 2.381045 | 0.007
          """)
  void matchesGeomorphAndShapes(String file, int landmarks, String terms, String f, String p) {
    String kind = file.contains("3d") ? "shapes-3d" : "planar-shapes";
    Results results =
        anova(
            ManifoldDefinition.builtIn(kind + "(" + landmarks + ")"),
            Studies.withSize(file),
            terms);
    double[] expectedF = Stream.of(f.split(" ")).mapToDouble(Double::parseDouble).toArray();
    double[] expectedP = Stream.of(p.split(" ")).mapToDouble(Double::parseDouble).toArray();
    for (int term = 0; term < expectedF.length; term++) {
      assertThat(Studies.leading(results, "anova", "F")[term])
          .isCloseTo(expectedF[term], withinPercentage(0.2));
      // The reference has a sampling error too, from as few as 999 permutations.
      assertThat(Studies.leading(results, "anova", "p")[term])
          .isCloseTo(expectedP[term], within(0.001 + 2 * Math.sqrt(expectedP[term] / 999)));
    }
  }

  @Test
  void formulasAgreeWithTheBuiltInAtAnyNumberOfThreads() {
    Random random = new Random(1);
    TextTable table =
        Studies.with(
            Studies.SPHERE.table(18, row -> Studies.SPHERE.noise(random)),
            "g",
            row -> "g" + row % 3);
    Results builtIn = anova(Studies.SPHERE.space(), table, "g");
    Results formulas = anova(Spaces.SPHERE, table, "g");
    Results single =
        new Results(analysis(null, "g").run(Spaces.SPHERE, table, Host.plain(1)), table);
    for (String name : List.of("anova", "pairwise", "spreads")) {
      assertThat(single.cells(name)).isEqualTo(formulas.cells(name));
      for (String column : List.of("F", "p")) {
        assertThat(Studies.leading(formulas, name, column))
            .isNotEmpty()
            .containsExactly(Studies.leading(builtIn, name, column), within(1e-6));
      }
    }
  }

  @Test
  void unequalSpreadsAreFound() {
    Random random = new Random(1);
    TextTable points =
        Studies.SPHERE.table(
            50, row -> Vectors.times(row < 15 ? 1 : 0.3, Studies.SPHERE.noise(random)));
    Results results =
        anova(Studies.SPHERE.space(), Studies.with(points, "g", row -> row < 15), "g");
    assertThat(results.number("spreads", "p")).isLessThan(0.001);
    assertThat(results.warnings()).singleElement().asString().contains("differ in spread");
  }

  @Test
  void wideDataGetAWarning() {
    Random random = new Random(1);
    TextTable points =
        Studies.SPHERE.table(
            40, row -> new double[] {0.8 * random.nextGaussian(), 0.8 * random.nextGaussian()});
    assertThat(
            anova(Studies.SPHERE.space(), Studies.with(points, "g", row -> row < 20), "g")
                .warnings())
        .anyMatch(warning -> warning.contains("too wide for the tangent space"));
  }

  @Test
  void rowsWithoutALabelAreLeftOutAndAGroupOfOneIsNamed() {
    Results results = anova(LINE, TextTable.of("g,x\na,1\n,100\na,2\na,3\nb,6"), "g");
    assertThat(results.column("points", "Status").get(1)).isEqualTo("No value in column 'g'");
    assertThat(results.number("anova", "Sum of squares")).isCloseTo(12, within(1e-12));
    assertThat(results.column("spreads", "p")).containsOnlyNulls();
    assertThat(results.warnings()).hasSize(2).last().asString().contains("'b' has only one row");
  }

  @Test
  void anExactFitHasNoF() {
    Results results = anova(LINE, TextTable.of("g,x\na,0.1\na,0.1\nb,0.7\nb,0.7"), "g");
    assertThat(results.column("anova", "F")).containsOnlyNulls();
    assertThat(results.warnings()).singleElement().asString().contains("exactly");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          g copy    | 'copy' is aliased
          g g       | 'g' is aliased
          g fixed   | 'fixed' is the same in every usable row
          id        | 'id' puts each row in a group of its own
          g t g:t   | leave no residual
          g*t       | an interaction as a:b
          g:tt      | no column 'tt'
          log(g)    | does not hold numbers
          """)
  void termsThatCannotBeTestedAreNamed(String terms, String message) {
    TextTable table =
        TextTable.of("g,copy,fixed,id,t,x\na,u,7,p,1,1\na,u,7,q,2,3\nb,v,7,r,1,4\nb,v,7,s,3,9");
    assertThatThrownBy(() -> anova(LINE, table, terms))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
