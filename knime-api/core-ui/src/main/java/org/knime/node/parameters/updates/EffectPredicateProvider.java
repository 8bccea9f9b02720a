package org.knime.node.parameters.updates;

import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;

public interface EffectPredicateProvider {

  EffectPredicate init(PredicateInitializer a);

  interface PredicateInitializer {

    EffectPredicate getConstant(Predicate<NodeParametersInput> a);

    <E extends Enum<E>> EffectPredicateProvider.PredicateInitializer.EnumReference<E> getEnum(
        Class<? extends ParameterReference<E>> a);

    BooleanReference getBoolean(Class<? extends ParameterReference<Boolean>> a);

    StringReference getString(Class<? extends ParameterReference<String>> a);

    interface StringReference {

      EffectPredicate matchesPattern(String a);
    }

    interface BooleanReference {

      EffectPredicate isTrue();
    }

    interface EnumReference<E extends Enum<E>> {

      @SuppressWarnings("unchecked")
      EffectPredicate isOneOf(E... a);
    }
  }
}
