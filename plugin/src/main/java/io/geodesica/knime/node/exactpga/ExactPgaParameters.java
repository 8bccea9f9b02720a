package io.geodesica.knime.node.exactpga;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.ExactPgaAnalysis;
import io.geodesica.analysis.Objective;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.PgaParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

@LoadDefaultsForAbsentFields
final class ExactPgaParameters extends PgaParameters {
  @Widget(
      title = "Objective",
      description =
          """
          <b>Residual</b> minimises the mean squared distance from the points to their \
          projections. <b>Variance</b> maximises the mean squared length of the scores; on \
          widely spread data a single far point can turn its result by a right angle. In flat \
          space the two agree.\
          """)
  @ValueSwitchWidget
  @ValueReference(ObjectiveReference.class)
  @Layout(Geodesics.class)
  Objective objective = Objective.RESIDUAL;

  @Widget(
      title = "Free base point (geodesic PCA)",
      description =
          "Lets the first geodesic leave the base point if it then fits better, which is known as geodesic PCA. The base point becomes the mean of the projections on it, and later components start there. It needs the residual objective.")
  @ValueReference(FreeReference.class)
  @Effect(predicate = MayBeFree.class, type = EffectType.SHOW)
  @Layout(Geodesics.class)
  boolean freeBasePoint;

  @Override
  public Analysis analysis(Inputs inputs) {
    return new ExactPgaAnalysis(pgaSettings(inputs), objective, freeBasePoint);
  }

  interface ObjectiveReference extends ParameterReference<Objective> {}

  interface FreeReference extends ParameterReference<Boolean> {}

  /** A ticked box stays in sight with either objective, so that it can be cleared. */
  static final class MayBeFree implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer initializer) {
      return initializer
          .getEnum(ObjectiveReference.class)
          .isOneOf(Objective.RESIDUAL)
          .or(initializer.getBoolean(FreeReference.class).isTrue());
    }
  }
}
