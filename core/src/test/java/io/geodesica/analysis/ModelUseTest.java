package io.geodesica.analysis;

import static io.geodesica.Spaces.SPHERE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.BadInputException;
import io.geodesica.Cases;
import io.geodesica.Host;
import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** PGA Apply and PGA Reconstruct. */
class ModelUseTest {
  private static final int ALL = PgaApplyAnalysis.ALL_COMPONENTS;
  private static final PgaReconstructAnalysis RECONSTRUCT =
      new PgaReconstructAnalysis(List.of(), UnusableRows.LEAVE_OUT);

  /** Around the north pole, at 0.6 along x and 0.2 along y. */
  private static final TextTable CROSS =
      TextTable.of(
          "x,y,z", onSphere(0.6, 0), onSphere(-0.6, 0), onSphere(0, 0.2), onSphere(0, -0.2));

  record Training(String name, ManifoldDefinition definition, TextTable table) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Training> trainings() {
    return Stream.of("torus-chart", "normal-distributions", "m4")
        .map(name -> new Training(name, Cases.read(name).definition(), Cases.read(name).points()));
  }

  @ParameterizedTest
  @MethodSource("trainings")
  void aStoredModelReturnsItsTrainingScores(Training data) {
    int count = data.definition.dimension() - 1;
    for (Results fit :
        List.of(
            Results.linearized(data.definition, data.table, count),
            Results.exact(data.definition, data.table, count, Objective.RESIDUAL))) {
      PgaModel model = PgaModel.fromJson(fit.model().toJson());
      assertClose(
          apply(model, data.table, ALL).matrix("scores", "PG."), fit.matrix("scores", "PG."));
      TextTable last = new TextTable(data.table.header(), data.table.rows().subList(3, 4));
      assertThat(apply(model, last, ALL).matrix("scores", "PG.")[0])
          .containsExactly(fit.matrix("scores", "PG.")[3], within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("trainings")
  void withAllComponentsReconstructUndoesApply(Training data) {
    int count = data.definition.dimension();
    PgaModel model = Results.exact(data.definition, data.table, count, Objective.RESIDUAL).model();
    Results scores = apply(model, data.table, ALL);
    Results points = Results.of(RECONSTRUCT, model, scores.asInput("scores", "PG."));

    assertClose(points.matrix("points", "(?!Status).*"), data.table.numbers());
    assertClose(scores.matrix("scores", "Projected.*"), data.table.numbers());
    assertThat(scores.numbers("scores", "Distance")).containsOnly(0);
  }

  @Test
  void theFirstComponentAloneProjectsOntoItsGreatCircle() {
    PgaModel model = Results.exact(SPHERE, CROSS, 2, Objective.RESIDUAL).model();
    Results scores = apply(model, TextTable.of("z,y,x", new double[] {0.48, 0.8, 0.36}), 1);

    assertThat(scores.names("scores")).startsWith("PG1", "Distance", "Projected (x)");
    assertThat(scores.matrix("scores", "(?!Status).*")[0])
        .containsExactly(
            new double[] {Math.atan2(0.36, 0.48), Math.asin(0.8), 0.6, 0, 0.8}, within(1e-8));
  }

  @Test
  void aLinearizedModelMeasuresFromThePointThatItsScoresStandFor() {
    PgaModel model = Results.linearized(SPHERE, CROSS, 1).model();
    Results scores = apply(model, TextTable.of("x,y,z", onSphere(0.6, 0.8)), ALL);

    double cosine = Math.sin(0.6) * 0.6 * Math.sin(1) + Math.cos(0.6) * Math.cos(1);
    assertThat(scores.matrix("scores", "PG1|Distance")[0])
        .containsExactly(new double[] {0.6, Math.acos(cosine)}, within(1e-8));
  }

  /** The waist is a closed geodesic, and by symmetry the row's foot on it has the row's angle. */
  @Test
  void aFarRowProjectsToTheMinimumNextToItsLinearizedScore() {
    ManifoldDefinition hyperboloid = Spaces.surface("-x^2 + y^2 + z^2 = 1");
    TextTable waist = TextTable.of("x,y,z\n0,0.6,0.8\n0,0,1\n0,-0.6,0.8");
    PgaModel model = Results.exact(hyperboloid, waist, 1, Objective.RESIDUAL).model();
    for (double angle = 2.5; angle < 3.1; angle += 0.05) {
      double[] row = {-2, Math.sqrt(5) * Math.sin(angle), Math.sqrt(5) * Math.cos(angle)};
      assertThat(apply(model, TextTable.of("x,y,z", row), ALL).number("scores", "PG1"))
          .isCloseTo(angle, within(1e-7));
    }
  }

  @Test
  void chunksGiveTheCellsAndWarningsOfTheWhole() {
    PgaModel model = Results.exact(SPHERE, CROSS, 1, Objective.RESIDUAL).model();
    TextTable table = TextTable.of("x,y,z\n0,0,5\n0.6,0,0.801\n,0,1\n0,0.6,0.8");
    PgaApplyAnalysis analysis = new PgaApplyAnalysis(RowSettings.DEFAULT, 3, true);
    Results whole = Results.of(analysis, model, table);

    Scorer scorer = analysis.open(model, table.columns());
    List<List<Object>> cells = new ArrayList<>();
    for (List<String> row : table.rows()) {
      TextTable chunk = new TextTable(table.header(), List.of(row));
      Outcome part =
          new Outcome(List.of(scorer.score(chunk, Host.plain(1))), List.of(), Optional.empty());
      cells.addAll(new Results(part, chunk).cells("scores"));
    }
    assertThat(cells).isEqualTo(whole.cells("scores"));
    for (List<String> warnings : List.of(whole.warnings(), scorer.finish())) {
      assertThat(warnings)
          .satisfiesExactly(
              first -> assertThat(first).startsWith("Left out 2 of 4 rows"),
              second -> assertThat(second).contains("by at most 8E-4"),
              third -> assertThat(third).startsWith("The model has 1 component, not 3"));
    }
  }

  @Test
  void applyRefusesATableWithNoUsableRowButNotAnEmptyOne() {
    PgaModel model = Results.linearized(SPHERE, CROSS, 1).model();
    assertThat(apply(model, TextTable.of("x,y,z"), ALL).cells("scores")).isEmpty();
    assertThatThrownBy(() -> apply(model, TextTable.of("x,y,z\n0,0,5"), ALL))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("No row can be used. The first is row 1: off the manifold");
  }

  @Test
  void theModesLieWholeStandardDeviationsAlongEachComponent() {
    PgaModel model = Results.exact(SPHERE, CROSS, 2, Objective.RESIDUAL).model();
    Results results = Results.of(RECONSTRUCT, model, Table.empty());

    double[][] expected = new double[10][];
    Arrays.setAll(
        expected,
        i ->
            i < 5
                ? onSphere((i - 2) * 0.6 / Math.sqrt(2), 0)
                : onSphere(0, (i - 7) * 0.2 / Math.sqrt(2)));
    assertClose(results.matrix("modes", "[xyz]"), expected);
    assertThat(results.column("modes", "Standard deviations")).startsWith(-2, -1, 0, 1, 2, -2);
  }

  @Test
  void reconstructedCoordinatesDisplaceTheInputsWithoutLosingThem() {
    PgaModel model = Results.linearized(SPHERE, CROSS, 2).model();
    Results results = Results.of(RECONSTRUCT, model, TextTable.of("x,pg1\n7,0.5\n8,"));

    assertThat(results.outcome().tables().get(0).layout().renamed())
        .isEqualTo(Map.of("x", "Original (x)"));
    assertThat(results.names("points")).containsExactly("x", "y", "z", "Status");
    assertThat((Double) results.column("points", "x").get(0))
        .isCloseTo(Math.sin(0.5), within(1e-9));
    assertThat(results.column("points", "Status"))
        .containsExactly("OK", "No number in column 'pg1'");
  }

  @Test
  void reconstructNamesScoreColumnsThatItCannotTrust() {
    PgaModel model = Results.linearized(SPHERE, CROSS, 2).model();
    Map.of(
            "a\n1", "no column 'PG1'",
            "PG2\n1", "has 'PG2' but no 'PG1'",
            "PG1,PG1 (#1)\n1,2", "both 'PG1' and 'PG1 (#1)'",
            "PG1\nhigh", "does not hold numbers")
        .forEach(
            (table, message) ->
                assertThatThrownBy(() -> Results.of(RECONSTRUCT, model, TextTable.of(table)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(message));
  }

  private static Results apply(PgaModel model, Table table, int components) {
    return Results.of(new PgaApplyAnalysis(RowSettings.DEFAULT, components, true), model, table);
  }

  /** Exp at the north pole. */
  private static double[] onSphere(double x, double y) {
    double angle = Math.hypot(x, y);
    double sinc = angle == 0 ? 1 : Math.sin(angle) / angle;
    return new double[] {sinc * x, sinc * y, Math.cos(angle)};
  }

  private static void assertClose(double[][] actual, double[][] expected) {
    assertThat(actual.length).isEqualTo(expected.length);
    for (int row = 0; row < actual.length; row++) {
      assertThat(actual[row]).containsExactly(expected[row], within(1e-8));
    }
  }
}
