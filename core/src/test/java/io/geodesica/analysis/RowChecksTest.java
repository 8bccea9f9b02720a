package io.geodesica.analysis;

import static io.geodesica.Spaces.SPHERE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.BadInputException;
import io.geodesica.Cases;
import io.geodesica.Spaces;
import io.geodesica.TextTable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowChecksTest {
  private static final String MESSY =
      """
      x,y,z,w
      1,0,0,1
      ,0,1,1
      0,Infinity,1,1
      0,0,3,1
      0,0,1,-2
      0,0,1,NaN
      0,1,0,1
      """;

  @Test
  void unusableRowsStayInTheOutputWithTheirReason() {
    Results mean = mean(MESSY, List.of(), "w", UnusableRows.LEAVE_OUT, 0.01);

    assertThat(mean.mean())
        .containsExactly(new double[] {Math.sqrt(0.5), Math.sqrt(0.5), 0}, within(1e-9));
    assertThat(mean.column("points", "Status"))
        .containsExactly(
            "OK",
            "No number in column 'x'",
            "Infinite value in column 'y'",
            "Off the manifold by 2, which is more than the tolerance",
            "Negative weight in column 'w'",
            "No number in column 'w'",
            "OK");
    assertThat(mean.column("points", "Distance").subList(1, 6)).containsOnlyNulls();
    assertThat(mean.warnings())
        .containsExactly(
            "Left out 5 of 7 rows, whose Status gives the reason. The first is row 2: no number in"
                + " column 'x'.");
  }

  @Test
  void orTheFirstOfThemFailsTheAnalysis() {
    assertThatThrownBy(() -> mean(MESSY, List.of(), "w", UnusableRows.FAIL, 0.01))
        .hasMessageStartingWith("Cannot use row 2: no number in column 'x'.");
  }

  @ParameterizedTest
  @CsvSource({
    "FAIL, '1,0,0,1;0,0,1,-2;0,,1,1', 1, w",
    "FAIL, '1,0,0,1;0,1,0,1;0,,1,1', 2, y",
    "LEAVE_OUT, '0,0,3,1;0,,1,1;0,1,NaN,1', 0, x"
  })
  void aFailureTellsTheHostItsRowAndColumn(
      UnusableRows policy, String rows, int row, String column) {
    assertThatThrownBy(
            () -> mean("x,y,z,w\n" + rows.replace(';', '\n'), List.of(), "w", policy, 0.01))
        .cause()
        .isInstanceOfSatisfying(
            RowFault.class,
            fault -> {
              assertThat(fault.row()).isEqualTo(row);
              assertThat(fault.column()).hasValue(column);
            });
  }

  @Test
  void roundedPointsAreMovedAndTheLargestMoveIsReported() {
    Results mean = Results.mean(SPHERE, TextTable.of("x,y,z\n0.707,0.707,0\n0,1.002,0"));

    assertThat(mean.number("mean", "x")).isCloseTo(Math.sin(Math.PI / 8), within(1e-9));
    assertThat(mean.warnings()).singleElement().asString().endsWith("by at most 0.002 (row 2).");
  }

  @Test
  void aMoveThatTheTypedDecimalsExplainIsNotReported() {
    String rounded = "x,y,z\n0.7071,0.7071,0\n0.5774,0.5774,0.5774\n";

    assertThat(Results.mean(SPHERE, TextTable.of(rounded)).warnings()).isEmpty();
    assertThat(Results.mean(SPHERE, TextTable.of(rounded + "0,1.0002,0")).warnings())
        .singleElement()
        .asString()
        .endsWith("by at most 2E-4 (row 3).");
    assertThat(Results.mean(SPHERE, TextTable.of(rounded + "0.707107,0.707107,0")).warnings())
        .singleElement()
        .asString()
        .endsWith("(row 2).");
  }

  @Test
  void anInfiniteToleranceProjectsEveryRow() {
    Results mean =
        mean("x,y,z\n0,30,40", List.of(), null, UnusableRows.FAIL, Double.POSITIVE_INFINITY);
    assertThat(mean.mean()).containsExactly(new double[] {0, 0.6, 0.8}, within(1e-14));
  }

  @Test
  void rowsOutsideTheDomainOrAtATipAreNamed() {
    assertThat(
            Results.mean(
                    Cases.read("normal-distributions").definition(), TextTable.of("m,s\n0,1\n0,-1"))
                .column("points", "Status"))
        .containsExactly("OK", "Outside the domain");
    assertThat(
            Results.mean(Spaces.surface("x^2 + y^2 = z^2"), TextTable.of("x,y,z\n1,0,1\n0,0,0"))
                .column("points", "Status"))
        .last()
        .asString()
        .contains("singular point");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"z,x,y & 0.8,0.6,0", "id,Y,X, Z & 7,0,0.6,0.8", "a,name,b,c & 0.6,p,0,0.8"})
  void columnsAreGuessed(String table) {
    assertThat(Results.mean(SPHERE, TextTable.of(table.replace(" & ", "\n"))).mean())
        .containsExactly(0.6, 0, 0.8);
  }

  @Test
  void columnsChosenInAnotherOrderThanTheirNamesGetAWarning() {
    Results mean = mean("x,y,z\n1,0,0", List.of("z", "y", "x"), null, UnusableRows.FAIL, 0);

    assertThat(mean.mean()).containsExactly(0, 0, 1);
    assertThat(mean.warnings()).singleElement().asString().contains("were read as 'x', 'y', 'z'");
  }

  @Test
  void anInputColumnKeepsItsName() {
    Results mean = Results.mean(SPHERE, TextTable.of("x,y,z,Status,Status (#1)\n1,0,0,a,b"));
    assertThat(mean.names("points")).containsExactly("Distance", "Status (#2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x,y,z                    |       |   | The table has no rows
          a,b & p,q                |       |   | but the table has none
          x,y,z & 1,0,none         |       |   | there is text in 'z'
          a,b,c,d & 1,0,0,0        |       |   | Choose the columns in that order
          z,a,b & 1,0,0            |       |   | Choose the columns in that order
          x,y,z & 1,0,0            | x y   |   | the number of chosen columns is 2
          x,y,z & 1,0,0            | x y y |   | 'y' is chosen twice
          x,y,zed & 1,0,0          | x y ze |  | no column 'ze' for the coordinates
          x,y,z & 1,0,0            |       | w | no column 'w' for the weights
          x,y,z,w & 1,0,0,a        |       | w | 'w' for the weights does not hold numbers
          x,y,z,w & 1,0,0,0        |       | w | Every usable row has weight 0
          x,y,z & 6371,0,0 & 0,9,0 |       |   | Check the manifold's definition, the units
          """)
  void aTableThatCannotBeUsedGetsTheCause(
      String table, String columns, String weights, String message) {
    List<String> chosen = columns == null ? List.of() : List.of(columns.split(" "));
    assertThatThrownBy(
            () -> mean(table.replace(" & ", "\n"), chosen, weights, UnusableRows.LEAVE_OUT, 0.01))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static Results mean(
      String table, List<String> columns, String weights, UnusableRows policy, double tolerance) {
    RowSettings settings = new RowSettings(columns, weights, policy, tolerance);
    return Results.of(new KarcherMeanAnalysis(settings, null), SPHERE, TextTable.of(table));
  }
}
