package io.geodesica.knime.dialog;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;

/** Holds if something is connected to an optional port. */
public abstract class WhenConnected implements EffectPredicateProvider {
  private final int port;

  protected WhenConnected(int port) {
    this.port = port;
  }

  @Override
  public EffectPredicate init(PredicateInitializer initializer) {
    return initializer.getConstant(input -> new Connected(input).has(port));
  }
}
