package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.SingleNodeContainer;
import org.knime.core.webui.node.view.NodeViewManager;

/** A node in an open workflow. Its label is the text under it. */
record Node(SingleNodeContainer container) {
  static Node of(NodeContainer container) {
    return new Node((SingleNodeContainer) container);
  }

  String label() {
    return container.getNodeAnnotation().getText();
  }

  boolean isExecuted() {
    return container.getNodeContainerState().isExecuted();
  }

  boolean isConfigured() {
    return container.getNodeContainerState().isConfigured();
  }

  boolean isRunning() {
    return container.getNodeContainerState().isExecutionInProgress();
  }

  double progress() {
    return Objects.requireNonNullElse(container.getProgressMonitor().getProgress(), 0.0);
  }

  void cancel() {
    container.getParent().cancelExecution(container);
  }

  void reset() {
    container.getParent().resetAndConfigureNode(container.getID());
  }

  /** The warning or error on the node, or an empty string. */
  String message() {
    return container.getNodeMessage().getMessage();
  }

  /** The details that KNIME shows under that message, or an empty string. */
  String issue() {
    return container.getNodeMessage().getIssue().orElse("");
  }

  /** The node has not run, and its message is one of ours with these parts. */
  void assertRefused(String... parts) {
    assertThat(isExecuted()).as("%s is executed", label()).isFalse();
    assertThat(message()).contains(parts).doesNotContain("Exception", "failed");
  }

  /** The names of the outputs, without KNIME's own port 0 for flow variables. */
  List<String> portNames() {
    return IntStream.range(1, container.getNrOutPorts())
        .mapToObj(port -> container.getOutPort(port).getPortName())
        .toList();
  }

  int portIndex(String name) {
    assertThat(portNames()).as("the outputs of %s", label()).contains(name);
    return portNames().indexOf(name) + 1;
  }

  PortObjectSpec spec(String port) {
    return container.getOutPort(portIndex(port)).getPortObjectSpec();
  }

  /** Tables that share this select each other's rows of the same ID. */
  HiLiteHandler selection(String port) {
    return container.getOutPort(portIndex(port)).getHiLiteHandler();
  }

  PortObject output(String port) {
    assertThat(isExecuted()).as("%s is executed: %s", label(), message()).isTrue();
    return container.getOutPort(portIndex(port)).getPortObject();
  }

  /** A table by columns, the first being {@code RowID}. A missing cell is null. */
  Map<String, List<Object>> table(String port) {
    BufferedDataTable table = (BufferedDataTable) output(port);
    List<String> names = table.getDataTableSpec().stream().map(DataColumnSpec::getName).toList();
    Map<String, List<Object>> columns = new LinkedHashMap<>();
    Stream.concat(Stream.of("RowID"), names.stream())
        .forEach(name -> columns.put(name, new ArrayList<>()));
    try (CloseableRowIterator rows = table.iterator()) {
      while (rows.hasNext()) {
        DataRow row = rows.next();
        columns.get("RowID").add(row.getKey().getString());
        for (int i = 0; i < names.size(); i++) {
          columns.get(names.get(i)).add(value(row.getCell(i)));
        }
      }
    }
    return columns;
  }

  /** All the output tables, by port. */
  Map<String, Map<String, List<Object>>> tables() {
    return portNames().stream()
        .filter(port -> output(port) instanceof BufferedDataTable)
        .collect(Collectors.toMap(port -> port, this::table));
  }

  private static Object value(DataCell cell) {
    if (cell.isMissing()) {
      return null;
    }
    if (cell instanceof BooleanValue) {
      return cell.equals(BooleanCell.TRUE);
    }
    return cell instanceof DoubleValue number ? (Object) number.getDoubleValue() : cell.toString();
  }

  void moveTo(int x, int y) {
    container.setUIInformation(NodeUIInformation.builder().setNodeLocation(x, y, -1, -1).build());
  }

  boolean hasView() {
    return NodeViewManager.hasNodeView(container);
  }

  View view() {
    return View.of(container);
  }

  Dialog dialog() {
    return new Dialog(container);
  }

  /** Changes settings as a user would: through the dialog, in its JSON. */
  @CanIgnoreReturnValue
  Node set(String json) {
    dialog().apply(JsonParser.parseString(json).getAsJsonObject(), Map.of());
    return this;
  }

  /** Lets a flow variable overwrite a setting, whose keys are joined by dots. */
  void control(String setting, String variable) {
    dialog().apply(new JsonObject(), Map.of(setting, variable));
  }

  /** The settings as the workflow stores them. */
  NodeSettings settings() throws InvalidSettingsException {
    return allSettings().getNodeSettings("model");
  }

  /** Replaces the stored settings by those that the writer puts into empty ones. */
  void editSettings(Consumer<NodeSettingsWO> writer) throws InvalidSettingsException {
    NodeSettings all = allSettings();
    writer.accept(all.addNodeSettings("model"));
    container.getParent().loadNodeSettings(container.getID(), all);
  }

  /** Changes stored settings, for a node whose dialog needs a desktop. Other keys keep theirs. */
  @CanIgnoreReturnValue
  Node store(String json) throws InvalidSettingsException {
    container.getParent().saveNodeSettingsToDefault(container.getID());
    NodeSettings all = allSettings();
    overwrite(all.getNodeSettings("model"), JsonParser.parseString(json).getAsJsonObject());
    container.getParent().loadNodeSettings(container.getID(), all);
    return this;
  }

  private static void overwrite(NodeSettings settings, JsonObject changes)
      throws InvalidSettingsException {
    for (String key : changes.keySet()) {
      JsonElement value = changes.get(key);
      if (value instanceof JsonObject group) {
        if (!settings.containsKey(key)) {
          settings.addNodeSettings(key);
        }
        overwrite(settings.getNodeSettings(key), group);
      } else if (value.isJsonArray()) {
        settings.addStringArray(key, new Gson().fromJson(value, String[].class));
      } else if (value.getAsJsonPrimitive().isBoolean()) {
        settings.addBoolean(key, value.getAsBoolean());
      } else if (value.getAsJsonPrimitive().isNumber()) {
        settings.addInt(key, value.getAsInt());
      } else {
        settings.addString(key, value.getAsString());
      }
    }
  }

  private NodeSettings allSettings() {
    NodeSettings all = new NodeSettings("node");
    container.getParent().saveNodeSettings(container.getID(), all);
    return all;
  }
}
