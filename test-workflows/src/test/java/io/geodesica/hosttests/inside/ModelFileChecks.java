package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;

/** A model through KNIME's own Model Writer and Model Reader. */
class ModelFileChecks extends OnSphere {
  private static final String PACKAGE = "org.knime.base.node.io.filehandling.model.";

  @ParameterizedTest
  @ValueSource(strings = {"Linearized PGA", "Exact PGA"})
  void modelFromAFileScoresAsItDidBefore(String name) throws Exception {
    Path file = Files.createTempDirectory("model").resolve("pga.model");
    analysis(name);
    Node direct = workflow.add("Direct", "PGA Apply", name + "/PGA model", "Points");
    Node writer =
        workflow.add(
            "Writer",
            Plugin.factoryOfClass(PACKAGE + "writer.ModelWriterNodeFactory"),
            name + "/PGA model");
    choose(file, writer);
    workflow.execute();
    assertThat(file).as(writer.message()).exists();

    choose(
        file,
        workflow.add("Reader", Plugin.factoryOfClass(PACKAGE + "reader.ModelReaderNodeFactory")));
    Node read = workflow.add("Read", "PGA Apply", "Reader", "Points");
    workflow.execute();
    assertThat(read.table("Scores")).isEqualTo(direct.table("Scores")).containsKey("PG2");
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
