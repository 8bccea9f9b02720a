package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.IntCell;

/** What the dialogs guess and show, and that their settings take effect. */
class DialogChecks extends OnSphere {
  @ParameterizedTest
  @CsvSource({
    "BUILT_IN, sphere(2)",
    "PRODUCT, dimension 8",
    "EQUATIONS, 'x, y, z'",
    "EMBEDDING, 'u, v'",
    "METRIC, 'x, y'"
  })
  void eachFormStartsFromAWorkingExample(String form, String coordinates) throws Exception {
    Node manifold = workflow.node("Sphere").set("{form: " + form + "}");
    assertThat(manifold.dialog().computed("summary")).contains("INFO", coordinates);
    workflow.execute();
    assertThat(manifold.output("Manifold").getSummary()).contains(coordinates);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Karcher Mean", "Linearized PGA", "Exact PGA"})
  void columnsAreGuessedBeforeAnythingRuns(String name) {
    Node node = analysis(name);
    assertThat(node.isConfigured()).as(node.message()).isTrue();
    Dialog dialog = node.dialog();
    assertThat(dialog.computed("assignment")).contains("the columns x, y, z");
    assertThat(dialog.computed("weights")).contains("\"x\"").doesNotContain("\"name\"");
    assertThat(dialog.edit("points.columns.mode", new JsonPrimitive("SELECT")))
        .contains("[\"x\",\"y\",\"z\"]", "{\"column\":\"z\"}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "z,w,y,x | {mode: SELECT, selected: [z, y, x]} | the columns x, y, z",
        "a,b,c,d | {mode: ONE_BY_ONE, ordered: [{column: d}, {column: c}, {column: a}]} | x from 'd', y from 'c', z from 'a'"
      })
  void chosenColumnsGoToTheirCoordinates(String header, String columns, String message)
      throws Exception {
    workflow.addTable("Shuffled", header + "\n0.8,7,0,0.6");
    Node mean =
        workflow
            .add("Mean", "Karcher Mean", "Sphere", "Shuffled")
            .set("{points: {columns: " + columns + "}}");
    assertThat(mean.dialog().computed("assignment")).contains(message);
    // Only in the right order is the point on this ellipsoid.
    workflow.node("Sphere").set("{equations: {formulas: 'x^2/0.72 + y^2 + z^2/1.28 = 1'}}");
    workflow.execute();
    assertThat(mean.table("Mean").get("Rows")).containsExactly(1.0);
  }

  @Test
  void pickingAKindSetsItsUsualSizeAndTellsItsColumns() {
    Dialog dialog = workflow.add("New", "Manifold Definition").dialog();
    assertThat(dialog.computed("kind")).contains("\"globe\"", "Planar shapes (landmarks)");
    assertThat(dialog.edit("builtIn.kind", new JsonPrimitive("euclidean"))).contains("\"value\":3");
    assertThat(dialog.edit("builtIn.kind", new JsonPrimitive("planar-shapes")))
        .contains("planar-shapes(8) has dimension 12", "x8, y8", "0, 0, 4, 0, 1, 3");
    assertThat(dialog.edit("builtIn.landmarks", new JsonPrimitive(2))).contains("WARNING");
  }

  @ParameterizedTest
  @CsvSource({
    "sphere, dimension",
    "simplex, dimension",
    "torus-degrees, angles",
    "spd, matrixSize",
    "planar-shapes, landmarks",
    "shapes-3d, landmarks",
    "correlations, matrixSize"
  })
  void sizeHasItsKindsOwnFieldAndOneKey(String kind, String field) throws Exception {
    Node manifold =
        workflow
            .add("New", "Manifold Definition")
            .set("{builtIn: {kind: %s, %s: 5}}".formatted(kind, field));
    assertThat(manifold.settings().getNodeSettings("builtIn").keySet())
        .containsExactly("kind", "size", "rank", "sequence");
    assertThat(manifold.dialog().computed("summary")).contains(kind + "(5)");
    assertThat(manifold.dialog().looseFields())
        .filteredOn(part -> part.matches(".*\"pattern\":[^}]*[(|]" + kind + "[|)].*"))
        .singleElement()
        .asString()
        .contains("/builtIn/properties/" + field);

    assertThat(manifold.dialog().variableKeys("builtIn", field)).isEqualTo("[[\"size\"]]");
    workflow.setVariable("n", new JsonPrimitive(4));
    manifold.control("builtIn.size", "n");
    workflow.execute();
    assertThat(manifold.output("Manifold").getSummary()).startsWith(kind + "(4)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{builtIn: {kind: grassmann, length: 6, rank: 3}} | grassmann(6, 3), dimension 9 | grassmann(6, 3) has dimension 9",
        "{builtIn: {kind: euler-degrees, sequence: zxz}} | euler-degrees(zxz), dimension 3 | 3 angles in degrees",
        "{form: PRODUCT, product: 'scaled(globe, 0.5)'} | scaled(globe, 0.5), dimension 2 | latitude and longitude",
        "{form: METRIC, withBuiltIns: 'formulas * poses'} | formulas * poses, dimension 8 | 2 for formulas, then 12 for poses"
      })
  void furtherParametersReachTheManifold(String settings, String summary, String told)
      throws Exception {
    Node manifold = workflow.add("New", "Manifold Definition").set(settings);
    assertThat(manifold.dialog().computed("summary")).contains("INFO", told);
    workflow.execute();
    assertThat(manifold.output("Manifold").getSummary()).startsWith(summary);
  }

  /** One tetrahedron at three poses and sizes, and a collinear row. */
  @Test
  void landmarksInSpaceAreFoundAndAveraged() throws Exception {
    workflow.add("Shapes", "Manifold Definition").set("{builtIn: {kind: shapes-3d, landmarks: 4}}");
    workflow.addTable(
        "Skulls",
        """
        x1,y1,z1,x2,y2,z2,x3,y3,z3,x4,y4,z4
        0,0,0,1,0,0,0,2,0,0,0,3
        0,0,0,0,2,0,0,0,4,6,0,0
        5,5,5,4,5,5,5,3,5,5,5,8
        0,0,0,1,1,1,2,2,2,3,3,3""");
    Node mean = workflow.add("Mean", "Karcher Mean", "Shapes", "Skulls");
    workflow.execute();
    assertThat(mean.table("Mean").get("Rows")).containsExactly(3.0);
    assertThat((Double) mean.table("Mean").get("Frechet variance").get(0)).isLessThan(1e-28);
    assertThat(mean.message()).contains("lie on one line");
  }

  @Test
  void formulasAreShownAsUnderstoodWithTheirDoubts() {
    Node manifold =
        workflow
            .add("New", "Manifold Definition")
            .set(
                "{form: METRIC, metric: {coordinates: 'r, phi', formulas: 'dr^2 + c r^2 dphi^2', domain: ''}}");
    assertThat(manifold.dialog().computed("summary"))
        .contains("dr^2 + c*r^2*dphi^2", "has no period", "WARNING");
  }

  @Test
  void productIsToldInASentence() {
    assertThat(workflow.node("Sphere").set("{form: PRODUCT}").dialog().computed("summary"))
        .contains(
            "A point has 10 columns: 3 for euclidean(3), then 1 for positive, then 3 for each of 2 copies of sphere(2).");
  }

  /** The node is first configured as soon as it has its manifold. */
  @Test
  void curvatureFindsItsVectorsInATableThatIsConnectedLater() throws Exception {
    workflow.addTable("Planes", "x,y,z,ux,uy,uz,vx,vy,vz\n0,0,1,1,0,0,0,1,0\n0,0,1,1,0,0,2,0,0");
    Node curvature = analysis("Curvature", "Sectional Curvature", "Planes");
    workflow.execute();
    List<Object> statuses = curvature.table("Curvature").get("Status");
    assertThat(statuses.get(0)).isEqualTo("OK");
    assertThat(statuses.get(1)).as("parallel vectors span no plane").isNotEqualTo("OK");
    assertThat(curvature.dialog().edit("plane", new JsonPrimitive("VECTORS")))
        .contains("[\"ux\",\"uy\",\"uz\"]", "[\"vx\",\"vy\",\"vz\"]");
  }

  @Test
  void portCountsAsConnectedBeforeItsSourceIsConfigured() {
    workflow.add("Mean", "Karcher Mean");
    workflow.add("PGA", "Exact PGA");
    Dialog open = analysis("Open", "Linearized PGA", "Points").dialog();
    Dialog waiting = workflow.add("Waiting", "Linearized PGA", "Sphere", "Points", "Mean").dialog();
    Dialog ready = workflow.add("Ready", "Linearized PGA", "Sphere", "Points", "Points").dialog();
    assertThat(waiting.rule("basePoint"))
        .isEqualTo(ready.rule("basePoint"))
        .isNotEqualTo(open.rule("basePoint"));

    Node curvature =
        workflow.add("Curvature", "Sectional Curvature", "Sphere", "", "PGA/PGA model");
    assertThat(curvature.dialog().computed("planeNote")).contains("first two components");
    assertThat(curvature.dialog().rule("Columns")).isEqualTo(ready.rule("basePoint"));
    assertThat(curvature.message()).doesNotContain("Connect");
    assertThat(workflow.add("Sampler", "Manifold Sampler", "Sphere", "Mean").message())
        .doesNotContain("no base point");
  }

  @Test
  void messageFollowsWhatIsTyped() {
    Dialog manifold = workflow.node("Sphere").dialog();
    assertThat(
            manifold.edit(
                "equations",
                JsonParser.parseString("{coordinates: 'p, q', formulas: 'p^2 + q^2 = c'}")))
        .contains("dimension 1", "2 columns: p, q");
    Dialog mean = analysis("Karcher Mean").dialog();
    mean.edit("points.columns.mode", new JsonPrimitive("SELECT"));
    assertThat(mean.edit("points.columns.selected", JsonParser.parseString("[z, y, x]")))
        .contains("the columns x, y, z");
    assertThat(mean.edit("points.columns.selected", JsonParser.parseString("[x, y]")))
        .contains("WARNING", "x, y, z");
  }

  @Test
  void dialogWarnsOfATableThatCannotHoldThePoints() throws Exception {
    workflow.addTable("Narrow", "p,q\n0,1");
    workflow.addTable("Wide", "p,q,r,weight\n0,0,1,2");
    assertThat(analysis("Too few", "Karcher Mean", "Narrow").dialog().computed("assignment"))
        .contains("WARNING", "3 numeric columns");
    assertThat(analysis("To spare", "Karcher Mean", "Wide").dialog().computed("assignment"))
        .contains("INFO", "no other setting uses");
    assertThat(analysis("None", "Karcher Mean", "").dialog().computed("assignment"))
        .contains("WARNING", "brings no table");
  }

  @Test
  void reconstructTellsWhichScoresItReads() throws Exception {
    workflow.addTable("Scores", "a,PG2,PG1\n1,2,3");
    Dialog scores = analysis("Scores read", "PGA Reconstruct", "Scores").dialog();
    assertThat(scores.computed("scoresNote"))
        .contains("component 1 from 'PG1', component 2 from 'PG2'");
    assertThat(scores.edit("scores", JsonParser.parseString("[a]")))
        .contains("component 1 from 'a'")
        .doesNotContain("component 2");
    assertThat(analysis("No scores", "PGA Reconstruct", "Points").dialog().computed("scoresNote"))
        .contains("WARNING", "no column 'PG1'");

    Dialog modes = analysis("Modes", "PGA Reconstruct", "").dialog();
    assertThat(modes.computed("scoresNote")).contains("INFO", "Modes only");
    assertThat(modes.rule("scores")).isNotEqualTo(scores.rule("scores"));
  }

  @Test
  void freeBasePointShowsForTheResidualOrWhileTicked() {
    assertThat(analysis("Exact PGA").dialog().rule("freeBasePoint"))
        .contains("SHOW", "\"OR\"", "RESIDUAL", "/freeBasePoint");
  }

  @Test
  void vectorsAndPredictorAreGuessed() throws Exception {
    workflow.addTable("Moving", "vz,vy,vx,x,y,z\n0,1,0,0,0,1");
    workflow.addTable("Ageing", "x,y,z,age\n0,0,1,3");
    assertThat(
            workflow
                .add("Trace", "Geodesic Trace", "Sphere", "Moving")
                .dialog()
                .values()
                .get("velocity"))
        .hasToString("[\"vx\",\"vy\",\"vz\"]");
    assertThat(
            workflow
                .add("Fit", "Geodesic Regression", "Sphere", "Ageing")
                .dialog()
                .values()
                .get("predictor"))
        .hasToString("\"age\"");
  }

  @Test
  void flowVariableSetsAConstant() throws Exception {
    Node manifold = workflow.node("Sphere");
    workflow.setVariable("c", new JsonPrimitive(0.25));
    manifold.control("constants.0.value", "c");
    workflow.execute();
    assertThat(PortFile.of(manifold.output("Manifold")).texts().toString()).contains("c = 0.25");

    workflow.setVariable("c", new JsonPrimitive(-2));
    workflow.execute();
    assertThat(PortFile.of(manifold.output("Manifold")).texts().toString()).contains("c = -2");
  }

  @Test
  void basePointTableTakesPrecedenceOverTheTypedOne() throws Exception {
    workflow.addTable("Base", "x,y,z\n0.28,0,0.96");
    Node typed = analysis("Linearized PGA").set("{basePoint: '0.6, 0, 0.8'}");
    Node connected =
        workflow
            .add("Connected", "Linearized PGA", "Sphere", "Points", "Base")
            .set("{basePoint: '0.6, 0, 0.8'}");
    workflow.execute();
    assertThat((Double) typed.table("Base point used").get("x").get(0))
        .isCloseTo(0.6, within(1e-9));
    assertThat((Double) connected.table("Base point used").get("x").get(0))
        .isCloseTo(0.28, within(1e-9));
  }

  @Test
  void groupColumnKeepsItsType() throws Exception {
    workflow.addTable("Sites", "site,x,y,z\n7,0,0,1\n9,1,0,0");
    Node mean = workflow.add("Mean", "Karcher Mean", "Sphere", "Sites").set("{group: site}");
    workflow.execute();
    assertThat(((DataTableSpec) mean.spec("Mean")).getColumnSpec("site").getType())
        .isEqualTo(IntCell.TYPE);
    assertThat(mean.table("Mean").get("site")).containsExactly(7.0, 9.0);
  }
}
