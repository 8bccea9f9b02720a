package io.geodesica.knime.node.apply;

import io.geodesica.analysis.PgaApplyAnalysis;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.adapter.ScoringParameters;
import io.geodesica.knime.dialog.PointParameters;
import io.geodesica.knime.dialog.Sections;
import io.geodesica.knime.dialog.WhenTicked;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Inside;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

@LoadDefaultsForAbsentFields
final class PgaApplyParameters implements ScoringParameters {
  @Section(title = "Projection")
  @Inside(Sections.Question.class)
  interface Projection {}

  PointParameters points = new PointParameters();

  @Widget(
      title = "Use all components",
      description = "Projects onto the subspace of all the model's components.")
  @ValueReference(AllReference.class)
  @Layout(Projection.class)
  boolean allComponents = true;

  @Widget(title = "Components", description = "How many of the first components to use.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Effect(predicate = UsesAll.class, type = EffectType.HIDE)
  @Layout(Projection.class)
  int components = 1;

  @Widget(
      title = "Add the projected point",
      description = "Also gives the coordinates of the point that the scores stand for.")
  @Layout(Sections.Output.class)
  boolean projectedPoint;

  @Override
  public PgaApplyAnalysis scoring(Inputs inputs) {
    return new PgaApplyAnalysis(
        points.settings(inputs),
        allComponents ? PgaApplyAnalysis.ALL_COMPONENTS : components,
        projectedPoint);
  }

  interface AllReference extends ParameterReference<Boolean> {}

  static final class UsesAll extends WhenTicked {
    UsesAll() {
      super(AllReference.class);
    }
  }
}
