package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;

public interface ColumnChoicesProvider extends ChoicesStateProvider<TypedStringChoice> {

  default List<DataColumnSpec> columnChoices(NodeParametersInput a) {
    throw new UnsupportedOperationException();
  }

  @Override
  default List<TypedStringChoice> computeState(NodeParametersInput a) {
    throw new UnsupportedOperationException();
  }

  @Override
  default void init(StateProvider.StateProviderInitializer a) {
    throw new UnsupportedOperationException();
  }
}
