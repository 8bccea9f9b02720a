package io.geodesica.knime.node.manifold;

import io.geodesica.manifold.BuiltIn;
import io.geodesica.manifold.Parameter;
import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** The field for a parameter other than the size, which shows for the kinds that have it. */
abstract class ParameterField implements EffectPredicateProvider {
  static final Parameter.Count RANK = (Parameter.Count) BuiltIn.GRASSMANN.parameters().get(1);
  static final Parameter.Choice SEQUENCE =
      (Parameter.Choice) BuiltIn.EULER_ANGLES.parameters().get(0);

  private final Parameter parameter;

  private ParameterField(Parameter parameter) {
    this.parameter = parameter;
  }

  @Override
  public EffectPredicate init(PredicateInitializer initializer) {
    return BuiltInChoice.whenKind(initializer, kind -> kind.parameters().contains(parameter));
  }

  static final class Rank extends ParameterField implements ParameterReference<Integer> {
    Rank() {
      super(RANK);
    }
  }

  static final class Sequence extends ParameterField implements ParameterReference<String> {
    Sequence() {
      super(SEQUENCE);
    }
  }

  static final class Sequences implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return SEQUENCE.words().stream()
          .map(
              word ->
                  new StringChoice(
                      word,
                      word
                          + (Character.isUpperCase(word.charAt(0))
                              ? " (intrinsic: the axes turn with the body)"
                              : " (extrinsic: the axes stay)")))
          .toList();
    }
  }
}
