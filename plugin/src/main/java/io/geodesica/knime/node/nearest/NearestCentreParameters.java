package io.geodesica.knime.node.nearest;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.NearestCentreAnalysis;
import io.geodesica.knime.adapter.AnalysisParameters;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.OptionalColumn;
import io.geodesica.knime.dialog.PointLists;
import io.geodesica.knime.dialog.PointParameters;
import io.geodesica.knime.dialog.Sections;
import java.util.List;
import java.util.Optional;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Inside;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

@LoadDefaultsForAbsentFields
final class NearestCentreParameters implements AnalysisParameters {
  private static final int CENTRES_PORT = 2;

  @Section(title = "Centres")
  @Inside(Sections.Question.class)
  interface Centres {}

  PointParameters points = new PointParameters();

  @Widget(
      title = "Choose the column of labels",
      description =
          "The column of the Centres table that names each centre. Without it, that is the first column if it holds no coordinate, as after Karcher Mean and Manifold k-Means; or else the first column of text; or else the row ID.")
  @ChoicesProvider(CentreColumns.class)
  @Layout(Centres.class)
  Optional<String> label = Optional.empty();

  @Widget(
      title = "Add the distance to each centre",
      description =
          "Adds a column for each centre. Later nodes then see the output's columns only once this one has run.")
  @Layout(Sections.Output.class)
  boolean everyDistance;

  @Override
  public Analysis analysis(Inputs inputs) {
    PointLists.automatic(CENTRES_PORT, inputs);
    return new NearestCentreAnalysis(
        points.settings(inputs),
        inputs.table(CENTRES_PORT).orElseThrow(),
        OptionalColumn.checked(label, "labels").orElse(null),
        everyDistance);
  }

  static final class CentreColumns implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return input.getInTableSpec(CENTRES_PORT).stream().flatMap(DataTableSpec::stream).toList();
    }
  }
}
