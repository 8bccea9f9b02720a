package io.geodesica.knime.dialog;

import io.geodesica.analysis.RowSettings;
import io.geodesica.knime.adapter.AnalysisParameters;
import io.geodesica.knime.adapter.Inputs;
import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** The settings of a node that reads points with optional weights. */
public abstract class WeightedParameters implements AnalysisParameters {
  PointParameters points = new PointParameters();

  @Widget(
      title = "Weights",
      description =
          "A column of weights. A row with weight 2 counts like two equal rows. Without it, all rows count alike.")
  @ChoicesProvider(PointColumns.Numeric.class)
  Optional<String> weights = Optional.empty();

  protected WeightedParameters() {}

  /** KNIME calls a subclass' constructor of this form when a new node is first connected. */
  protected WeightedParameters(NodeParametersInput input) {
    points.guess(input);
  }

  protected final RowSettings rowSettings(Inputs inputs) {
    return points.settings(inputs.definition(), weights);
  }
}
