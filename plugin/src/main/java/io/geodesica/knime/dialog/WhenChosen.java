package io.geodesica.knime.dialog;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;

/** Holds while a choice in the dialog has one value. */
public abstract class WhenChosen<E extends Enum<E>> implements EffectPredicateProvider {
  private final Class<? extends ParameterReference<E>> choice;
  private final E[] values;

  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  protected WhenChosen(Class<? extends ParameterReference<E>> choice, E... values) {
    this.choice = choice;
    this.values = values;
  }

  @Override
  public EffectPredicate init(PredicateInitializer initializer) {
    return initializer.getEnum(choice).isOneOf(values);
  }
}
