package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.knime.core.node.InvalidSettingsException;

/** KNIME's own Model Writer and Model Reader. */
final class ModelFiles {
  private static final String PACKAGE = "node.io.filehandling.model.";

  private ModelFiles() {}

  static void write(Workflow workflow, String port, Path file) throws Exception {
    Node writer =
        workflow.add(
            "Writer of " + port,
            Plugin.baseFactory(PACKAGE + "writer.ModelWriterNodeFactory"),
            port);
    choose(file, writer);
    workflow.execute();
    assertThat(file).as(writer.message()).exists();
  }

  static void addReader(Workflow workflow, String label, Path file)
      throws InvalidSettingsException {
    choose(
        file, workflow.add(label, Plugin.baseFactory(PACKAGE + "reader.ModelReaderNodeFactory")));
  }

  private static void choose(Path file, Node node) throws InvalidSettingsException {
    node.store("{filechooser: %s}".formatted(BaseNodes.location(file)));
  }
}
