package io.geodesica.knime.dialog;

import io.geodesica.BadInputException;
import io.geodesica.analysis.BasePoint;
import io.geodesica.analysis.PgaSettings;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.adapter.Port;
import io.geodesica.knime.port.PgaModelSpec;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.Arrays;
import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The settings and ports that both PGA nodes have. */
public abstract class PgaParameters extends WeightedParameters {
  private static final int BASE_POINT_PORT = 2;

  @Widget(
      title = "Components",
      description =
          "How many principal geodesics to find. There are at most as many as the manifold has dimensions.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  int components = PgaSettings.DEFAULT_COMPONENTS;

  @Widget(
      title = "Base point",
      description =
          """
          The point through which the principal geodesics pass: its coordinates, separated by \
          commas, such as <tt>0, 0, 1</tt>. Leave it empty for the Karcher mean. A table at the \
          Base point port takes precedence.\
          """)
  @TextInputWidget(placeholder = "The Karcher mean")
  @Effect(predicate = HasBasePointTable.class, type = EffectType.HIDE)
  String basePoint = "";

  protected PgaParameters() {}

  protected PgaParameters(NodeParametersInput input) {
    super(input);
  }

  /** The inputs, in the order that these settings expect. */
  public static Port[] inputs() {
    return new Port[] {
      Port.manifold(),
      Port.points(),
      Port.optionalTable(
          "Base point",
          "Optional: one row with the point through which the principal geodesics pass, such as the Mean table of Karcher Mean.")
    };
  }

  public static Port basePointOutput() {
    return Port.table(
        "Base point used", "One row: the point through which the principal geodesics pass.");
  }

  protected final PgaSettings pgaSettings(Inputs inputs) {
    return new PgaSettings(
        rowSettings(inputs),
        components,
        inputs.table(BASE_POINT_PORT).map(BasePoint::in).orElseGet(this::typedBasePoint));
  }

  private BasePoint typedBasePoint() {
    if (basePoint.isBlank()) {
      return BasePoint.mean();
    }
    try {
      return BasePoint.at(
          Arrays.stream(basePoint.split(",", -1)).mapToDouble(Double::parseDouble).toArray());
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "The base point '"
              + basePoint
              + "' is not a list of numbers. Separate them with commas, as in 0, 0.6, 0.8.",
          e);
    }
  }

  @Override
  public final Optional<PgaModelSpec> modelSpec(ManifoldDefinition definition) {
    return Optional.of(new PgaModelSpec(definition, Math.min(components, definition.dimension())));
  }

  static final class HasBasePointTable implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer initializer) {
      return initializer.getConstant(input -> input.getInPortSpec(BASE_POINT_PORT).isPresent());
    }
  }
}
