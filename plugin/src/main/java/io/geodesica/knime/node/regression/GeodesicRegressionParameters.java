package io.geodesica.knime.node.regression;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.GeodesicRegressionAnalysis;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.Connected;
import io.geodesica.knime.dialog.FactorParameters;
import io.geodesica.knime.dialog.Logarithm;
import io.geodesica.knime.dialog.PointColumns;
import io.geodesica.knime.dialog.Sections;
import io.geodesica.knime.dialog.WeightedParameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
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
      description =
          "The column on which the points depend, such as age or time. A column of text is a factor, with a slope for each level but the first.")
  @ChoicesProvider(PointColumns.All.class)
  @Layout(Regression.class)
  @Nullable String predictor;

  @Widget(title = Logarithm.TITLE, description = Logarithm.DESCRIPTION)
  @Layout(Regression.class)
  boolean logarithm;

  @Widget(
      title = "Further predictors",
      description = "More columns on which the points depend. All slopes are fitted together.")
  @ArrayWidget(addButtonText = "Add predictor", elementTitle = "Further predictor")
  @Layout(Regression.class)
  Entry[] further = {};

  @Layout(Regression.class)
  FactorParameters model = new FactorParameters();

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
    List<String> predictors = new ArrayList<>(List.of(chosen(predictor, logarithm)));
    Arrays.stream(further).forEach(entry -> predictors.add(chosen(entry.column, entry.logarithm)));
    return new GeodesicRegressionAnalysis(
        rowSettings(inputs), predictors, model.columns(), Optional.of(inputs.secondTable()));
  }

  private static String chosen(@Nullable String column, boolean logarithm) {
    if (column == null || column.isEmpty()) {
      throw new BadInputException("No predictor is chosen. Choose its column in the dialog.");
    }
    return Logarithm.variable(column, logarithm);
  }

  @LoadDefaultsForAbsentFields
  static final class Entry implements NodeParameters {
    @Widget(
        title = "Column",
        description = "A covariate if it holds numbers, and a factor if it holds text.")
    @ChoicesProvider(PointColumns.All.class)
    @Nullable String column;

    @Widget(title = Logarithm.TITLE, description = Logarithm.DESCRIPTION)
    boolean logarithm;
  }
}
