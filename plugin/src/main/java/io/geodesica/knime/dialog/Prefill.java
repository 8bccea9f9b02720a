package io.geodesica.knime.dialog;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;

/**
 * Fills an empty list with a guess when the user makes the choice that shows it, so that they have
 * only to correct it. By then the table is connected, which it need not be when the node is made.
 */
public abstract class Prefill<C, T> implements StateProvider<T[]> {
  private final Class<? extends ParameterReference<C>> choice;
  private final Class<? extends ParameterReference<T[]>> list;
  private @Nullable Supplier<T[]> current;

  protected Prefill(
      Class<? extends ParameterReference<C>> choice,
      Class<? extends ParameterReference<T[]>> list) {
    this.choice = choice;
    this.list = list;
  }

  protected abstract T[] guess(NodeParametersInput input);

  @Override
  public final void init(StateProviderInitializer initializer) {
    initializer.computeOnValueChange(choice);
    current = initializer.getValueSupplier(list);
  }

  @Override
  public final T[] computeState(NodeParametersInput input) {
    T[] chosen = Objects.requireNonNull(current).get();
    return chosen.length > 0 ? chosen : guess(input);
  }
}
