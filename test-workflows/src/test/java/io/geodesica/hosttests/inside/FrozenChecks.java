package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the first release saved, which every later one must open with equal results. */
class FrozenChecks {
  private static final Path FOLDER = Project.file("test-workflows/frozen/1");

  private Workflow workflow;

  @BeforeEach
  void open() throws Exception {
    workflow = Workflow.importFrom(FOLDER.resolve("every-node.knwf"));
  }

  @AfterEach
  void close() {
    // It is not opened in a KNIME without base nodes.
    if (workflow != null) {
      workflow.close();
    }
  }

  @Test
  void opensWithItsResultsAndComputesThemAgain() throws Exception {
    Expected closedForms = Expected.of(FOLDER);
    closedForms.checkTables(workflow);
    Expected stored = Expected.asIn(workflow);
    Map<String, String> views = views();
    assertThat(views).hasSize(7);

    workflow.reset();
    workflow.execute();
    closedForms.checkTables(workflow);
    closedForms.checkWarnings(workflow);
    stored.checkTables(workflow);
    assertThat(views()).isEqualTo(views);
  }

  @Test
  void storedPortsAndModelFilesStillWork() throws Exception {
    ModelFiles.addReader(workflow, "Manifold file", FOLDER.resolve("manifold.model"));
    ModelFiles.addReader(workflow, "Model file", FOLDER.resolve("pga.model"));
    workflow.add("Mean from the port", "Karcher Mean", "Manifold Definition", "Points");
    workflow.add("Mean from the file", "Karcher Mean", "Manifold file", "Points");
    workflow.add("Scores from the port", "PGA Apply", "Exact PGA/PGA model", "Points");
    workflow.add("Scores from the file", "PGA Apply", "Model file", "Points");
    workflow.execute();
    JsonObject closedForms = Expected.of(FOLDER).nodes();
    JsonObject expected = new JsonObject();
    for (String source : List.of("port", "file")) {
      expected.add("Mean from the " + source, closedForms.get("Karcher Mean"));
      expected.add("Scores from the " + source, closedForms.get("PGA Apply"));
    }
    new Expected(expected).checkTables(workflow);
  }

  /** The rows that each view draws. A later release may draw them otherwise. */
  private Map<String, String> views() {
    return workflow.nodes().stream()
        .filter(Node::hasView)
        .collect(
            Collectors.toMap(Node::label, node -> node.view().report().get("rows").toString()));
  }
}
