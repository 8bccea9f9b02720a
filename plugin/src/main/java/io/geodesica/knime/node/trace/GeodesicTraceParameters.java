package io.geodesica.knime.node.trace;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.GeodesicTraceAnalysis;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.NewRowsParameters;
import io.geodesica.knime.dialog.PointColumns;
import io.geodesica.knime.dialog.PointParameters;
import io.geodesica.knime.dialog.Sections;
import io.geodesica.knime.dialog.VectorColumns;
import io.geodesica.knime.dialog.WhenTicked;
import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Inside;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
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
final class GeodesicTraceParameters extends NewRowsParameters {
  @Section(title = "Geodesic")
  @Inside(Sections.Question.class)
  interface Geodesic {}

  PointParameters points = new PointParameters();

  @Widget(
      title = "Columns of the velocity",
      description =
          "The tangent vector with which the geodesic starts. Its length is the distance covered by time 1."
              + VectorColumns.ORDER)
  @ChoicesProvider(PointColumns.Numeric.class)
  @TwinlistWidget
  @Layout(Geodesic.class)
  String[] velocity = {};

  @Widget(title = "End time", description = "The time t at which the trace ends. It starts at 0.")
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Layout(Geodesic.class)
  double endTime = GeodesicTraceAnalysis.DEFAULT_END_TIME;

  @Widget(
      title = "Steps along each geodesic",
      description =
          "Into how many equal steps to cut that time. The accuracy does not depend on this.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Layout(Sections.Output.class)
  int steps = GeodesicTraceAnalysis.DEFAULT_STEPS;

  @Widget(
      title = "Add a Jacobi field",
      description = "Also follows a Jacobi field, from its value and its rate at the start.")
  @ValueReference(FieldReference.class)
  @Layout(Sections.Output.class)
  boolean jacobiField;

  @Widget(
      title = "Value of the field at the start (zero if you include none)",
      description = "The field at the start, or no columns for zero." + VectorColumns.ORDER)
  @ChoicesProvider(PointColumns.Numeric.class)
  @TwinlistWidget
  @Effect(predicate = HasField.class, type = EffectType.SHOW)
  @Layout(Sections.Output.class)
  String[] jacobiValue = {};

  @Widget(
      title = "Rate of the field at the start (zero if you include none)",
      description =
          "Its covariant derivative at the start, or no columns for zero." + VectorColumns.ORDER)
  @ChoicesProvider(PointColumns.Numeric.class)
  @TwinlistWidget
  @Effect(predicate = HasField.class, type = EffectType.SHOW)
  @Layout(Sections.Output.class)
  String[] jacobiRate = {};

  GeodesicTraceParameters() {}

  GeodesicTraceParameters(NodeParametersInput input) {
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
