package io.geodesica.knime.dialog;

import io.geodesica.analysis.PgaSettings;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.adapter.Port;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Inside;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The settings and ports that both PGA nodes have. */
public abstract class PgaParameters extends WeightedParameters {
  @Section(title = "Principal geodesics")
  @Inside(Sections.Question.class)
  protected interface Geodesics {}

  @Widget(
      title = "Components",
      description =
          "How many principal geodesics to find. There are at most as many as the manifold has dimensions.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Layout(Geodesics.class)
  int components = PgaSettings.DEFAULT_COMPONENTS;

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
        rowSettings(inputs), components, BasePoints.of(inputs, BasePoints.PORT, basePoint));
  }
}
