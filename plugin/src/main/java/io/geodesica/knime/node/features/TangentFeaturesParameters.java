package io.geodesica.knime.node.features;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.TangentFeaturesAnalysis;
import io.geodesica.knime.adapter.AnalysisParameters;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.BasePoints;
import io.geodesica.knime.dialog.OptionalColumn;
import io.geodesica.knime.dialog.PointColumns;
import io.geodesica.knime.dialog.PointParameters;
import io.geodesica.knime.dialog.Sections;
import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Inside;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;

@LoadDefaultsForAbsentFields
final class TangentFeaturesParameters implements AnalysisParameters {
  @Section(title = "Tangent space")
  @Inside(Sections.Question.class)
  interface Space {}

  PointParameters points = new PointParameters();

  @Widget(
      title = "Weight the rows by a column",
      description = "A column of weights for the mean. Without it, all rows count alike.")
  @ChoicesProvider(PointColumns.Numeric.class)
  @Layout(Sections.Columns.class)
  Optional<String> weights = Optional.empty();

  @Widget(
      title = "Base point",
      description = "The point at which the features are taken" + BasePoints.FIELD)
  @TextInputWidget(placeholder = "The Karcher mean, unless you type coordinates")
  @Effect(predicate = BasePoints.HasTable.class, type = EffectType.HIDE)
  @Layout(Space.class)
  String basePoint = "";

  @Override
  public Analysis analysis(Inputs inputs) {
    return new TangentFeaturesAnalysis(
        points.settings(inputs, OptionalColumn.checked(weights, "weights")),
        BasePoints.of(inputs, BasePoints.PORT, basePoint));
  }
}
