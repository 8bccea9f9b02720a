package org.knime.node.parameters.updates;

import java.util.function.Supplier;
import org.knime.core.webui.node.dialog.defaultdialog.util.updates.StateComputationFailureException;
import org.knime.node.parameters.NodeParametersInput;

public interface StateProvider<S> {

  S computeState(NodeParametersInput a) throws StateComputationFailureException;

  void init(StateProviderInitializer a);

  interface StateProviderInitializer {

    void computeBeforeOpenDialog();

    <T> void computeOnValueChange(Class<? extends ParameterReference<T>> a);

    <T> Supplier<T> getValueSupplier(Class<? extends ParameterReference<T>> a);

    <T> Supplier<T> computeFromValueSupplier(Class<? extends ParameterReference<T>> a);
  }
}
