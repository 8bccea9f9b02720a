package io.geodesica.knime.node.manifold;

import static org.assertj.core.api.Assertions.assertThat;

import io.geodesica.manifold.BuiltIn;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SizeFieldTest {
  /** A kind whose size has a new meaning needs a new field. */
  @ParameterizedTest
  @EnumSource(BuiltIn.class)
  void everySizeIsLabelledInItsKindsWords(BuiltIn kind) {
    assertThat(kind.sizes().map(BuiltIn.Sizes::meaning).orElse(SizeField.DIMENSION))
        .startsWith(SizeField.label(kind.word()));
  }
}
