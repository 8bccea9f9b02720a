package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.data.DataTableSpec;

/** Workflows as users build them, with KNIME's base nodes around ours. */
class NeighbourChecks extends OnSphere {
  /** Half the lengths of the arms of the cross that the points form. */
  private static final double LONG = Math.asin(0.6);

  private static final double SHORT = Math.asin(0.28);

  @Test
  void csvReaderToExactPgaToCsvWriter(@TempDir Path folder) throws Exception {
    Path in =
        Files.writeString(
            folder.resolve("in.csv"),
            "name,z,y,x\na,0.8,0,0.6\nb,0.8,0,-0.6\nc,0.96,0.28,0\nd,0.96,-0.28,0\ne,1,,0\n");
    Path out = folder.resolve("out.csv");
    BaseNodes.readCsv(workflow, "Reader", in);
    analysis("PGA", "Exact PGA", "Reader").set("{components: 1}");
    BaseNodes.writeCsv(workflow, "PGA/Scores", out);
    workflow.execute();

    List<String[]> rows =
        Files.readAllLines(out).stream()
            .map(line -> line.replace("\"", "").split(",", -1))
            .toList();
    assertThat(rows).hasSize(6);
    assertThat(rows.get(0)).containsExactly("name", "z", "y", "x", "PG1", "Distance", "Status");
    assertNumbers(written(rows.subList(1, 5), 4), LONG, -LONG, 0, 0);
    assertNumbers(written(rows.subList(1, 5), 5), 0, 0, SHORT, SHORT);
    assertThat(rows.get(5)).endsWith("", "", "No number in column 'y'");
  }

  private static List<Object> written(List<String[]> rows, int column) {
    return rows.stream().<Object>map(row -> Double.valueOf(row[column])).toList();
  }

  @Test
  void groupLoopRoundKarcherMeanEqualsItsOwnGrouping() throws Exception {
    workflow.addTable("Sites", "site,x,y,z\na,1,0,0\nb,0,0,1\na,0,1,0\nc,0.6,0,0.8\nb,0,1,0");
    Node grouped = analysis("Grouped", "Karcher Mean", "Sites").set("{group: site}");
    BaseNodes.startGroupLoop(workflow, "Each site", "Sites", "site");
    analysis("One", "Karcher Mean", "Each site");
    Node end = BaseNodes.endLoop(workflow, "One/Mean");
    workflow.execute();

    Map<String, List<Object>> looped = end.table(end.portNames().get(0));
    assertNumbers(looped.get("x"), Math.sqrt(0.5), 0, 0.6);
    for (String column : List.of("x", "y", "z", "Frechet variance", "Rows", "Converged")) {
      assertThat(looped.get(column)).as(column).isEqualTo(grouped.table("Mean").get(column));
    }
  }

  @Test
  void chunkLoopRoundPgaApplyEqualsOnePass() throws Exception {
    Node whole = analysis("Whole", "PGA Apply", "Points");
    BaseNodes.startChunkLoop(workflow, "Chunks", "Points", 3);
    analysis("Part", "PGA Apply", "Chunks");
    Node end = BaseNodes.endLoop(workflow, "Part/Scores");
    workflow.execute();

    Map<String, List<Object>> looped = end.table(end.portNames().get(0));
    assertThat(looped.get("Iteration")).containsExactly(0.0, 0.0, 0.0, 1.0);
    assertNumbers(looped.get("PG1"), LONG, -LONG, 0, 0);
    for (String column : List.of("name", "PG1", "PG2", "Distance", "Status")) {
      assertThat(looped.get(column)).as(column).isEqualTo(whole.table("Scores").get(column));
    }
  }

  @Test
  void joinerMatchesResultsOnRowIds() throws Exception {
    analysis("Karcher Mean");
    analysis("Exact PGA");
    Node joiner = BaseNodes.join(workflow, "Both", "Karcher Mean/Distances", "Exact PGA/Scores");
    workflow.execute();

    Map<String, List<Object>> joined = joiner.table(joiner.portNames().get(0));
    assertThat(joined.get("name"))
        .containsExactly("a", "b", "c", "d")
        .isEqualTo(joined.get("name (Right)"));
    assertNumbers(joined.get("Distance"), LONG, LONG, SHORT, SHORT);
    assertNumbers(joined.get("PG1"), LONG, -LONG, 0, 0);
  }

  /** On a sphere of radius c, to which the points are moved, every distance is c times as long. */
  @Test
  void componentTakesAFlowVariableFromOutside() throws Exception {
    workflow.setVariable("radius", new JsonPrimitive(2.0));
    Node sphere = workflow.node("Sphere").set("{equations: {formulas: 'x^2 + y^2 + z^2 = c^2'}}");
    sphere.control("constants.0.value", "radius");
    String moveAll = "{points: {tolerance: 1000}}";
    Node pga = analysis("Exact PGA").set(moveAll);
    Node apply = workflow.add("Apply", "PGA Apply", "Exact PGA/PGA model", "Points").set(moveAll);
    workflow.gather("Component", sphere, pga);
    workflow.execute();
    assertNumbers(apply.table("Scores").get("PG1"), 2 * LONG, -2 * LONG, 0, 0);

    try (Workflow reloaded = Workflow.open(workflow.save())) {
      reloaded.setVariable("radius", new JsonPrimitive(3.0));
      reloaded.execute();
      assertNumbers(reloaded.node("Apply").table("Scores").get("PG1"), 3 * LONG, -3 * LONG, 0, 0);
    }
  }

  @Test
  void groupColumnKeepsItsColours() throws Exception {
    workflow.addTable("Sites", "site,x,y,z\n7,0,0,1\n9,1,0,0");
    workflow.execute();
    BaseNodes.colour(workflow, "Coloured", "Sites", "site");
    Node mean = analysis("Mean", "Karcher Mean", "Coloured").set("{group: site}");
    workflow.execute();

    assertThat(((DataTableSpec) mean.spec("Mean")).getColumnSpec("site").getColorHandler())
        .isNotNull()
        .isEqualTo(
            ((DataTableSpec) mean.spec("Distances")).getColumnSpec("site").getColorHandler());
  }
}
