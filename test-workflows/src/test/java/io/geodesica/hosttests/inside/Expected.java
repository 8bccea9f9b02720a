package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A workflow's {@code expected.json}: values by node label, output port and column, and under
 * {@code "warning"} a part of the node's message. Under {@code "open"} are the ports whose spec is
 * known only after the run.
 */
record Expected(JsonObject nodes) {
  private static final String WARNING = "warning";
  private static final String OPEN = "open";
  private static final double DEFAULT_TOLERANCE = 1e-6;

  static Expected of(Path workflow) throws IOException {
    return new Expected(
        JsonParser.parseString(Files.readString(workflow.resolve("expected.json")))
            .getAsJsonObject());
  }

  /** Every table as it is now. */
  static Expected asIn(Workflow workflow) {
    JsonObject nodes = new JsonObject();
    workflow.nodes().forEach(node -> nodes.add(node.label(), new Gson().toJsonTree(node.tables())));
    return new Expected(nodes);
  }

  void checkTables(Workflow workflow) {
    assertThat(nodes.keySet()).isNotEmpty();
    for (String label : nodes.keySet()) {
      JsonObject ports = nodes.getAsJsonObject(label);
      for (String port : ports.keySet()) {
        if (!port.equals(WARNING) && !port.equals(OPEN)) {
          Map<String, List<Object>> table = workflow.node(label).table(port);
          ports
              .getAsJsonObject(port)
              .asMap()
              .forEach(
                  (column, values) ->
                      checkColumn(label + "/" + port + "/" + column, table.get(column), values));
        }
      }
    }
  }

  boolean isOpen(Node node, String port) {
    JsonObject expected = nodes.getAsJsonObject(node.label());
    return expected != null
        && expected.has(OPEN)
        && expected.getAsJsonArray(OPEN).contains(new JsonPrimitive(port));
  }

  /** A node for which no warning is expected must have none. */
  void checkWarnings(Workflow workflow) {
    for (Node node : workflow.nodes()) {
      JsonObject expected = nodes.getAsJsonObject(node.label());
      if (expected != null && expected.has(WARNING)) {
        assertThat(node.message()).as(node.label()).contains(expected.get(WARNING).getAsString());
      } else {
        assertThat(node.message()).as(node.label()).isEmpty();
      }
    }
  }

  /** The values are a list, or {@code {"values": [...], "within": tolerance}}. */
  private static void checkColumn(String place, List<Object> actual, JsonElement expected) {
    JsonArray values =
        expected.isJsonArray()
            ? expected.getAsJsonArray()
            : expected.getAsJsonObject().getAsJsonArray("values");
    double tolerance =
        expected.isJsonArray()
            ? DEFAULT_TOLERANCE
            : expected.getAsJsonObject().get("within").getAsDouble();
    assertThat(actual).as(place).hasSize(values.size());
    for (int row = 0; row < values.size(); row++) {
      Object value = new Gson().fromJson(values.get(row), Object.class);
      if (value instanceof Double number && actual.get(row) instanceof Double found) {
        assertThat(found).as("%s, row %d", place, row).isCloseTo(number, within(tolerance));
      } else {
        assertThat(actual.get(row)).as("%s, row %d", place, row).isEqualTo(value);
      }
    }
  }
}
