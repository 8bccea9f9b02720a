package io.geodesica.knime.dialog;

import io.geodesica.analysis.RowSettings;
import io.geodesica.knime.adapter.AnalysisParameters;
import io.geodesica.knime.adapter.Inputs;
import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** The settings of a node that reads points with optional weights, and shows them. */
public abstract class WeightedParameters implements AnalysisParameters {
  @Section(title = "View")
  interface ViewSection {}

  PointParameters points = new PointParameters();

  @Widget(
      title = "Weights",
      description =
          "A column of weights. A row with weight 2 counts like two equal rows. Without it, all rows count alike.")
  @ChoicesProvider(PointColumns.Numeric.class)
  Optional<String> weights = Optional.empty();

  @Widget(
      title = "Colour",
      description =
          "A column of any type by which the view colours the rows. Without it, the group or the predictor does, if there is one.")
  @ChoicesProvider(PointColumns.All.class)
  @Layout(ViewSection.class)
  Optional<String> colour = Optional.empty();

  protected WeightedParameters() {}

  /** KNIME calls a subclass' constructor of this form when a new node is first connected. */
  protected WeightedParameters(NodeParametersInput input) {
    points.guess(input);
  }

  @Override
  public final Optional<String> colourColumn() {
    return colour;
  }

  protected final RowSettings rowSettings(Inputs inputs) {
    return points.settings(inputs.definition(), weights);
  }
}
