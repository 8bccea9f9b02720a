package io.geodesica.analysis;

import static io.geodesica.Spaces.SPHERE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KarcherMeanTest {
  private static final ManifoldDefinition PLANE =
      ManifoldDefinition.parse("coordinates: x, y\nmetric: 1, 0\nmetric: 0, 1");
  private static final RowSettings WEIGHTED =
      new RowSettings(List.of(), "w", UnusableRows.LEAVE_OUT, 0.01);

  @Test
  void weightsDivideTheArc() {
    TextTable table = TextTable.of("w,x,y,z\n2,1,0,0\n1,0,1,0\n0,0,0,1");
    Results mean = Results.of(new KarcherMeanAnalysis(WEIGHTED, null), SPHERE, table);

    assertThat(mean.mean()).containsExactly(new double[] {Math.sqrt(0.75), 0.5, 0}, within(1e-9));
    assertThat(mean.numbers("points", "Distance"))
        .containsExactly(new double[] {Math.PI / 6, Math.PI / 3, Math.PI / 2}, within(1e-9));
    assertThat(mean.number("mean", "Frechet variance"))
        .isCloseTo(Math.PI * Math.PI / 18, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1", "3"})
  void equalRowsAreTheirOwnMean(int count) {
    Results mean = Results.mean(SPHERE, TextTable.of("x,y,z\n" + "0.6,0,0.8\n".repeat(count)));

    assertThat(mean.cells("mean")).containsExactly(List.of(0.6, 0.0, 0.8, 0.0, count, true));
    assertThat(mean.warnings()).isEmpty();
  }

  @Test
  void antipodesHaveAMeanOnTheEquatorAndAWarning() {
    Results mean = Results.mean(SPHERE, TextTable.of("x,y,z\n0,0,1\n0,0,-1"));

    assertThat(mean.number("mean", "z")).isCloseTo(0, within(1e-8));
    assertThat(mean.warnings()).singleElement().asString().contains("not unique");
  }

  @Test
  void aSaddleAmongSymmetricRowsIsNotTakenForTheMean() {
    double sine = Math.sqrt(0.75);
    TextTable triangle = TextTable.of("x,y,z\n1,0,0\n-0.5," + sine + ",0\n-0.5," + -sine + ",0");
    Results mean = Results.mean(SPHERE, triangle);

    assertThat(Math.abs(mean.number("mean", "z"))).isCloseTo(1, within(1e-8));
    assertThat(mean.warnings()).singleElement().asString().contains("not unique");
  }

  @ParameterizedTest
  @CsvSource({"350, 30, 10", "340, 10, 355", "170, -150, -170", "725, 745, 735"})
  void theMeanOfAnglesLiesBetweenThemInTheirOwnRange(double one, double other, double expected) {
    ManifoldDefinition circle =
        ManifoldDefinition.parse("coordinates: a\nmetric: 1\nperiod: a = 360");
    assertThat(Results.mean(circle, TextTable.of("a\n" + one + "\n" + other)).mean()[0])
        .isCloseTo(expected, within(1e-9));
  }

  @Test
  void groupsComeInTheirOwnOrderWithTheUnlabelledAndTheUnusable() {
    TextTable table = TextTable.of("g,x,y\nb,0,0\na,1,1\n,5,5\nb,2,0\nc,,1");
    Results means = Results.of(new KarcherMeanAnalysis(RowSettings.DEFAULT, "g"), PLANE, table);

    assertThat(means.column("mean", "g")).containsExactly("b", "a", null, "c");
    assertThat(means.column("mean", "Rows")).containsExactly(2, 1, 1, 0);
    assertThat((Double) means.column("mean", "x").get(0)).isCloseTo(1, within(1e-12));
    assertThat(means.column("mean", "x")).endsWith(1.0, 5.0, null);
  }

  @Test
  void manyNumberedGroupsAreNoCoordinate() {
    String rows =
        IntStream.range(0, 80)
            .mapToObj(i -> i / 2 + "," + i + ",0\n")
            .collect(Collectors.joining());
    Results means =
        Results.of(
            new KarcherMeanAnalysis(RowSettings.DEFAULT, "g"),
            PLANE,
            TextTable.of("g,a,b\n" + rows));

    assertThat(means.numbers("mean", "x"))
        .containsExactly(
            IntStream.range(0, 40).mapToDouble(i -> 2 * i + 0.5).toArray(), within(1e-12));
  }

  @Test
  void theMedianOfATriangleIsItsFermatPoint() {
    assertThat(median("x,y\n-1,0\n1,0\n0,50").mean())
        .containsExactly(new double[] {0, 1 / Math.sqrt(3)}, within(1e-7));

    // With an angle of more than 120 degrees, that is the vertex.
    Results obtuse = median("x,y\n-1,0\n0,0.5\n1,0");
    assertThat(obtuse.mean()).containsExactly(0, 0.5);
    assertThat(obtuse.warnings()).isEmpty();
  }

  @Test
  void theMedianOfTwoPointsIsNotUnique() {
    assertThat(median("x,y\n0,0\n1,2").warnings())
        .singleElement()
        .asString()
        .startsWith("The median is not unique");
  }

  @Test
  void aRowOnAnotherSheetIsLeftOut() {
    double top = Math.sqrt(2);
    TextTable table = TextTable.of("x,y,z\n0,0,-1\n1,0," + top + "\n-1,0," + top + "\n0,0,1");
    Results mean = Results.mean(Spaces.surface("z^2 = 1 + x^2 + y^2"), table);

    assertThat(mean.mean()).containsExactly(new double[] {0, 0, 1}, within(1e-9));
    assertThat(mean.column("points", "Status"))
        .containsExactly("No geodesic was found that reaches it", "OK", "OK", "OK");
  }

  private static Results median(String table) {
    return Results.of(
        new KarcherMeanAnalysis(RowSettings.DEFAULT, null, true), PLANE, TextTable.of(table));
  }
}
