package io.geodesica.knime.node.mean;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.KarcherMeanAnalysis;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.PointColumns;
import io.geodesica.knime.dialog.WeightedParameters;
import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

@LoadDefaultsForAbsentFields
final class KarcherMeanParameters extends WeightedParameters {
  @Widget(
      title = "Group",
      description = "A column of any type. Rows with the same value get a mean of their own.")
  @ChoicesProvider(PointColumns.All.class)
  Optional<String> group = Optional.empty();

  @Widget(
      title = "Geometric median",
      description =
          "Finds the point with the least mean distance, and not the least mean squared distance. Outliers move it less.")
  boolean median;

  KarcherMeanParameters() {}

  KarcherMeanParameters(NodeParametersInput input) {
    super(input);
  }

  @Override
  public Analysis analysis(Inputs inputs) {
    return new KarcherMeanAnalysis(rowSettings(inputs), group.orElse(null), median);
  }
}
