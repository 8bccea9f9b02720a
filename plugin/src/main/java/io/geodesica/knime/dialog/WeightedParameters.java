package io.geodesica.knime.dialog;

import io.geodesica.analysis.RowSettings;
import io.geodesica.knime.adapter.Inputs;
import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** The settings of a node that reads points with optional weights, and shows them. */
public abstract class WeightedParameters extends NewRowsParameters {
  PointParameters points = new PointParameters();

  @Widget(
      title = "Weight the rows by a column",
      description =
          "A column of weights. A row with weight 2 counts like two equal rows. Without it, all rows count alike.")
  @ChoicesProvider(PointColumns.Numeric.class)
  @Layout(Sections.Columns.class)
  Optional<String> weights = Optional.empty();

  @Widget(
      title = "Colour the view by a column",
      description =
          "A column of any type by which the view colours the rows. Without it, the group or the predictor does, if there is one.")
  @ChoicesProvider(PointColumns.All.class)
  @Layout(Sections.Output.class)
  Optional<String> colour = Optional.empty();

  @Override
  public final Optional<String> colourColumn() {
    return OptionalColumn.checked(colour, "colours");
  }

  protected final RowSettings rowSettings(Inputs inputs) {
    return points.settings(inputs, OptionalColumn.checked(weights, "weights"));
  }
}
