package io.geodesica.knime.dialog;

import io.geodesica.BadInputException;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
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
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;

/** Which columns hold the coordinates of a point. */
@LoadDefaultsForAbsentFields
final class ColumnParameters implements NodeParameters {
  private static final int MOST_SHOWN = 12;

  enum Mode {
    @Label(
        value = "Automatic",
        description =
            "The columns named like the coordinates, or else all numeric columns if their number fits.")
    AUTOMATIC,
    @Label(
        value = "Select",
        description =
            "The selected columns: by name if they are named like the coordinates, or else in the table's order.")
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
      description = "As many columns as the manifold has coordinates.")
  @ChoicesProvider(PointColumns.Numeric.class)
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
  @ValueReference(OrderedReference.class)
  @Effect(predicate = IsOneByOne.class, type = EffectType.SHOW)
  Entry[] ordered = {};

  @TextMessage(Assignment.class)
  @Nullable Void assignment;

  /** Fills both lists with the guess, so that the user has only to correct it. */
  void guess(NodeParametersInput input) {
    List<String> guess = new Connected(input).pointColumns();
    selected = guess.toArray(String[]::new);
    ordered = guess.stream().map(Entry::new).toArray(Entry[]::new);
  }

  /** The columns in the manifold's order, or none to have them guessed. */
  List<String> names(ManifoldDefinition definition) {
    List<String> names =
        switch (mode) {
          case AUTOMATIC -> List.of();
          case SELECT -> ColumnSets.pointInOrder(definition, selected);
          case ONE_BY_ONE ->
              Arrays.stream(ordered).map(entry -> Objects.toString(entry.column, "")).toList();
        };
    if (mode != Mode.AUTOMATIC && names.isEmpty()) {
      throw new BadInputException(
          "No coordinate columns are chosen. Choose columns for "
              + shortList(definition.coordinates())
              + ".");
    }
    return names;
  }

  @LoadDefaultsForAbsentFields
  static final class Entry implements NodeParameters {
    @Widget(title = "Column", description = "The column of this coordinate.")
    @ChoicesProvider(PointColumns.Numeric.class)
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

  /** Shows which column each coordinate is read from. */
  static final class Assignment extends LiveMessage<ColumnParameters> {
    Assignment() {
      super(ColumnParameters::new);
    }

    @Override
    protected void watch(Watcher<ColumnParameters> watcher) {
      watcher.watch(ModeReference.class, (parameters, value) -> parameters.mode = value);
      watcher.watch(SelectedReference.class, (parameters, value) -> parameters.selected = value);
      watcher.watch(OrderedReference.class, (parameters, value) -> parameters.ordered = value);
    }

    @Override
    protected Message message(ColumnParameters parameters, NodeParametersInput input) {
      Connected connected = new Connected(input);
      ManifoldDefinition definition =
          connected
              .definition()
              .orElseThrow(() -> new BadInputException("Connect the node's first input."));
      String expected = shortList(definition.coordinates());
      List<String> names =
          parameters.mode == Mode.AUTOMATIC
              ? connected.pointColumns()
              : parameters.names(definition);
      if (names.isEmpty()) {
        // The guess may yet succeed, once the columns of the other settings are set aside.
        return new Message(
            "Coordinates",
            "No columns are named %s. The numeric ones that no other setting uses are taken in their order, if their number fits."
                .formatted(expected),
            MessageType.INFO);
      }
      List<String> coordinates =
          definition
              .manifold()
              .withColumns(names.size())
              .orElseThrow(
                  () -> new BadInputException("Choose one column for each of " + expected + "."))
              .coordinates();
      List<String> pairs =
          IntStream.range(0, names.size())
              .mapToObj(i -> coordinates.get(i) + " from '" + names.get(i) + "'")
              .toList();
      return new Message("Coordinates", shortList(pairs), MessageType.INFO);
    }
  }

  private static String shortList(List<String> items) {
    return items.size() <= MOST_SHOWN
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, MOST_SHOWN))
            + " and "
            + (items.size() - MOST_SHOWN)
            + " more";
  }
}
