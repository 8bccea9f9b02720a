package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Selecting a row in a view selects those of the same ID in all tables that KNIME links to it. */
class SelectionChecks extends OnSphere {
  @BeforeEach
  void addRowsWithKnimesUsualIds() throws Exception {
    addUsual("Rows", HEADER + ROWS);
  }

  private void addUsual(String label, String csv) throws Exception {
    workflow.addTable(label, csv).store("{rowIdPrefix: Row, rowIdStartValue: 0}");
  }

  @ParameterizedTest
  @MethodSource("io.geodesica.hosttests.inside.TableChecks#nodes")
  void onlyTheInputsOwnRowsHaveItsIds(String name) throws Exception {
    Node node = analysis(name, name, "Rows");
    workflow.execute();
    Node rows = workflow.node("Rows");
    List<Object> ids = rows.table(rows.portNames().get(0)).get("RowID");
    node.tables()
        .forEach(
            (port, table) -> {
              if (table.containsKey("age") && !port.equals("Predictions")) {
                assertThat(node.selection(port)).isSameAs(rows.selection(rows.portNames().get(0)));
                assertThat(table.get("RowID")).as(port).isEqualTo(ids);
              } else {
                assertThat(table.get("RowID")).as(port).noneMatch(ids::contains);
              }
            });
  }

  @Test
  void predictionsKeepTheirIdsOnlyIfTheyAreRowsOfThePoints() throws Exception {
    addUsual("Ages", "age\n5\n6");
    Node other = workflow.add("Other", "Geodesic Regression", "Sphere", "Rows", "Ages");
    Node same = workflow.add("Same", "Geodesic Regression", "Sphere", "Rows", "Rows");
    workflow.execute();
    assertThat(other.selection("Predictions")).isSameAs(other.selection("Fitted"));
    assertThat(other.table("Predictions").get("RowID"))
        .containsExactly("predictions_Row0", "predictions_Row1");
    assertNumbers(other.table("Predictions").get("age"), 5, 6);
    assertThat(same.table("Predictions").get("RowID"))
        .containsExactly("Row0", "Row1", "Row2", "Row3");
  }

  @Test
  void meanOfMeansIsNoneOfThem() throws Exception {
    Node means = analysis("Means", "Karcher Mean", "Rows").set("{group: age}");
    Node overall = analysis("Overall", "Karcher Mean", "Means");
    workflow.execute();
    assertThat(means.table("Mean").get("RowID")).containsExactly("mean_1", "mean_2", "mean_3");
    assertThat(overall.table("Mean").get("RowID")).containsExactly("mean_mean_1");
  }

  @Test
  void plainIdsCanBeAskedFor() throws Exception {
    Node pga = analysis("PGA", "Exact PGA", "Rows").set("{distinctRowIds: false}");
    workflow.execute();
    assertThat(pga.table("Components").get("RowID")).containsExactly("Row0", "Row1");
  }
}
