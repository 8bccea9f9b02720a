package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;

/** Takes each saved workflow through all that a user does with one. */
class WorkflowChecks {
  static final Path FOLDER = Project.file("test-workflows/workflows");

  static List<String> names() throws IOException {
    try (Stream<Path> folders = Files.list(FOLDER)) {
      return folders
          .filter(Files::isDirectory)
          .map(folder -> folder.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void executesSavesAndTravels(String name) throws Exception {
    Expected expected = Expected.of(FOLDER.resolve(name));
    Map<String, Object> results;
    Path saved;
    Path exported;
    try (Workflow workflow = Workflow.open(FOLDER.resolve(name))) {
      workflow.reset();
      workflow
          .nodes()
          .forEach(
              node ->
                  assertThat(node.isConfigured())
                      .as("%s is configured: %s", node.label(), node.message())
                      .isTrue());
      BiFunction<Node, String, Object> sure =
          (node, port) -> expected.isOpen(node, port) ? List.of() : columns(node, port);
      Map<String, Object> promised = byPort(workflow, sure);
      workflow.execute();
      results = byPort(workflow, WorkflowChecks::content);
      expected.checkTables(workflow);
      expected.checkWarnings(workflow);
      assertThat(byPort(workflow, sure))
          .as("the columns, against those known before")
          .isEqualTo(promised);
      saved = workflow.save();
      exported = workflow.export();
    }
    try (Workflow reloaded = Workflow.open(saved)) {
      assertThat(byPort(reloaded, WorkflowChecks::content)).as("reloaded").isEqualTo(results);
    }
    try (Workflow imported = Workflow.importFrom(exported)) {
      assertThat(byPort(imported, WorkflowChecks::content)).as("imported").isEqualTo(results);
      imported.reset();
      imported.execute();
      assertThat(byPort(imported, WorkflowChecks::content))
          .as("imported and run again")
          .isEqualTo(results);
    }
  }

  private static Map<String, Object> byPort(
      Workflow workflow, BiFunction<Node, String, Object> read) {
    Map<String, Object> values = new TreeMap<>();
    for (Node node : workflow.nodes()) {
      node.portNames()
          .forEach(port -> values.put(node.label() + "/" + port, read.apply(node, port)));
    }
    return values;
  }

  private static Object columns(Node node, String port) {
    assertThat(node.spec(port)).as("the spec of %s/%s", node.label(), port).isNotNull();
    return node.spec(port) instanceof DataTableSpec table
        ? table.stream().map(column -> column.getName() + ": " + column.getType()).toList()
        : List.of();
  }

  private static Object content(Node node, String port) {
    return node.output(port) instanceof BufferedDataTable
        ? node.table(port)
        : PortFile.of(node.output(port)).texts();
  }
}
