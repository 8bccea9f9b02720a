package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input must give a message that names its place. */
class MessageChecks extends OnSphere {
  @Test
  void mistakeInAFormulaShowsInTheDialogAndOnTheNode() {
    Node manifold = workflow.node("Sphere").set("{equations: {formulas: 'x^2 + y^2 + zz^2 = 1'}}");
    assertThat(manifold.isConfigured()).isFalse();
    manifold.assertRefused("zz");
    assertThat(manifold.dialog().computed("summary")).contains("WARNING", "zz");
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
