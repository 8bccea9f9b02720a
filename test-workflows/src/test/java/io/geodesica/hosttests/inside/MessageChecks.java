package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input must give a message that names its place. */
class MessageChecks extends OnSphere {
  @Test
  void mistakeInAFormulaShowsInTheDialogAndOnTheNode() {
    Node manifold = workflow.node("Sphere").set("{equations: {formulas: 'x^2 + y^2 + zz^2 = 1'}}");
    assertThat(manifold.isConfigured()).isFalse();
    manifold.assertRefused("zz");
    assertThat(manifold.dialog().computed("summary")).contains("WARNING", "zz");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Karcher Mean", "PGA Apply"})
  void failureShowsItsRowAndCell(String name) throws Exception {
    workflow.addTable("Gap", "x,y,z\n" + "0,0,1\n".repeat(5) + "0.6,0,0.8\n0.125,,1");
    Node node = analysis(name, name, "Gap").set("{points: {unusableRows: FAIL}}");
    workflow.execute();
    node.assertRefused("P7");
    assertThat(node.issue())
        .containsSubsequence("P6", "P7", "0.125", "?", "^", "No number in column 'y'")
        .doesNotContain("P4");
  }

  /** So many columns make the chunks of PGA Apply short. */
  @Test
  void failureInALaterChunkShowsTheRightRow() throws Exception {
    workflow.node("Sphere").set("{form: BUILT_IN, builtIn: {kind: euclidean, dimension: 512}}");
    double[][] vectors = new double[300][512];
    for (int row = 0; row < vectors.length; row++) {
      vectors[row][0] = row;
    }
    vectors[290] = new double[] {7};
    workflow.add("Vectors", new VectorSource(vectors));
    analysis("PGA", "Linearized PGA", "Vectors").set("{components: 1}");
    Node apply =
        workflow
            .add("Apply", "PGA Apply", "PGA/PGA model", "Vectors")
            .set("{points: {unusableRows: FAIL}}");
    workflow.execute();
    apply.assertRefused("Row290");
    assertThat(apply.issue()).containsSubsequence("Row289", "Row290", "has length 1");
  }

  @Test
  void failureInTheSecondTableShowsThatTable() throws Exception {
    workflow.addTable("Rows", HEADER + ROWS);
    workflow.addTable("Ages", "age,who\n1,ann\n,bob");
    Node node =
        workflow
            .add("Fit", "Geodesic Regression", "Sphere", "Rows", "Ages")
            .set("{points: {unusableRows: FAIL}}");
    workflow.execute();
    assertThat(node.issue()).containsSubsequence("ann", "bob", "No number in column 'age'");
  }

  @Test
  void tableWithoutAUsableRowShowsItsFirst() throws Exception {
    workflow.add("Short", new VectorSource(new double[] {0.25, 1}));
    Node node = analysis("Apply", "PGA Apply", "Short");
    workflow.execute();
    node.assertRefused("No row can be used");
    assertThat(node.issue()).containsSubsequence("Row0", "0.25", "has length 2");
  }

  @Test
  void emptyChoiceOfColumnsIsNotAGuess() {
    analysis("Karcher Mean")
        .set("{points: {columns: {mode: SELECT, selected: []}}}")
        .assertRefused("x, y, z");
  }

  @Test
  void basePointThatIsNoNumberIsQuoted() {
    analysis("Exact PGA").set("{basePoint: '0, 0, one'}").assertRefused("0, 0, one");
  }

  @Test
  void toleranceDecidesWhetherAPointIsMoved() throws Exception {
    workflow.addTable("Far", "x,y,z\n0,0,1\n0,0,1.2");
    Node tight = workflow.add("Tight", "Karcher Mean", "Sphere", "Far");
    Node wide =
        workflow.add("Wide", "Karcher Mean", "Sphere", "Far").set("{points: {tolerance: 1000}}");
    workflow.execute();
    assertThat(tight.table("Mean").get("Rows")).containsExactly(1.0);
    assertThat(wide.table("Mean").get("Rows")).containsExactly(2.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sectional Curvature | {plane: VECTORS} | first vector",
        "Conjugate Point Scan | {scan: ONE_DIRECTION} | direction",
        "Geodesic Distance | {measure: WITHIN_ROW} | second point",
        "Geodesic Trace | {} | velocity",
        "Geodesic Trace | {velocity: [x, y, z], jacobiField: true} | Jacobi field",
        "Geodesic Regression | {} | predictor",
        "Karcher Mean | {weights: ''} | chosen for the weights",
        "Karcher Mean | {group: ''} | chosen for the groups",
        "Karcher Mean | {colour: ''} | chosen for the colours",
        "Exact PGA | {objective: VARIANCE, freeBasePoint: true} | residual objective"
      })
  void incompleteChoiceIsNamedBeforeTheNodeRuns(String name, String settings, String part) {
    analysis(name).set(settings).assertRefused(part);
  }

  @ParameterizedTest
  @CsvSource({"Sectional Curvature, Connect a table", "Manifold Sampler, no base point"})
  void optionalInputThatIsNeededIsAskedFor(String name, String part) {
    workflow.add(name, name, "Sphere").assertRefused(part);
  }
}
