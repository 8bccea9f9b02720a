package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;

public interface StringChoicesProvider extends ChoicesStateProvider<StringChoice> {

  @Override
  default List<StringChoice> computeState(NodeParametersInput a) {
    throw new UnsupportedOperationException();
  }

  @Override
  default void init(StateProvider.StateProviderInitializer a) {
    throw new UnsupportedOperationException();
  }
}
