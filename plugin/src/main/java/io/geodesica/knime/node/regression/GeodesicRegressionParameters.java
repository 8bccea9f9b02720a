package io.geodesica.knime.node.regression;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.GeodesicRegressionAnalysis;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.Connected;
import io.geodesica.knime.dialog.PointColumns;
import io.geodesica.knime.dialog.Sections;
import io.geodesica.knime.dialog.WeightedParameters;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Inside;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

@LoadDefaultsForAbsentFields
final class GeodesicRegressionParameters extends WeightedParameters {
  @Section(title = "Regression")
  @Inside(Sections.Question.class)
  interface Regression {}

  @Widget(
      title = "Predictor",
      description = "The column on which the points depend, such as age or time.")
  @ChoicesProvider(PointColumns.Numeric.class)
  @Layout(Regression.class)
  @Nullable String predictor;

  GeodesicRegressionParameters() {}

  /** KNIME calls a constructor of this form when a new node is first configured. */
  GeodesicRegressionParameters(NodeParametersInput input) {
    Connected connected = new Connected(input);
    List<String> coordinates = connected.pointColumnsOrList();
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
