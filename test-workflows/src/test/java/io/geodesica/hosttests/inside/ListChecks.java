package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Points that come as one list or vector in each row. */
class ListChecks extends OnSphere {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Karcher Mean",
        "Linearized PGA",
        "Exact PGA",
        "PGA Apply",
        "Geodesic Regression",
        "Sectional Curvature",
        "Conjugate Point Scan",
        "Geodesic Distance"
      })
  void listGivesWhatItsColumnsDo(String name) throws Exception {
    workflow.addTable(
        "Columns", "z,x,y,age\n0.8,0.6,0,1\n0.8,-0.6,0,4\n0.96,0,0.28,2\n0.96,0,-0.28,3");
    BaseNodes.collect(workflow, "Listed", "Columns", "z", "x", "y");
    Node plain = analysis("Plain", name, "Columns");
    Node listed = analysis("From lists", name, "Listed");
    assertThat(listed.dialog().computed("assignment"))
        .contains("'Listed': x from element 2, y from element 3, z from element 1");
    workflow.execute();

    assertThat(listed.message()).isEqualTo(plain.message());
    Map<String, Map<String, List<Object>>> expected = plain.tables();
    listed
        .tables()
        .forEach(
            (port, table) -> {
              if (table.remove("Listed") != null) {
                expected.get(port).keySet().removeAll(List.of("x", "y", "z"));
              }
              assertThat(table).as(port).isEqualTo(expected.get(port));
            });
  }

  @Test
  void namesOfTheElementsTellLatitudeFromLongitude() throws Exception {
    workflow.node("Sphere").set("{form: BUILT_IN, builtIn: {kind: globe}}");
    workflow.addTable("Places", "lon,lat\n70,10\n70,30");
    BaseNodes.collect(workflow, "Place", "Places", "lon", "lat");
    Node mean = analysis("Mean", "Karcher Mean", "Place");
    workflow.execute();
    assertNumbers(mean.table("Mean").get("lat"), 20);
    assertNumbers(mean.table("Mean").get("lon"), 70);
  }

  @Test
  void longEmbeddingKeepsItsOrder() throws Exception {
    workflow.node("Sphere").set("{form: BUILT_IN, builtIn: {kind: sphere, dimension: 1535}}");
    double[][] embeddings = new double[2][1536];
    embeddings[0][1] = 1;
    embeddings[1][999] = 1;
    workflow.add("Texts", new VectorSource(embeddings));
    Node mean = analysis("Mean", "Karcher Mean", "Texts");
    workflow.execute();
    assertNumbers(mean.table("Mean").get("x2"), Math.sqrt(0.5));
    assertNumbers(mean.table("Mean").get("x1000"), Math.sqrt(0.5));
  }

  @Test
  void listBesideItsOwnColumnsIsReadWhenSelected() throws Exception {
    workflow.addTable("Moving", "x,y,z,vx,vy,vz\n0,0,1,1,0,0");
    BaseNodes.collect(workflow, "p", "Moving", "x", "y", "z").store("{removeCols: false}");
    Node trace =
        analysis("Trace", "Geodesic Trace", "p")
            .set("{points: {columns: {mode: SELECT, selected: [p]}}, steps: 1}");
    workflow.execute();
    assertNumbers(trace.table("Trace").get("x"), 0, Math.sin(1));

    trace.set("{points: {columns: {selected: [p, x]}}}").assertRefused("'p'", "alone");
  }

  @Test
  void secondPointAndBasePointMayBeListsToo() throws Exception {
    workflow.addTable("Pairs", "a,b,c,d,e,f\n0,0,1,0.6,0,0.8");
    BaseNodes.collect(workflow, "from", "Pairs", "a", "b", "c");
    BaseNodes.collect(workflow, "to", "from", "d", "e", "f");
    Node pair = analysis("Pair", "Geodesic Distance", "to");
    pair.assertRefused("'from' and 'to'");
    pair.set(
        "{points: {columns: {mode: SELECT, selected: [from]}}, measure: WITHIN_ROW, to: [to]}");
    workflow.add("Base", new VectorSource(new double[] {1, 0, 0}));
    Node fromBase = workflow.add("From base", "Geodesic Distance", "Sphere", "Points", "Base");
    Node sampler = analysis("Sampler", "Manifold Sampler", "Base").set("{rows: 1, spread: '1e-9'}");
    workflow.execute();

    assertNumbers(sampler.table("Points").get("x"), 1);
    assertNumbers(pair.table("Distances").get("Distance"), Math.asin(0.6));
    assertNumbers(
        fromBase.table("Distances").get("Distance"),
        Math.acos(0.6),
        Math.acos(-0.6),
        Math.PI / 2,
        Math.PI / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Karcher Mean", "PGA Apply"})
  void vectorThatIsNoPointIsItsRowsStatus(String name) throws Exception {
    double[][] vectors = {{0, 0, 1}, {0, 1}, {0, 0, 1, 0}, null, {0, Double.NaN, 1}, {0.6, 0, 0.8}};
    workflow.add("Vectors", new VectorSource(vectors));
    Node node = analysis(name, name, "Vectors");
    workflow.execute();

    assertThat(node.table(name.equals("PGA Apply") ? "Scores" : "Distances").get("Status"))
        .containsExactly(
            "OK",
            "The list in column 'vector' has length 2, but a point has 3",
            "The list in column 'vector' has length 4, but a point has 3",
            "No list in column 'vector'",
            "No number in element 2 of the list in column 'vector'",
            "OK");
    assertThat(node.message()).contains("4 of 6", "Row1");
  }

  @Test
  void missingElementIsItsRowsStatusAndASetIsNoPoint() throws Exception {
    workflow.addTable("Gaps", "x,y,z\n0,0,1\n0,1,");
    Node collect = BaseNodes.collect(workflow, "p", "Gaps", "x", "y", "z");
    Node mean = analysis("Mean", "Karcher Mean", "p");
    workflow.execute();
    assertThat(mean.table("Distances").get("Status"))
        .containsExactly("OK", "No number in element 3 of the list in column 'p'");

    collect.store("{createSet: true}");
    mean.assertRefused("3 numeric columns");
  }

  /** KNIME prints only the first three elements of a vector. */
  @Test
  void vectorsThatPrintAlikeAreDifferentGroups() throws Exception {
    workflow.add(
        "Keys",
        new VectorSource(new double[][] {{1, 1, 1, 1, 5}, {1, 1, 1, 1, 6}, {1, 1, 1, 1, 5}}));
    workflow
        .addTable("Rows", "x,y,z\n1,0,0\n0,0,1\n0,1,0")
        .store("{rowIdPrefix: Row, rowIdStartValue: 0}");
    BaseNodes.join(workflow, "Keyed", "Rows", "Keys");
    Node mean = analysis("Mean", "Karcher Mean", "Keyed").set("{group: vector}");
    workflow.execute();
    assertNumbers(mean.table("Mean").get("Rows"), 2, 1);
    assertNumbers(mean.table("Mean").get("z"), 0, 1);
  }
}
