package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;

/** KNIME's own Model Writer and Model Reader. */
final class ModelFiles {
  private static final String PACKAGE = "org.knime.base.node.io.filehandling.model.";

  private ModelFiles() {}

  static void write(Workflow workflow, String port, Path file) throws Exception {
    Node writer =
        workflow.add(
            "Writer of " + port,
            Plugin.factoryOfClass(PACKAGE + "writer.ModelWriterNodeFactory"),
            port);
    choose(file, writer);
    workflow.execute();
    assertThat(file).as(writer.message()).exists();
  }

  static void addReader(Workflow workflow, String label, Path file)
      throws InvalidSettingsException {
    choose(
        file,
        workflow.add(label, Plugin.factoryOfClass(PACKAGE + "reader.ModelReaderNodeFactory")));
  }

  private static void choose(Path file, Node node) throws InvalidSettingsException {
    node.container().getParent().saveNodeSettingsToDefault(node.container().getID());
    NodeSettings settings = node.settings();
    NodeSettings path = settings.getNodeSettings("filechooser").getNodeSettings("path");
    path.addBoolean("location_present", true);
    path.addString("file_system_type", "LOCAL");
    path.addString("path", file.toString());
    node.editSettings(
        model ->
            settings
                .keySet()
                .forEach(key -> ((NodeSettings) model).addEntry(settings.getEntry(key))));
  }
}
