package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** What Manifold View draws, and in which look. */
class ManifoldViewChecks extends OnSphere {
  private static final String NAME = "Manifold View";
  private static final String QUADRILATERALS =
      "[individuals]\n3\n[landmarks]\n4\n[dimensions]\n2\n[rawpoints]\n"
          + "0 0\n4 0\n4 3\n0 3\n0 0\n5 0\n4 3\n0 2\n0 0\n4 0\n5 4\n1 3\n[wireframe]\n1 3\n2 4";

  private static JsonObject look(Node node) {
    return node.view().report().getAsJsonObject("look");
  }

  @Test
  void lookChangesWithoutANewRunAndIsSaved() throws Exception {
    Node view = analysis(NAME);
    workflow.execute();
    assertThat(look(view).get("picture").getAsString()).isEqualTo("automatic");

    view.set("{view: {picture: NET, groups: ELLIPSES, colour: name}}");
    assertThat(view.isExecuted()).isTrue();
    assertThat(look(view).get("picture").getAsString()).isEqualTo("net");
    assertThat(look(view).get("groups").getAsString()).isEqualTo("ellipses");
    assertThat(view.view().colourColumn()).isEqualTo("name");
    try (Workflow reloaded = Workflow.open(workflow.save())) {
      assertThat(reloaded.node(NAME).view()).isEqualTo(view.view());
    }

    view.set("{points: {unusableRows: FAIL}}");
    assertThat(view.isExecuted()).isFalse();
    assertThat(view.view().message()).contains("execute");
  }

  @Test
  void openDialogPreviewsWhatItWouldApply() throws Exception {
    Node view = analysis(NAME);
    workflow.execute();
    JsonObject edited = view.dialog().viewValues();
    edited.addProperty("picture", "MAP");
    edited.addProperty("colour", "z");
    String answer =
        NodeViewManager.getInstance()
            .getDataServiceManager()
            .callRpcDataService(
                NodeWrapper.of(view.container()),
                "{\"jsonrpc\": \"2.0\", \"id\": 1, \"method\": \"content\", \"params\": [%s]}"
                    .formatted(edited));
    assertThat(look(view).get("picture").getAsString()).isEqualTo("automatic");

    view.set("{view: {picture: MAP, colour: z}}");
    assertThat(JsonParser.parseString(answer).getAsJsonObject().get("result"))
        .as(answer)
        .isEqualTo(view.view().content());
  }

  @Test
  void rowsHaveTheColoursOfColorManager() throws Exception {
    workflow.addTable("Sites", "site,x,y,z\n7,0,0,1\n9,1,0,0\n7,0,1,0");
    workflow.execute();
    BaseNodes.colour(workflow, "Coloured", "Sites", "site");
    Node view = analysis(NAME, NAME, "Coloured");
    workflow.execute();
    assertThat(view.view().colourColumn()).isEqualTo("site");
    assertThat(view.view().report().getAsJsonObject("colouring").get("colours"))
        .isEqualTo(JsonParser.parseString("['#0000ff', '#ff0000', '#0000ff']"));

    view.set("{view: {colour: z}}");
    assertThat(view.view().report().getAsJsonObject("colouring").has("colours")).isFalse();
  }

  @Test
  void copyAndOriginalEachShowTheirOwnRows() throws Exception {
    Node original = analysis(NAME);
    workflow.execute();
    Node copy = workflow.copy(original, "Copy").set("{view: {colour: z}}");
    original.set("{view: {colour: name}}");
    assertThat(original.view().colourColumn()).isEqualTo("name");
    workflow.execute();
    assertThat(copy.view().colourColumn()).isEqualTo("z");
  }

  @Test
  void modelAddsItsScoresAndMustBeOfTheSameManifold() throws Exception {
    analysis("Exact PGA");
    workflow.add("Globe", "Manifold Definition").set("{builtIn: {kind: globe}}");
    Node plain = analysis(NAME);
    Node with = workflow.add("With", NAME, "Sphere", "Points", "Exact PGA/PGA model");
    Node other = workflow.add("Other", NAME, "Globe", "Points", "Exact PGA/PGA model");
    workflow.execute();
    assertThat(plain.view().report().toString()).doesNotContain("PG1");
    assertThat(with.view().report().toString()).contains("PG1");
    assertThat(with.dialog().rule("Columns")).isEqualTo(plain.dialog().rule("Columns"));
    other.assertRefused("another manifold");
  }

