package io.geodesica.knime.node.manifold;

import io.geodesica.knime.dialog.LiveMessage.Watcher;
import io.geodesica.manifold.BuiltIn;
import io.geodesica.manifold.Parameter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** A kind of built-in manifold from the list, and its parameters. */
@LoadDefaultsForAbsentFields
final class BuiltInChoice implements NodeParameters {

  static final BuiltIn FIRST = BuiltIn.SPHERE;

  @Widget(
      title = "Kind",
      description = "What the points are. The dialog then tells which columns they need.")
  @ChoicesProvider(Kinds.class)
  @ValueReference(KindReference.class)
  String kind = FIRST.word();

  @Widget(
      title = SizeField.DIMENSION,
      description =
          "In how many independent ways a point can move. The surface of a ball has 2, and so do three proportions.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @ValueProvider(UsualSize.class)
  @Persistor(SizeField.Dimension.class)
  @ValueReference(SizeField.Dimension.class)
  @Effect(predicate = SizeField.Dimension.class, type = EffectType.SHOW)
  int dimension = new SizeField.Dimension().usual();

  @Widget(
      title = SizeField.ANGLES,
      description = "How many angles a row has. One angle lies on a circle.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Persistor(SizeField.Angles.class)
  @ValueReference(SizeField.Angles.class)
  @Effect(predicate = SizeField.Angles.class, type = EffectType.SHOW)
  int angles = new SizeField.Angles().usual();

  @Widget(
      title = SizeField.MATRIX_SIZE,
      description = "The number of rows of each matrix, which is also that of its columns.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Persistor(SizeField.MatrixSize.class)
  @ValueReference(SizeField.MatrixSize.class)
  @Effect(predicate = SizeField.MatrixSize.class, type = EffectType.SHOW)
  int matrixSize = new SizeField.MatrixSize().usual();

  @Widget(title = SizeField.LANDMARKS, description = "How many landmarks a shape has.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Persistor(SizeField.Landmarks.class)
  @ValueReference(SizeField.Landmarks.class)
  @Effect(predicate = SizeField.Landmarks.class, type = EffectType.SHOW)
  int landmarks = new SizeField.Landmarks().usual();

  @Widget(
      title = SizeField.LENGTH,
      description =
          "The dimension n of the space in which the subspaces lie: the rows of each matrix.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Persistor(SizeField.Length.class)
  @ValueReference(SizeField.Length.class)
  @Effect(predicate = SizeField.Length.class, type = EffectType.SHOW)
  int length = new SizeField.Length().usual();

  @Widget(
      title = "Number of spanning vectors",
      description = "The dimension p of each subspace: the columns of each matrix.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @ValueReference(ParameterField.Rank.class)
  @Effect(predicate = ParameterField.Rank.class, type = EffectType.SHOW)
  int rank = ParameterField.RANK.usual();

  @Widget(
      title = "Sequence of axes",
      description =
          "The axes of the three angles, in the order of their columns. Yaw, pitch and roll are mostly <tt>ZYX</tt>.")
  @ChoicesProvider(ParameterField.Sequences.class)
  @ValueReference(ParameterField.Sequence.class)
  @Effect(predicate = ParameterField.Sequence.class, type = EffectType.SHOW)
  String sequence = ParameterField.SEQUENCE.usualText();

  /** A flow variable can give any word, and the definition then says what is wrong with it. */
  String expression() {
    return named(kind)
        .map(known -> known.expression(known.parameters().stream().map(this::value).toList()))
        .orElse(kind);
  }

  private String value(Parameter parameter) {
    return parameter.equals(ParameterField.SEQUENCE)
        ? sequence
        : Integer.toString(parameter.equals(ParameterField.RANK) ? rank : size());
  }

  private int size() {
    return switch (SizeField.label(kind)) {
      case SizeField.ANGLES -> angles;
      case SizeField.MATRIX_SIZE -> matrixSize;
      case SizeField.LANDMARKS -> landmarks;
      case SizeField.LENGTH -> length;
      default -> dimension;
    };
  }

  /** Copies the fields of the open dialog. */
  static void watch(Watcher<ManifoldParameters> watcher) {
    watcher.watch(KindReference.class, (all, value) -> all.builtIn.kind = value);
    watcher.watch(SizeField.Dimension.class, (all, value) -> all.builtIn.dimension = orZero(value));
    watcher.watch(SizeField.Angles.class, (all, value) -> all.builtIn.angles = orZero(value));
    watcher.watch(
        SizeField.MatrixSize.class, (all, value) -> all.builtIn.matrixSize = orZero(value));
    watcher.watch(SizeField.Landmarks.class, (all, value) -> all.builtIn.landmarks = orZero(value));
    watcher.watch(SizeField.Length.class, (all, value) -> all.builtIn.length = orZero(value));
    watcher.watch(ParameterField.Rank.class, (all, value) -> all.builtIn.rank = orZero(value));
    watcher.watch(ParameterField.Sequence.class, (all, value) -> all.builtIn.sequence = value);
  }

  /** Holds while the chosen kind is one of some. */
  static EffectPredicate whenKind(PredicateInitializer initializer, Predicate<BuiltIn> some) {
    String kinds =
        Arrays.stream(BuiltIn.values())
            .filter(some)
            .map(BuiltIn::word)
            .collect(Collectors.joining("|", "^(", ")$"));
    // A field's own effect replaces that of its group.
    return new ManifoldParameters.IsBuiltIn()
        .init(initializer)
        .and(initializer.getString(KindReference.class).matchesPattern(kinds));
  }

  /** An emptied field is null. */
  private static int orZero(@Nullable Integer value) {
    return Objects.requireNonNullElse(value, 0);
  }

  static Optional<BuiltIn> named(String word) {
    return Arrays.stream(BuiltIn.values()).filter(kind -> kind.word().equals(word)).findFirst();
  }

  static int usualSize(String word) {
    return named(word).flatMap(BuiltIn::sizes).map(BuiltIn.Sizes::usual).orElse(1);
  }

  interface KindReference extends ParameterReference<String> {}

  static final class Kinds implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return Arrays.stream(BuiltIn.values())
          .sorted(Comparator.comparing(BuiltIn::title))
          .map(kind -> new StringChoice(kind.word(), kind.title()))
          .toList();
    }
  }

  /** Gives the dimension a fitting start whenever another kind is picked. */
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
}
