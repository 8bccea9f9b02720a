package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** A node's dialog, through the services with which KNIME's front end opens and applies it. */
final class Dialog {
  private final NodeWrapper node;
  private final JsonObject content;

  Dialog(NodeContainer container) {
    node = NodeWrapper.of(container);
    JsonObject answer = parse(services().callInitialDataService(node));
    assertThat(answer.keySet()).as("%s", answer).containsExactly("result");
    content = answer.getAsJsonObject("result");
  }

  private static DataServiceManager<NodeWrapper> services() {
    return NodeDialogManager.getInstance().getDataServiceManager();
  }

  private static JsonObject parse(String json) {
    return JsonParser.parseString(json).getAsJsonObject();
  }

  JsonObject values() {
    return content.getAsJsonObject("data").getAsJsonObject("model");
  }

  JsonObject viewValues() {
    return content.getAsJsonObject("data").getAsJsonObject("view");
  }

  /** The keys for which a field's button offers flow variables, if they are not its own name. */
  String variableKeys(String group, String field) {
    JsonObject part = content.getAsJsonObject("persist");
    for (String key : List.of("model", group, field)) {
      part = part.getAsJsonObject("properties").getAsJsonObject(key);
    }
    return String.valueOf(part.get("configPaths"));
  }

  /** The widgets and their layout. */
  JsonObject layout() {
    return content.getAsJsonObject("ui_schema");
  }

  /**
   * The dialog from top to bottom, as in "Columns: mode, weights; Output: seed*". A star marks an
   * advanced setting, and messages are left out.
   */
  String outline() {
    List<String> parts = new ArrayList<>();
    String loose = fields(layout(), false);
    if (!loose.isEmpty()) {
      parts.add(loose);
    }
    sections(layout())
        .forEach(
            section ->
                parts.add(
                    section.get("label").getAsString()
                        + ": "
                        + fields(section, isAdvanced(section))));
    return String.join("; ", parts);
  }

  /** Later releases wrap the fields of a group, to no visible effect. */
  private static Stream<JsonObject> children(JsonObject part) {
    return part.getAsJsonArray("elements").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .flatMap(
            child ->
                child.has("elements") && !child.has("label") ? children(child) : Stream.of(child));
  }

  private static Stream<JsonObject> sections(JsonObject part) {
    return children(part).filter(child -> child.has("elements"));
  }

  private static String fields(JsonObject part, boolean advanced) {
    return children(part)
        .filter(child -> child.has("scope"))
        .map(
            field ->
                field.get("scope").getAsString().replaceAll(".*/", "")
                    + (advanced || isAdvanced(field) ? "*" : ""))
        .collect(Collectors.joining(", "));
  }

  private static boolean isAdvanced(JsonObject part) {
    return part.has("options") && part.getAsJsonObject("options").has("isAdvanced");
  }

  /** The fields above the first heading, each as JSON with its rule. */
  Stream<String> looseFields() {
    return children(layout()).filter(child -> child.has("scope")).map(JsonObject::toString);
  }

  /** The rule by which a field in a section, or a section, is shown or hidden. */
  String rule(String name) {
    return sections(layout())
        .flatMap(section -> Stream.concat(Stream.of(section), children(section)))
        .filter(
            part ->
                Stream.of("label", "scope")
                    .filter(part::has)
                    .anyMatch(key -> part.get(key).getAsString().endsWith(name)))
        .map(part -> String.valueOf(part.get("rule")))
        .findFirst()
        .orElseThrow();
  }

  /** What the node computed for one field when the dialog opened: its choices or its message. */
  String computed(String field) {
    return content.getAsJsonArray("initialUpdates").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(
            update ->
                update.get(update.has("id") ? "id" : "scope").getAsString().endsWith("/" + field))
        .map(update -> update.get("values").toString())
        .collect(Collectors.joining());
  }

  /** Edits one field, whose keys are joined by dots, and gives the updates that the node sends. */
  String edit(String field, JsonElement value) {
    List<String> keys = List.of(field.split("\\."));
    at("model." + field, 1).getAsJsonObject().add(keys.get(keys.size() - 1), value);
    String scope = "#/properties/model/properties/" + String.join("/properties/", keys);
    JsonObject update =
        content.getAsJsonArray("globalUpdates").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(
                each ->
                    new JsonPrimitive(scope).equals(each.getAsJsonObject("trigger").get("scope")))
            .findFirst()
            .orElseThrow();
    Map<String, Object> dependencies = new HashMap<>();
    for (JsonElement dependency : update.getAsJsonArray("dependencies")) {
      String path =
          dependency.getAsString().replace("#/properties/", "").replace("/properties/", ".");
      dependencies.put(
          dependency.getAsString(), List.of(Map.of("indices", List.of(), "value", at(path, 0))));
    }
    Map<String, Object> request =
        Map.of(
            "jsonrpc",
            "2.0",
            "id",
            1,
            "method",
            "settings.update2",
            "params",
            Arrays.asList(null, update.get("trigger"), dependencies));
    return services().callRpcDataService(node, new Gson().toJson(request));
  }

  /** The value at a path, or so many levels above it. */
  private JsonElement at(String path, int above) {
    String[] keys = path.split("\\.", -1);
    JsonElement value = content.get("data");
    for (int i = 0; i < keys.length - above; i++) {
      value = value.getAsJsonObject().get(keys[i]);
    }
    return value;
  }

  /**
   * Presses OK, with these values changed and these settings given to flow variables. The view's
   * values are under the key {@code view}.
   */
  void apply(JsonObject changes, Map<String, String> variables) {
    JsonObject model = changes.deepCopy();
    if (model.remove("view") instanceof JsonObject view) {
      merge(view, viewValues());
    }
    merge(model, values());
    JsonObject controlled = content.getAsJsonObject("flowVariableSettings");
    variables.forEach(
        (setting, variable) -> {
          JsonObject control = new JsonObject();
          control.addProperty("controllingFlowVariableName", variable);
          control.addProperty("controllingFlowVariableAvailable", true);
          controlled.add("model." + setting, control);
        });
    JsonObject request = new JsonObject();
    request.add("data", content.get("data"));
    request.add("flowVariableSettings", controlled);
    JsonObject answer = parse(services().callApplyDataService(node, request.toString()));
    assertThat(answer.get("isApplied").getAsBoolean()).as("%s", answer).isTrue();
  }

  private static void merge(JsonObject changes, JsonObject target) {
    changes
        .asMap()
        .forEach(
            (key, value) -> {
              if (value.isJsonObject()) {
                merge(value.getAsJsonObject(), target.getAsJsonObject(key));
              } else {
                target.add(key, value);
              }
            });
  }
}
