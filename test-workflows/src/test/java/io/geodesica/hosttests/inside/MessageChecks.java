package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input must give a message that names its place. */
class MessageChecks extends OnSphere {
  private static void assertRefused(Node node, String... parts) {
    assertThat(node.isExecuted()).isFalse();
    assertThat(node.message()).contains(parts).doesNotContain("Exception", "failed:");
  }

  @Test
  void mistakeInAFormulaShowsInTheDialogAndOnTheNode() {
    Node manifold = workflow.node("Sphere").set("{equations: {formulas: 'x^2 + y^2 + zz^2 = 1'}}");
    assertThat(manifold.isConfigured()).isFalse();
    assertRefused(manifold, "zz");
    assertThat(manifold.dialog().computed("summary")).contains("WARNING", "zz");
  }

  @Test
  void columnThatIsGoneIsNamed() {
    Node mean =
        analysis("Karcher Mean")
            .set("{points: {columns: {mode: SELECT, selected: [x, y, height]}}}");
    assertRefused(mean, "height");
  }

  @Test
  void emptyChoiceOfColumnsIsNotAGuess() {
    assertRefused(
        analysis("Karcher Mean").set("{points: {columns: {mode: SELECT, selected: []}}}"),
        "x, y, z");
  }

  @Test
  void basePointThatIsNoNumberIsQuoted() {
    assertRefused(analysis("Exact PGA").set("{basePoint: '0, 0, one'}"), "0, 0, one");
  }

  @ParameterizedTest
  @CsvSource({"components, 0, components", "points.tolerance, -0.5, tolerance"})
  void flowVariableOutOfRangeIsRefused(String setting, String value, String word) {
    workflow.setVariable("v", JsonParser.parseString(value).getAsJsonPrimitive());
    Node pga = analysis("Exact PGA");
    pga.control(setting, "v");
    assertThat(pga.isConfigured()).isFalse();
    assertRefused(pga, word, value);
  }

  @Test
  void unusableRowIsLeftOutWithAWarningOrFails() throws Exception {
    workflow.addTable("Messy", "x,y,z\n0.6,0,0.8\n,0,1\n-0.6,0,0.8");
    Node lenient = workflow.add("Lenient", "Karcher Mean", "Sphere", "Messy");
    Node strict =
        workflow
            .add("Strict", "Karcher Mean", "Sphere", "Messy")
            .set("{points: {unusableRows: FAIL}}");
    workflow.execute();
    assertThat(lenient.table("Distances").get("Distance").get(1)).isNull();
    assertThat(lenient.message()).contains("P2");
    assertRefused(strict, "P2");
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

  @Test
  void emptyTableIsRefused() throws Exception {
    workflow.addTable("Empty", "x,y,z");
    Node pga = workflow.add("PGA", "Exact PGA", "Sphere", "Empty");
    workflow.execute();
    assertRefused(pga, "no rows");
  }
}
