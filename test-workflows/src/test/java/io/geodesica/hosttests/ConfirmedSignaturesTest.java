package io.geodesica.hosttests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.NavigableSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

class ConfirmedSignaturesTest {
  /** The plugin compiles against knime-api alone, so that holds every signature that it uses. */
  @Test
  @DisabledIfSystemProperty(
      named = "knime.home",
      matches = ".+",
      disabledReason = "the host tests confirm the signatures afresh")
  void realKnimeHasConfirmedEverySignature() throws Exception {
    NavigableSet<String> unconfirmed = Signatures.declared();
    assertThat(unconfirmed)
        .contains(
            "org.knime.node.DefaultNodeFactory: class", "org.knime.core.data.DataRow: interface");
    Files.readAllLines(Signatures.CONFIRMED).forEach(unconfirmed::remove);
    assertThat(unconfirmed)
        .as("signatures that no KNIME has confirmed; run mvn verify -Dknime.home=DIR")
        .isEmpty();
  }
}
