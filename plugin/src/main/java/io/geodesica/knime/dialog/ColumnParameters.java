package io.geodesica.knime.dialog;

import io.geodesica.BadInputException;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.array.ArrayWidget.ElementLayout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.message.TextMessage;

/** Which columns hold the coordinates of a point. */
@LoadDefaultsForAbsentFields
final class ColumnParameters implements NodeParameters {
  enum Mode {
    @Label(
        value = "Automatic",
        description =
            "The columns named like the coordinates, or else all numeric columns if their number fits. A table with too few of them is read from its column of lists or vectors.")
    AUTOMATIC,
    @Label(
        value = "Select",
        description =
            "The selected columns: by name if they are named like the coordinates, or else in the table's order. Or one column of lists or vectors.")
    SELECT,
    @Label(
        value = "One by one",
        description = "A column for each coordinate, in the order that you give.")
    ONE_BY_ONE
  }

  @Widget(title = "Coordinate columns", description = "How to find the columns that hold a point.")
  @ValueSwitchWidget
  @ValueReference(ModeReference.class)
  Mode mode = Mode.AUTOMATIC;

  @Widget(
      title = "Selected columns",
      description =
          "As many numeric columns as the manifold has coordinates, or one column with a list or vector for each point. Angles in degrees may be text, such as 12°30'S.")
  @ChoicesProvider(PointColumns.NumericOrLists.class)
  @ValueProvider(GuessSelected.class)
  @TwinlistWidget
  @ValueReference(SelectedReference.class)
  @Effect(predicate = IsSelect.class, type = EffectType.SHOW)
  String[] selected = {};

  @Widget(
      title = "Columns in order",
      description = "The first column holds the manifold's first coordinate, and so on.")
  @ArrayWidget(
      addButtonText = "Add column",
      elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE,
      showSortButtons = true)
  @ValueProvider(GuessOrdered.class)
  @ValueReference(OrderedReference.class)
  @Effect(predicate = IsOneByOne.class, type = EffectType.SHOW)
  Entry[] ordered = {};

  @TextMessage(Assignment.class)
  @Nullable Void assignment;

  /** The numeric columns in the manifold's order, or none to have them guessed. */
  List<String> names(Inputs inputs) {
    requireChoice(inputs.definition());
    return switch (mode) {
      case AUTOMATIC -> PointLists.automatic(Inputs.POINTS_PORT, inputs);
      case SELECT -> PointLists.columns(selected, inputs);
      case ONE_BY_ONE -> oneByOne();
    };
  }

  List<String> oneByOne() {
    return Arrays.stream(ordered).map(entry -> Objects.toString(entry.column, "")).toList();
  }

  void requireChoice(ManifoldDefinition definition) {
    if ((mode == Mode.SELECT && selected.length == 0)
        || (mode == Mode.ONE_BY_ONE && ordered.length == 0)) {
      throw new BadInputException(
          "No coordinate columns are chosen. Choose columns for "
              + Names.shortList(definition.coordinates())
              + ".");
    }
  }

  @LoadDefaultsForAbsentFields
  static final class Entry implements NodeParameters {
    @Widget(title = "Column", description = "The column of this coordinate.")
    @ChoicesProvider(PointColumns.Coordinates.class)
    @Nullable String column;

    Entry() {}

    Entry(String column) {
      this.column = column;
    }
  }

  interface ModeReference extends ParameterReference<Mode> {}

  interface SelectedReference extends ParameterReference<String[]> {}

  interface OrderedReference extends ParameterReference<Entry[]> {}

  static final class IsSelect extends WhenChosen<Mode> {
    IsSelect() {
      super(ModeReference.class, Mode.SELECT);
    }
  }

  static final class IsOneByOne extends WhenChosen<Mode> {
    IsOneByOne() {
      super(ModeReference.class, Mode.ONE_BY_ONE);
    }
  }

  static final class GuessSelected extends Prefill<Mode, String> {
    GuessSelected() {
      super(ModeReference.class, SelectedReference.class);
    }

    @Override
    protected String[] guess(NodeParametersInput input) {
      return new Connected(input).pointColumnsOrList().toArray(String[]::new);
    }
  }

  static final class GuessOrdered extends Prefill<Mode, Entry> {
    GuessOrdered() {
      super(ModeReference.class, OrderedReference.class);
    }

    @Override
    protected Entry[] guess(NodeParametersInput input) {
      return new Connected(input).pointColumns().stream().map(Entry::new).toArray(Entry[]::new);
    }
  }
}
