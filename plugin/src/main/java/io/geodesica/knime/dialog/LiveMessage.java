package io.geodesica.knime.dialog;

import io.geodesica.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;

/**
 * A message in a dialog that follows what the user types. A {@link BadInputException} is shown as a
 * warning.
 *
 * @param <P> the parameters that it speaks of
 */
public abstract class LiveMessage<P> implements StateProvider<Optional<Message>> {
  private final Supplier<P> defaults;
  private final List<Consumer<P>> edits = new ArrayList<>();

  protected LiveMessage(Supplier<P> defaults) {
    this.defaults = defaults;
  }

  /** Names the fields on which the message depends. */
  protected abstract void watch(Watcher<P> watcher);

  protected abstract Message message(P parameters, NodeParametersInput input);

  @Override
  public final void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    watch(
        new Watcher<>() {
          @Override
          public <V> void watch(
              Class<? extends ParameterReference<V>> field, BiConsumer<P, V> setter) {
            Supplier<V> value = initializer.computeFromValueSupplier(field);
            edits.add(parameters -> setter.accept(parameters, value.get()));
          }
        });
  }

  @Override
  public final Optional<Message> computeState(NodeParametersInput input) {
    P parameters = defaults.get();
    edits.forEach(edit -> edit.accept(parameters));
    try {
      return Optional.of(message(parameters, input));
    } catch (BadInputException e) {
      return Optional.of(new Message("Not ready to run", e.getMessage(), MessageType.WARNING));
    }
  }

  /** Copies a field of the open dialog into the parameters, whenever it changes. */
  public interface Watcher<P> {
    <V> void watch(Class<? extends ParameterReference<V>> field, BiConsumer<P, V> setter);
  }
}
