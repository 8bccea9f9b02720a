package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model through KNIME's own Model Writer and Model Reader. */
class ModelFileChecks extends OnSphere {
  @ParameterizedTest
  @ValueSource(strings = {"Linearized PGA", "Exact PGA"})
  void modelFromAFileScoresAsItDidBefore(String name) throws Exception {
    Path file = Files.createTempDirectory("model").resolve("pga.model");
    analysis(name);
    Node direct = workflow.add("Direct", "PGA Apply", name + "/PGA model", "Points");
    ModelFiles.write(workflow, name + "/PGA model", file);
    ModelFiles.addReader(workflow, "Reader", file);
    Node read = workflow.add("Read", "PGA Apply", "Reader", "Points");
    workflow.execute();
    assertThat(read.table("Scores")).isEqualTo(direct.table("Scores")).containsKey("PG2");
  }
}
