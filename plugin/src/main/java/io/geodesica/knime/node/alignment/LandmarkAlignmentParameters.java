package io.geodesica.knime.node.alignment;

import io.geodesica.BadInputException;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.knime.dialog.Dimensions;
import io.geodesica.knime.dialog.OnlyTableColumns;
import io.geodesica.knime.dialog.PointParameters;
import io.geodesica.knime.dialog.Sections;
import io.geodesica.knime.dialog.WhenTicked;
import io.geodesica.landmarks.LandmarkAlignment;
import io.geodesica.manifold.morphometrics.MissingMarks;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Inside;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextInputWidget;

@LoadDefaultsForAbsentFields
final class LandmarkAlignmentParameters implements NodeParameters {
  @Section(title = "Repairs")
  @Inside(Sections.Question.class)
  interface Repairs {}

  @Widget(
      title = "Select the landmarks' columns",
      description =
          "Otherwise they are those whose names differ only in the axis, such as x1 and y1, or nose_x and nose_y.")
  @ValueReference(SelectReference.class)
  @Layout(Sections.Columns.class)
  boolean select;

  @Widget(
      title = "Selected columns",
      description = "They are paired by their names, or else taken in the table's order.")
  @ChoicesProvider(OnlyTableColumns.Numeric.class)
  @TwinlistWidget
  @ValueReference(SelectedReference.class)
  @Effect(predicate = Selects.class, type = EffectType.SHOW)
  @Layout(Sections.Columns.class)
  String[] selected = {};

  @Widget(title = "Dimensions", description = "For columns whose names do not tell.")
  @ValueSwitchWidget
  @ValueReference(DimensionsReference.class)
  @Layout(Sections.Columns.class)
  Dimensions dimensions = Dimensions.AUTOMATIC;

  @TextMessage(Pairing.class)
  @Layout(Sections.Columns.class)
  @Nullable Void pairing;

  @Widget(
      title = "Reflect mirrored specimens",
      description =
          "Reflects each specimen that fits the others better so, as a left wing does among right ones. The side of the majority stays.")
  @Layout(Repairs.class)
  boolean reflect;

  @Widget(
      title = "Estimate missing landmarks",
      description =
          "Bends the mean of the complete specimens onto a specimen's other landmarks by a thin-plate spline, and takes the missing ones from there.")
  @Layout(Repairs.class)
  boolean estimate;

  @Widget(
      title = "Mark for a missing landmark",
      description =
          "The number that all its coordinates have, or <i>none</i>. If this is empty and landmarks are estimated, -1 and runs of nines are marks where they cannot be real.")
  @TextInputWidget(placeholder = "-1, -999, 9999 and the like")
  @Advanced
  @Layout(Repairs.class)
  String missing = "";

  @Widget(
      title = "Keep each specimen's size",
      description = "For the spaces of size and shape. Otherwise all get the centroid size 1.")
  @Layout(Sections.Output.class)
  boolean keepSize;

  @Widget(
      title = PointParameters.UNUSABLE_ROWS,
      description =
          "A row cannot be used if a landmark is missing and not estimated, or if all coincide."
              + PointParameters.LEAVE_OUT_OR_FAIL)
  @ValueSwitchWidget
  @Layout(Sections.Unusable.class)
  UnusableRows unusableRows = RowSettings.DEFAULT.unusableRows();

  LandmarkAlignment alignment() {
    if (select && selected.length == 0) {
      throw new BadInputException("No columns are selected. Select some, or clear the check box.");
    }
    return new LandmarkAlignment(
        select ? List.of(selected) : List.of(),
        dimensions.axes,
        reflect,
        estimate,
        MissingMarks.parse(missing),
        keepSize,
        unusableRows);
  }

  interface SelectReference extends ParameterReference<Boolean> {}

  interface SelectedReference extends ParameterReference<String[]> {}

  interface DimensionsReference extends ParameterReference<Dimensions> {}

  static final class Selects extends WhenTicked {
    Selects() {
      super(SelectReference.class);
    }
  }
}
