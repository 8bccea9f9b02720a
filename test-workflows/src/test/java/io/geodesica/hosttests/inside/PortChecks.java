package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.node.port.PortObject;

/** The stored form of both ports, through the calls of Model Writer and Model Reader. */
class PortChecks extends OnSphere {
  private PortFile stored(String node, String port) throws Exception {
    analysis("Exact PGA");
    workflow.execute();
    return PortFile.of(workflow.node(node).output(port));
  }

  @ParameterizedTest
  @CsvSource({"Sphere, Manifold", "Exact PGA, PGA model"})
  void portComesBackAsItWasWritten(String node, String port) throws Exception {
    PortFile file = stored(node, port);
    PortObject read = file.read();
    assertThat(PortFile.of(read).texts()).isEqualTo(file.texts());
    assertThat(read.getSpec()).isEqualTo(workflow.node(node).spec(port));
    assertThat(read.getSummary()).isNotBlank();
    assertThat(read.getSpec().getViews()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Sphere, Manifold, objectSpec.file, version, 2, newer Geodesica",
    "Sphere, Manifold, object.file, version, one, damaged",
    "Sphere, Manifold, objectSpec.file, space.manifold, , damaged",
    "Sphere, Manifold, objectSpec.file, space.manifold, 'equation: x +', cannot be read",
    "Exact PGA, PGA model, object.file, version, 2, newer Geodesica",
    "Exact PGA, PGA model, objectSpec.file, scores, -1, damaged",
    "Exact PGA, PGA model, objectSpec.file, scores, 3, damaged",
    "Exact PGA, PGA model, objectSpec.file, columns.json, [null], cannot be read",
    "Exact PGA, PGA model, object.file, model.json, '{\"format\": ', cannot be read"
  })
  void damagedOrNewerFileGivesAMessage(
      String node, String port, String part, String entry, String text, String message)
      throws Exception {
    PortFile file = stored(node, port).with(part, entry, text);
    assertThatIOException().isThrownBy(file::read).withMessageContaining(message);
  }
}
