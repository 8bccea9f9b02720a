package io.geodesica.knime.node.manifold;

import static org.assertj.core.api.Assertions.assertThat;

import io.geodesica.manifold.BuiltIn;
import io.geodesica.manifold.Parameter;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BuiltInChoiceTest {
  /** A kind with a new parameter needs a new field. */
  @ParameterizedTest
  @EnumSource(BuiltIn.class)
  void everyParameterButTheSizeHasItsOwnField(BuiltIn kind) {
    List<Parameter> parameters = kind.parameters();
    assertThat(parameters.subList(kind.sizes().isPresent() ? 1 : 0, parameters.size()))
        .isSubsetOf(ParameterField.RANK, ParameterField.SEQUENCE);
  }
}
