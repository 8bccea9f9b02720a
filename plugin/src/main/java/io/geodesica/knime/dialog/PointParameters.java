package io.geodesica.knime.dialog;

import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.knime.adapter.Inputs;
import java.util.Optional;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;

/** How rows become points: the settings of every node that reads them. */
@LoadDefaultsForAbsentFields
public final class PointParameters implements NodeParameters {
  public static final String UNUSABLE_ROWS = "If a row cannot be used";
  public static final String LEAVE_OUT_OR_FAIL =
      " With <b>Leave out</b> it stays in the output, with missing results and the reason under Status, and one warning counts such rows. With <b>Fail</b> the node stops and names the first one.";

  @Layout(Sections.Columns.class)
  ColumnParameters columns = new ColumnParameters();

  @Widget(
      title = UNUSABLE_ROWS,
      description =
          "A row cannot be used if a cell is missing, its point is off the manifold, or no geodesic to it is found."
              + LEAVE_OUT_OR_FAIL)
  @ValueSwitchWidget
  @Layout(Sections.Unusable.class)
  UnusableRows unusableRows = RowSettings.DEFAULT.unusableRows();

  @Widget(
      title = "Tolerance for points off the manifold",
      description =
          """
          How far off the manifold a point may lie and still be moved to the nearest point on \
          it, as a fraction of the manifold's size at the data. The default allows for rounded \
          coordinates; a very large value moves every point.\
          """)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Advanced
  @Layout(Sections.Unusable.class)
  double tolerance = RowSettings.DEFAULT.tolerance();

  public RowSettings settings(Inputs inputs) {
    return settings(inputs, Optional.empty());
  }

  public RowSettings settings(Inputs inputs, Optional<String> weights) {
    return new RowSettings(columns.names(inputs), weights.orElse(null), unusableRows, tolerance);
  }
}
