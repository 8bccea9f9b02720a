package io.geodesica.knime.dialog;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;

/** Holds while a check box in the dialog is ticked. */
public abstract class WhenTicked implements EffectPredicateProvider {
  private final Class<? extends ParameterReference<Boolean>> box;

  protected WhenTicked(Class<? extends ParameterReference<Boolean>> box) {
    this.box = box;
  }

  @Override
  public EffectPredicate init(PredicateInitializer initializer) {
    return initializer.getBoolean(box).isTrue();
  }
}
