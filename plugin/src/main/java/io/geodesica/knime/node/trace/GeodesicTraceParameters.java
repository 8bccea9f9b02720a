package io.geodesica.knime.node.trace;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.GeodesicTraceAnalysis;
import io.geodesica.knime.adapter.AnalysisParameters;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.PointColumns;
import io.geodesica.knime.dialog.PointParameters;
import io.geodesica.knime.dialog.VectorColumns;
import io.geodesica.knime.dialog.WhenTicked;
import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

@LoadDefaultsForAbsentFields
final class GeodesicTraceParameters implements AnalysisParameters {
  PointParameters points = new PointParameters();

  @Widget(
      title = "Velocity",
      description =
          "The tangent vector with which the geodesic starts. Its length is the distance covered by time 1."
              + VectorColumns.ORDER)
  @ChoicesProvider(PointColumns.Numeric.class)
  @TwinlistWidget
  String[] velocity = {};

  @Widget(title = "End time", description = "The time t at which the trace ends. It starts at 0.")
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  double endTime = GeodesicTraceAnalysis.DEFAULT_END_TIME;

  @Widget(
      title = "Steps",
      description =
          "Into how many equal steps to cut that time. The accuracy does not depend on this.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  int steps = GeodesicTraceAnalysis.DEFAULT_STEPS;

  @Widget(
      title = "Add a Jacobi field",
      description = "Also follows a Jacobi field, from its value and its rate at the start.")
  @ValueReference(FieldReference.class)
  boolean jacobiField;

  @Widget(
      title = "Value of the field",
      description = "The field at the start, or no columns for zero." + VectorColumns.ORDER)
  @ChoicesProvider(PointColumns.Numeric.class)
  @TwinlistWidget
  @Effect(predicate = HasField.class, type = EffectType.SHOW)
  String[] jacobiValue = {};

  @Widget(
      title = "Rate of the field",
      description =
          "Its covariant derivative at the start, or no columns for zero." + VectorColumns.ORDER)
  @ChoicesProvider(PointColumns.Numeric.class)
  @TwinlistWidget
  @Effect(predicate = HasField.class, type = EffectType.SHOW)
  String[] jacobiRate = {};

  GeodesicTraceParameters() {}

  GeodesicTraceParameters(NodeParametersInput input) {
    points.guess(input);
    velocity = VectorColumns.guess(input, 0);
    jacobiRate = VectorColumns.guess(input, 1);
  }

  @Override
  public Analysis analysis(Inputs inputs) {
    if (jacobiField && jacobiValue.length + jacobiRate.length == 0) {
      throw new BadInputException(
          "No columns are chosen for the Jacobi field. Choose its value, its rate or both.");
    }
    return new GeodesicTraceAnalysis(
        points.settings(inputs),
        VectorColumns.required(velocity, "velocity", inputs),
        steps,
        endTime,
        jacobiField ? VectorColumns.optional(jacobiValue, inputs) : List.of(),
        jacobiField ? VectorColumns.optional(jacobiRate, inputs) : List.of());
  }

  interface FieldReference extends ParameterReference<Boolean> {}

  static final class HasField extends WhenTicked {
    HasField() {
      super(FieldReference.class);
    }
  }
}
