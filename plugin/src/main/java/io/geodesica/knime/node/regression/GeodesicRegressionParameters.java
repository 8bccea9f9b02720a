package io.geodesica.knime.node.regression;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.GeodesicRegressionAnalysis;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.Connected;
import io.geodesica.knime.dialog.PointColumns;
import io.geodesica.knime.dialog.WeightedParameters;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

@LoadDefaultsForAbsentFields
final class GeodesicRegressionParameters extends WeightedParameters {
  @Widget(
      title = "Predictor",
      description = "The column on which the points depend, such as age or time.")
  @ChoicesProvider(PointColumns.Numeric.class)
  @Nullable String predictor;

  GeodesicRegressionParameters() {}

  GeodesicRegressionParameters(NodeParametersInput input) {
    super(input);
    Connected connected = new Connected(input);
    List<String> coordinates = connected.pointColumns();
    if (!coordinates.isEmpty()) {
      predictor =
          connected.numericColumns().stream()
              .filter(name -> !coordinates.contains(name))
              .findFirst()
              .orElse(null);
    }
  }

  @Override
  public Analysis analysis(Inputs inputs) {
    if (predictor == null || predictor.isEmpty()) {
      throw new BadInputException("No predictor is chosen. Choose its column in the dialog.");
    }
    return new GeodesicRegressionAnalysis(
        rowSettings(inputs), predictor, Optional.of(inputs.secondTable()));
  }
}
