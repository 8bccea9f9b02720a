package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What earlier releases saved, which every later one must open with equal results. */
class FrozenChecks {
  private static final Path FIRST = Project.file("test-workflows/frozen/1");
  private static final Path SECOND = Project.file("test-workflows/frozen/2");

  private Workflow workflow;

  @AfterEach
  void close() {
    // It is not opened in a KNIME without base nodes.
    if (workflow != null) {
      workflow.close();
    }
  }

  @ParameterizedTest
  @CsvSource({"1/every-node.knwf, 7", "2/added-nodes.knwf, 8"})
  void opensWithItsResultsAndComputesThemAgain(String name, int viewCount) throws Exception {
    Path file = FIRST.resolveSibling(name);
    workflow = Workflow.importFrom(file);
    Expected closedForms = Expected.of(file.getParent());
    closedForms.checkTables(workflow);
    Expected stored = Expected.asIn(workflow);
    Map<String, String> views = views();
    assertThat(views).hasSize(viewCount);

    workflow.reset();
    workflow.execute();
    closedForms.checkTables(workflow);
    closedForms.checkWarnings(workflow);
    stored.checkTables(workflow);
    assertThat(views()).isEqualTo(views);
  }

  @Test
  void storedPortsAndModelFilesStillWork() throws Exception {
    workflow = Workflow.importFrom(FIRST.resolve("every-node.knwf"));
    ModelFiles.addReader(workflow, "Manifold file", FIRST.resolve("manifold.model"));
    ModelFiles.addReader(workflow, "Model file", FIRST.resolve("pga.model"));
    workflow.add("Mean from the port", "Karcher Mean", "Manifold Definition", "Points");
    workflow.add("Mean from the file", "Karcher Mean", "Manifold file", "Points");
    workflow.add("Scores from the port", "PGA Apply", "Exact PGA/PGA model", "Points");
    workflow.add("Scores from the file", "PGA Apply", "Model file", "Points");
    workflow.execute();
    JsonObject closedForms = Expected.of(FIRST).nodes();
    JsonObject expected = new JsonObject();
    for (String source : List.of("port", "file")) {
      expected.add("Mean from the " + source, closedForms.get("Karcher Mean"));
      expected.add("Scores from the " + source, closedForms.get("PGA Apply"));
    }
    new Expected(expected).checkTables(workflow);
  }

  @Test
  void manifoldViewKeepsItsLookAndTheLinksOfTheFile() throws Exception {
    workflow = Workflow.importFrom(SECOND.resolve("added-nodes.knwf"));
    View view = workflow.node("Shapes drawn").view();
    JsonObject look = view.report().getAsJsonObject("look");
    assertThat(view.colourColumn()).isEqualTo("ID");
    assertThat(look.get("links")).hasToString("[[1,3],[2,4]]");
    assertThat(look.get("magnification").getAsDouble()).isEqualTo(2);
  }

  @Test
  void modelOfTangentFeaturesStillWorks() throws Exception {
    workflow = Workflow.importFrom(SECOND.resolve("added-nodes.knwf"));
    ModelFiles.addReader(workflow, "Model file", SECOND.resolve("features.model"));
    Node apply =
        workflow.add("Apply", "PGA Apply", "Model file", "Covariance Matrices/Covariances");
    workflow.execute();
    OnSphere.assertNumbers(
        apply.table("Scores").get("T1"), -Math.log(20), -Math.log(5), Math.log(5), Math.log(20));
  }

  /** The rows that each view draws. A later release may draw them otherwise. */
  private Map<String, String> views() {
    return workflow.nodes().stream()
        .filter(Node::hasView)
        .collect(
            Collectors.toMap(Node::label, node -> node.view().report().get("rows").toString()));
  }
}
