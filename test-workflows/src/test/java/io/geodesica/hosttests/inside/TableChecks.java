package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every node that reads rows, on the tables that users have. */
class TableChecks extends OnSphere {
  static Stream<String> nodes() {
    return Plugin.nodeNames()
        .filter(
            name ->
                !name.matches(
                    "Manifold (Definition|Sampler|View)|Covariance Matrices|Landmark .*"));
  }

  /** Settings for reading points, or the nearest thing that the node has. */
  private static String either(String name, String points, String scores) {
    return name.equals("PGA Reconstruct") ? scores : "{points: " + points + "}";
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void integerColumnsGiveWhatDoublesDo(String name) throws Exception {
    workflow.addTable("Integers", HEADER + ROWS);
    workflow.addTable("Doubles", HEADER + ROWS.replaceAll("([0-9])", "$1.0"));
    Node integers = analysis("A", name, "Integers");
    Node doubles = analysis("B", name, "Doubles");
    workflow.execute();
    assertThat(integers.tables()).isNotEmpty().isEqualTo(doubles.tables());
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void missingCellsAreLeftOutWithAWarningOrFail(String name) throws Exception {
    workflow.addTable("Clean", HEADER + ROWS);
    workflow.addTable("Messy", HEADER + ROWS + "\n4,,0,1,1,0,0,");
    Node clean = analysis("A", name, "Clean");
    Node lenient = analysis("B", name, "Messy");
    Node strict =
        analysis("C", name, "Messy")
            .set(either(name, "{unusableRows: FAIL}", "{unusableRows: FAIL}"));
    workflow.execute();

    strict.assertRefused("P5");
    assertThat(lenient.message()).contains("P5");
    Map<String, Map<String, List<Object>>> found = lenient.tables();
    clean
        .tables()
        .forEach(
            (port, table) ->
                table.forEach(
                    (column, cells) ->
                        assertThat(found.get(port).get(column).subList(0, cells.size()))
                            .as("%s/%s", port, column)
                            .isEqualTo(cells)));
    assertThat(found.values().stream().map(table -> table.get("Status")).filter(Objects::nonNull))
        .anyMatch(statuses -> statuses.get(statuses.size() - 1).toString().contains("No number"));
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void emptyTableIsRefusedByAFitAndPassesThroughTheRest(String name) throws Exception {
    workflow.addTable("Empty", HEADER);
    Node node = analysis(name, name, "Empty");
    workflow.execute();
    if (name.matches(".*(Mean|Means|Features| PGA|Regression|ANOVA)")) {
      node.assertRefused("no rows");
    } else {
      assertThat(node.table(node.portNames().get(0)).get("RowID")).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void columnThatIsGoneIsNamed(String name) throws Exception {
    Node table = workflow.addTable("Changing", HEADER + ROWS);
    Node node =
        analysis(name, name, "Changing")
            .set(either(name, "{columns: {mode: SELECT, selected: [x, y, z]}}", "{scores: [z]}"));
    assertThat(node.isConfigured()).as(node.message()).isTrue();
    table.editSettings(model -> TableCreator.fill(model, HEADER.replace(",z,", ",height,") + ROWS));
    assertThat(node.isConfigured()).isFalse();
    node.assertRefused("no column 'z'");
  }

  @Test
  void anglesMayBeTextAndHaveTheirHemispheresBeside() throws Exception {
    workflow.add("Globe", "Manifold Definition").set("{builtIn: {kind: globe}}");
    workflow.addTable("Sites", "lat,lon,side,depth\n10°30'S,45,W,7\n20.5S,45,W,8");
    Node mean = workflow.add("Mean", "Karcher Mean", "Globe", "Sites");
    workflow.execute();

    assertNumbers(mean.table("Mean").get("lat"), -15.5);
    assertNumbers(mean.table("Mean").get("lon"), -45);
    assertThat(mean.message()).contains("'side'");
    assertThat(mean.dialog().computed("selected")).contains("side");
    assertThat(analysis("Karcher Mean").dialog().computed("selected")).doesNotContain("\"name\"");
  }

  /** A point on the first component has its angle as its score. */
  @Test
  void applyKeepsRowsAndNamesAcrossChunks() throws Exception {
    int rows = 50_000;
    StringBuilder csv = new StringBuilder("x,y,z");
    for (int row = 1; row < rows; row++) {
      csv.append("\n" + Math.sin((double) row / rows) + ",0," + Math.cos((double) row / rows));
    }
    workflow.addTable("Many", csv + "\n,0,1");
    Node apply = analysis("Apply", "PGA Apply", "Many");
    workflow.execute();

    List<Object> scores = apply.table("Scores").get("PG1");
    assertThat(scores).hasSize(rows).last().isNull();
    for (int row = 1; row < rows; row++) {
      assertThat((Double) scores.get(row - 1)).isCloseTo((double) row / rows, within(1e-6));
    }
    assertThat(apply.message()).contains("P" + rows);
  }
}
