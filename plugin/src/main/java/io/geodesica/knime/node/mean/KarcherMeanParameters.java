package io.geodesica.knime.node.mean;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.KarcherMeanAnalysis;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.OptionalColumn;
import io.geodesica.knime.dialog.PointColumns;
import io.geodesica.knime.dialog.Sections;
import io.geodesica.knime.dialog.WeightedParameters;
import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Inside;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

@LoadDefaultsForAbsentFields
final class KarcherMeanParameters extends WeightedParameters {
  @Section(title = "Average")
  @Inside(Sections.Question.class)
  interface Average {}

  @Widget(
      title = "Group the rows by a column",
      description = "A column of any type. Rows with the same value get a mean of their own.")
  @ChoicesProvider(PointColumns.All.class)
  @Layout(Average.class)
  Optional<String> group = Optional.empty();

  @Widget(
      title = "Geometric median in place of the mean",
      description =
          "Finds the point with the least mean distance, and not the least mean squared distance. Outliers move it less.")
  @Layout(Average.class)
  boolean median;

  @Override
  public Analysis analysis(Inputs inputs) {
    return new KarcherMeanAnalysis(
        rowSettings(inputs), OptionalColumn.checked(group, "groups").orElse(null), median);
  }
}
