package io.geodesica.knime.dialog;

import io.geodesica.analysis.PgaSettings;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.adapter.Port;
import java.util.OptionalDouble;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Inside;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The settings and ports that both PGA nodes have. */
public abstract class PgaParameters extends WeightedParameters {
  @Section(title = "Principal geodesics")
  @Inside(Sections.Question.class)
  protected interface Geodesics {}

  @Widget(
      title = "Choose the components by their share",
      description =
          "Finds as many principal geodesics as explain a share of the variance. Later nodes then see the scores and the model only once this one has run.")
  @ValueReference(ByShareReference.class)
  @Layout(Geodesics.class)
  boolean byShare;

  @Widget(
      title = "Components",
      description =
          "How many principal geodesics to find. There are at most as many as the manifold has dimensions.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Effect(predicate = IsByShare.class, type = EffectType.HIDE)
  @Layout(Geodesics.class)
  int components = PgaSettings.DEFAULT_COMPONENTS;

  @Widget(
      title = "Share to explain",
      description =
          "A fraction of the mean squared distance from the base point, above 0 and up to 1.")
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = IsByShare.class, type = EffectType.SHOW)
  @Layout(Geodesics.class)
  double share = 0.95;

  @Widget(
      title = "Base point",
      description = "The point through which the principal geodesics pass" + BasePoints.FIELD)
  @TextInputWidget(placeholder = "The Karcher mean, unless you type coordinates")
  @Effect(predicate = BasePoints.HasTable.class, type = EffectType.HIDE)
  @Layout(Geodesics.class)
  String basePoint = "";

  /** The inputs, in the order that these settings expect. */
  public static Port[] inputs() {
    return new Port[] {
      Port.manifold(), Port.points(), BasePoints.port("through which the principal geodesics pass")
    };
  }

  public static Port basePointOutput() {
    return Port.table(
        "Base point used", "One row: the point through which the principal geodesics pass.");
  }

  protected final PgaSettings pgaSettings(Inputs inputs) {
    return new PgaSettings(
        rowSettings(inputs),
        byShare ? Integer.MAX_VALUE : components,
        BasePoints.of(inputs, BasePoints.PORT, basePoint),
        byShare ? OptionalDouble.of(share) : OptionalDouble.empty());
  }

  interface ByShareReference extends ParameterReference<Boolean> {}

  static final class IsByShare extends WhenTicked {
    IsByShare() {
      super(ByShareReference.class);
    }
  }
}
