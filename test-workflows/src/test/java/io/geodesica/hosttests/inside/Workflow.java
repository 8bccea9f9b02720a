package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.Annotation;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowExporter;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;
import org.knime.core.util.LoadVersion;
import org.knime.core.util.Version;

/** A workflow that is open in KNIME's workflow manager, in a temporary folder. */
final class Workflow implements AutoCloseable {
  private static final int TIME_LIMIT_MINUTES = 5;
  private static final int RICH_TEXT_VERSION = 20230412;

  private final WorkflowManager manager;
  private final Path folder;
  private final Map<NodeID, int[]> cells = new HashMap<>();

  private Workflow(WorkflowManager manager, Path folder) {
    this.manager = manager;
    this.folder = folder;
  }

  static Workflow create() throws IOException {
    return create("workflow");
  }

  static Workflow create(String name) throws IOException {
    Path folder = Files.createDirectory(newFolder().resolveSibling(name));
    WorkflowCreationHelper helper =
        new WorkflowCreationHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null));
    return new Workflow(WorkflowManager.ROOT.createAndAddProject(name, helper), folder);
  }

  /** Opens a copy, which must load without a fault if KNIME has its base nodes. */
  static Workflow open(Path saved) throws Exception {
    BaseNodes.assumeThoseIn(saved);
    Path folder = newFolder();
    FileUtil.copyDir(saved.toFile(), folder.toFile());
    WorkflowLoadHelper helper =
        new WorkflowLoadHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null)) {
          @Override
          public UnknownKNIMEVersionLoadPolicy getUnknownKNIMEVersionLoadPolicy(
              LoadVersion format, Version creator, boolean nightly) {
            return UnknownKNIMEVersionLoadPolicy.Try;
          }
        };
    WorkflowLoadResult result =
        WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), helper);
    assertThat(result.getType())
        .as(result.getFilteredError("", LoadResultEntryType.Ok))
        .isEqualTo(LoadResultEntryType.Ok);
    return new Workflow(result.getWorkflowManager(), folder);
  }

  static Workflow importFrom(Path knwf) throws Exception {
    Path unpacked = Files.createTempDirectory("import");
    FileUtil.unzip(knwf.toFile(), unpacked.toFile());
    try (Stream<Path> folders = Files.list(unpacked)) {
      return open(folders.findFirst().orElseThrow());
    }
  }

  private static Path newFolder() throws IOException {
    return Files.createTempDirectory("workflow").resolve("workflow");
  }

  /**
   * Adds a node of the plugin. An input is a node's label, {@code label/port name}, or empty to
   * leave it open.
   */
  Node add(String label, String nodeName, String... inputs) {
    return add(label, Plugin.factory(nodeName), inputs);
  }

  /** Adds any node. */
  Node add(String label, NodeFactory<?> factory, String... inputs) {
    NodeID id = manager.createAndAddNode(factory);
    int column = 0;
    for (int port = 0; port < inputs.length; port++) {
      if (inputs[port].isEmpty()) {
        continue;
      }
      String[] parts = inputs[port].split("/", 2);
      Node source = node(parts[0]);
      manager.addConnection(
          source.container().getID(),
          parts.length == 1 ? 1 : source.portIndex(parts[1]),
          id,
          port + 1);
      column = Math.max(column, cells.getOrDefault(source.container().getID(), new int[2])[0] + 1);
    }
    Node node = labelled(id, label);
    place(node, column);
    return node;
  }

  /** Adds a reader as KNIME does when a file is dropped on the workflow. */
  void drop(String label, NodeFactory<?> reader, Path file) throws IOException {
    var creation = ((ConfigurableNodeFactory<?>) reader).createNodeCreationConfig();
    creation.setURLConfiguration(file.toUri().toURL());
    labelled(manager.addNodeAndApplyContext(reader, creation, -1), label);
  }

  /** Copies and pastes a node with its connections. */
  Node copy(Node original, String label) {
    WorkflowCopyContent content =
        WorkflowCopyContent.builder()
            .setNodeIDs(original.container().getID())
            .setIncludeInOutConnections(true)
            .build();
    return labelled(manager.copyFromAndPasteHere(manager, content).getNodeIDs()[0], label);
  }

  /** Gathers nodes in a component that passes every flow variable to the first of them. */
  void gather(String label, Node... nodes) throws InvalidSettingsException {
    String first = nodes[0].label();
    NodeID[] ids = Stream.of(nodes).map(node -> node.container().getID()).toArray(NodeID[]::new);
    NodeID metanode =
        manager
            .collapseIntoMetaNode(ids, new WorkflowAnnotationID[0], label)
            .getCollapsedMetanodeID();
    SubNodeContainer component =
        (SubNodeContainer)
            labelled(manager.convertMetaNodeToSubNode(metanode).getConvertedNodeID(), label)
                .container();
    WorkflowManager inside = component.getWorkflowManager();
    Node.of(inside.getNodeContainer(component.getVirtualInNodeID()))
        .store("{variable-filter: {enforce_option: EnforceExclusion, excluded_names: []}}");
    for (NodeContainer each : inside.getNodeContainers()) {
      if (Node.of(each).label().equals(first)) {
        inside.addConnection(component.getVirtualInNodeID(), 0, each.getID(), 0);
      }
    }
  }

  private Node labelled(NodeID id, String label) {
    Node node = Node.of(manager.getNodeContainer(id));
    AnnotationData annotation = new AnnotationData();
    annotation.setText(label);
    node.container().getNodeAnnotation().copyFrom(annotation, false);
    return node;
  }

  /** Adds a framed text, whose bounds are its left, top, width and height. */
  void annotate(String html, int[] bounds) throws InvalidSettingsException {
    AnnotationData annotation = new AnnotationData();
    annotation.setText(html);
    annotation.setDimension(bounds[0], bounds[1], bounds[2], bounds[3]);
    // The setter of the content type takes a class of another bundle.
    NodeSettings settings = new NodeSettings("annotation");
    annotation.save(settings);
    settings.addString("contentType", "text/html");
    settings.addInt("annotation-version", RICH_TEXT_VERSION);
    settings.addInt("bgcolor", 0xFFFFFF);
    settings.addInt("borderSize", 2);
    settings.addInt("borderColor", 0x1B9E77);
    annotation.load(settings, LoadVersion.V4010);
    manager.addWorkflowAnnotation(annotation, -1);
  }

  List<String> annotations() {
    return manager.getWorkflowAnnotations().stream().map(Annotation::getText).toList();
  }

  /** Lays the workflow out from left to right, for those who open it. */
  private void place(Node node, int column) {
    int row = (int) cells.values().stream().filter(cell -> cell[0] == column).count();
    cells.put(node.container().getID(), new int[] {column, row});
    node.moveTo(100 + 220 * column, 100 + 160 * row);
  }

  /** Adds KNIME's Table Creator, filled from comma-separated text with a header. */
  Node addTable(String label, String csv) throws InvalidSettingsException {
    Node node = add(label, Plugin.baseFactory(TableCreator.FACTORY));
    node.editSettings(model -> TableCreator.fill(model, csv));
    return node;
  }

  /** Puts a file into the workflow's data area. */
  void addData(String path, String text) throws IOException {
    addData(path, text.getBytes(StandardCharsets.UTF_8));
  }

  void addData(String path, byte[] content) throws IOException {
    Path file = folder.resolve("data").resolve(path);
    Files.createDirectories(file.getParent());
    Files.write(file, content);
  }

  /** Sets a workflow variable to a number or a string. */
  void setVariable(String name, JsonPrimitive value) {
    FlowVariable variable;
    if (value.isString()) {
      variable = new FlowVariable(name, value.getAsString());
    } else if (value.getAsString().matches("-?[0-9]+")) {
      variable = new FlowVariable(name, value.getAsInt());
    } else {
      variable = new FlowVariable(name, value.getAsDouble());
    }
    manager.addWorkflowVariables(false, variable);
  }

  List<Node> nodes() {
    return manager.getNodeContainers().stream().map(Node::of).toList();
  }

  Node node(String label) {
    return nodes().stream()
        .filter(node -> node.label().equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No node has the label " + label));
  }

  void start() {
    manager.executeAll();
  }

  void await() throws InterruptedException {
    assertThat(manager.waitWhileInExecution(TIME_LIMIT_MINUTES, TimeUnit.MINUTES))
        .as("the workflow ends")
        .isTrue();
  }

  void execute() throws InterruptedException {
    start();
    await();
  }

  void reset() {
    manager.resetAndConfigureAll();
  }

  /** Saves it with its data, and returns its folder. */
  Path save() throws Exception {
    manager.save(folder.toFile(), new ExecutionMonitor(), true);
    // Only KNIME Hub reads these.
    FileUtil.deleteRecursively(folder.resolve(".artifacts").toFile());
    return folder;
  }

  Path export() throws Exception {
    Path knwf = Files.createTempFile("export", ".knwf");
    WorkflowExporter<IOException> exporter = new WorkflowExporter<>(false);
    try (OutputStream out = Files.newOutputStream(knwf)) {
      exporter.exportInto(
          exporter.collectResourcesToCopy(List.of(save()), folder.getParent()),
          out,
          progress -> {});
    }
    return knwf;
  }

  @Override
  public void close() {
    WorkflowManager.ROOT.removeProject(manager.getID());
  }
}
