package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The nodes' views, through KNIME's view manager. */
class ViewChecks extends OnSphere {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Karcher Mean",
        "Linearized PGA",
        "Exact PGA",
        "Geodesic Regression",
        "Permutation ANOVA",
        "Nearest Centre",
        "Manifold k-Means",
        "Sectional Curvature",
        "Conjugate Point Scan"
      })
  void viewHasTheNodesRowsAndSurvivesReloading(String name) throws Exception {
    workflow.addTable("Rows", HEADER + ROWS);
    Node node = analysis(name, name, "Rows");
    workflow.execute();
    assertThat(node.view().frame()).contains("UIExtensionRequest");
    assertThat(node.view().report().toString()).containsPattern("'P[1-4]'");
    assertThat(workflow.node("Sphere").view().report().toString()).contains("c*x^2");
    try (Workflow reloaded = Workflow.open(workflow.save())) {
      assertThat(reloaded.node(name).view()).isEqualTo(node.view());
      assertThat(reloaded.node("Sphere").view()).isEqualTo(workflow.node("Sphere").view());
    }
    node.reset();
    assertThat(node.view().message()).contains("execute");
  }

  @Test
  void copyAndOriginalEachShowTheirOwnData() throws Exception {
    Node original = analysis("Exact PGA").set("{colour: name}");
    workflow.execute();
    Node copy = workflow.copy(original, "Copy").set("{colour: z}");
    workflow.execute();
    assertThat(copy.view().colourColumn()).isEqualTo("z");
    assertThat(original.view().colourColumn()).isEqualTo("name");
  }

  @Test
  void colourColumnThatIsGoneIsNamedBeforeTheNodeRuns() {
    analysis("Karcher Mean").set("{colour: species}").assertRefused("'species'", "colour");
  }

  @Test
  void namesAndLabelsStayText() throws Exception {
    String name = "</script><img src=x onerror=alert(1)>";
    String label = "<!--<script>alert(2)";
    workflow.addTable("Rows", name + ",x,y,z\n" + label + ",0.6,0,0.8\nb,0,0.6,0.8");
    Node node = analysis("Mean", "Karcher Mean", "Rows").set("{group: '" + name + "'}");
    workflow.execute();
    assertThat(node.view().page()).doesNotContain(name, label);
    assertThat(node.view().colourColumn()).isEqualTo(name);
    assertThat(node.view().report().get("colouring").toString()).contains(label);
  }

  @Test
  void formulasStayText() throws Exception {
    Node chart =
        workflow
            .add("Chart", "Manifold Definition")
            .set(
                "{form: METRIC, metric: {coordinates: 'a, script', formulas: '1, 0\\n0, 1', domain: 'a<script'}}");
    workflow.execute();
    assertThat(chart.view().page()).doesNotContain("a<script");
    assertThat(chart.view().report().toString()).contains("a<script");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "report.json | {\"kind\": | damaged",
        "report.json | {\"kind\": \"geodesica-report\", \"format\": 99} | later release",
        "report.json | | execute it again",
        "version | 99 | execute it again"
      })
  void damagedViewCostsTheViewAlone(String entry, String text, String message) throws Exception {
    Node node = analysis("Exact PGA");
    workflow.execute();
    Path saved = workflow.save();
    try (Stream<Path> files = Files.walk(saved.resolve("Exact PGA (#3)/internalTables"))) {
      Path view = files.filter(file -> file.endsWith("portobject.zip")).findFirst().orElseThrow();
      Files.write(view, PortFile.replaced(Files.readAllBytes(view), entry, text));
    }
    try (Workflow reloaded = Workflow.open(saved)) {
      assertThat(reloaded.node("Exact PGA").tables()).isEqualTo(node.tables());
      assertThat(reloaded.node("Exact PGA").view().message()).contains(message);
    }
  }
}
