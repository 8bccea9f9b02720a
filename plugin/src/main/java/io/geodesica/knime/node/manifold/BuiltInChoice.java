package io.geodesica.knime.node.manifold;

import io.geodesica.manifold.BuiltIn;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** A kind of built-in manifold from the list, and its size. */
@LoadDefaultsForAbsentFields
final class BuiltInChoice implements NodeParameters {
  @Widget(
      title = "Kind",
      description = "What the points are. The dialog then tells which columns they need.")
  @ChoicesProvider(Kinds.class)
  @ValueReference(KindReference.class)
  String kind = BuiltIn.SPHERE.word();

  @Widget(
      title = "Size n",
      description =
          "The dimension, or the number of angles, matrix rows or landmarks, as the message below it tells.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @ValueProvider(UsualSize.class)
  @ValueReference(SizeReference.class)
  @Effect(predicate = HasSize.class, type = EffectType.SHOW)
  int size = usualSize(kind);

  /** A flow variable can give any word, and the definition then says what is wrong with it. */
  String expression() {
    return named(kind).map(known -> known.expression(size)).orElse(kind);
  }

  /** What a point's columns hold, and what the size counts. */
  String columns() {
    return named(kind)
        .map(
            known ->
                "Columns: "
                    + known.columns()
                    + known.sizes().map(sizes -> ". n: " + sizes.meaning()).orElse("")
                    + ". ")
        .orElse("");
  }

  private static Optional<BuiltIn> named(String word) {
    return Arrays.stream(BuiltIn.values()).filter(kind -> kind.word().equals(word)).findFirst();
  }

  private static int usualSize(String word) {
    return named(word).flatMap(BuiltIn::sizes).map(BuiltIn.Sizes::usual).orElse(1);
  }

  interface KindReference extends ParameterReference<String> {}

  interface SizeReference extends ParameterReference<Integer> {}

  static final class Kinds implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return Arrays.stream(BuiltIn.values())
          .map(kind -> new StringChoice(kind.word(), kind.title()))
          .toList();
    }
  }

  /** Gives the size a fitting start whenever another kind is picked. */
  static final class UsualSize implements StateProvider<Integer> {
    private Supplier<String> kind = () -> "";

    @Override
    public void init(StateProviderInitializer initializer) {
      kind = initializer.computeFromValueSupplier(KindReference.class);
    }

    @Override
    public Integer computeState(NodeParametersInput input) {
      return usualSize(kind.get());
    }
  }

  static final class HasSize implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer initializer) {
      String sized =
          Arrays.stream(BuiltIn.values())
              .filter(kind -> kind.sizes().isPresent())
              .map(BuiltIn::word)
              .collect(Collectors.joining("|", "^(", ")$"));
      // A field's own effect replaces that of its group.
      return new ManifoldParameters.IsBuiltIn()
          .init(initializer)
          .and(initializer.getString(KindReference.class).matchesPattern(sized));
    }
  }
}
