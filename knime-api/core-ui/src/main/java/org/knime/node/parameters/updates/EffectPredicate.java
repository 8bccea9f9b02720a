package org.knime.node.parameters.updates;

public interface EffectPredicate {
  default EffectPredicate negate() {
    throw new UnsupportedOperationException();
  }

  default EffectPredicate or(EffectPredicate a) {
    throw new UnsupportedOperationException();
  }

  default EffectPredicate and(EffectPredicate a) {
    throw new UnsupportedOperationException();
  }
}