  @Test
  void unusableRowIsLeftOutWithAWarningOrFails() throws Exception {
    workflow.addTable("Messy", HEADER + ROWS + "\n4,,0,1,1,0,0,1");
    Node lenient = analysis("Lenient", NAME, "Messy");
    Node strict = analysis("Strict", NAME, "Messy").set("{points: {unusableRows: FAIL}}");
    workflow.execute();
    assertThat(lenient.isExecuted()).isTrue();
    assertThat(lenient.message()).contains("P5");
    strict.assertRefused("P5");
  }

  @Test
  void emptyTableIsDrawnAndAColumnThatIsGoneIsNamed() throws Exception {
    workflow.addTable("Empty", HEADER);
    Node empty = analysis("Of nothing", NAME, "Empty");
    Node gone = analysis(NAME).set("{points: {columns: {mode: SELECT, selected: [x, y, w]}}}");
    workflow.execute();
    assertThat(empty.view().report().getAsJsonArray("rows")).isEmpty();
    gone.assertRefused("no column 'w'");
  }

  @Test
  void linksOfTheFileReachEveryViewUnlessItHasItsOwn() throws Exception {
    Node view = shapes();
    workflow
        .add("Triangles", "Manifold Definition")
        .set("{builtIn: {kind: planar-shapes, landmarks: 3}}");
    Node fewer =
        workflow
            .add("Fewer", NAME, "Triangles", "Aligned")
            .set("{points: {columns: {mode: SELECT, selected: [x2, y2, x3, y3, x4, y4]}}}");
    Node mean = workflow.add("Mean", "Karcher Mean", "Shapes", "Aligned");
    workflow.execute();
    assertThat(look(view).get("links")).hasToString("[[1,3],[2,4]]");
    assertThat(look(mean).get("links")).hasToString("[[1,3],[2,4]]");
    assertThat(look(fewer).has("links")).isFalse();
    view.set("{view: {links: '1-2-3'}}");
    assertThat(look(view).get("links")).hasToString("[[1,2],[2,3]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "links: '1-9' | beyond the 4 landmarks",
        "links: 'nose' | is no link",
        "magnification: 0 | magnification",
        "colour: species | no column 'species'"
      })
  void badLookIsNamedInPlaceOfThePage(String setting, String message) throws Exception {
    Node view = shapes().set("{view: {" + setting + "}}");
    workflow.execute();
    assertThat(view.view().message()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "globe, picture",
    "quaternions, picture",
    "spd(3), channels",
    "planar-shapes(3), links magnification"
  })
  void dialogShowsTheSettingsThatTheManifoldHasAUseFor(String manifold, String shown) {
    workflow
        .add("Space", "Manifold Definition")
        .set("{form: PRODUCT, product: '" + manifold + "'}");
    Dialog known = workflow.add("Known", NAME, "Space").dialog();
    Dialog all = workflow.add("Unconnected", NAME).dialog();
    assertThat(
            Stream.of("picture", "links", "magnification", "channels")
                .filter(field -> known.rule(field).equals(all.rule(field))))
        .containsExactly(shown.split(" "));
  }

  private Node shapes() throws Exception {
    workflow.addData("shapes.txt", QUADRILATERALS);
    workflow
        .add("Reader", "Landmark Reader")
        .set("{file: {path: {fsCategory: relative-to-embedded-data, path: shapes.txt}}}");
    workflow.add("Aligned", "Landmark Alignment", "Reader");
    workflow
        .add("Shapes", "Manifold Definition")
        .set("{builtIn: {kind: planar-shapes, landmarks: 4}}");
    return workflow.add(NAME, NAME, "Shapes", "Aligned");
  }
}
