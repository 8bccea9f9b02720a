package io.geodesica.knime.node.conjugatepoints;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.ConjugatePointAnalysis;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.NewRowsParameters;
import io.geodesica.knime.dialog.PointColumns;
import io.geodesica.knime.dialog.PointParameters;
import io.geodesica.knime.dialog.Sections;
import io.geodesica.knime.dialog.VectorColumns;
import io.geodesica.knime.dialog.WhenChosen;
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
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

@LoadDefaultsForAbsentFields
final class ConjugatePointScanParameters extends NewRowsParameters {
  enum Scan {
    @Label(
        value = "All around",
        description = "A number of well-spread directions. The bound is then refined between them.")
    ALL_AROUND,
    @Label(value = "One direction", description = "The direction that each row gives.")
    ONE_DIRECTION
  }

  @Section(title = "Geodesics to follow")
  @Inside(Sections.Question.class)
  interface Geodesics {}

  PointParameters points = new PointParameters();

  @Widget(title = "Scan", description = "Which geodesics to follow from each point.")
  @ValueSwitchWidget
  @ValueReference(ScanReference.class)
  @Layout(Geodesics.class)
  Scan scan = Scan.ALL_AROUND;

  @Widget(
      title = "Number of directions",
      description = "How many geodesics to follow from each point.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Effect(predicate = IsOneDirection.class, type = EffectType.HIDE)
  @Layout(Geodesics.class)
  int directions = ConjugatePointAnalysis.DEFAULT_DIRECTIONS;

  @Widget(
      title = "Columns of the direction",
      description = "A tangent vector of any length." + VectorColumns.ORDER)
  @ChoicesProvider(PointColumns.Numeric.class)
  @TwinlistWidget
  @Effect(predicate = IsOneDirection.class, type = EffectType.SHOW)
  @Layout(Geodesics.class)
  String[] direction = {};

  @Widget(
      title = "Length of each geodesic",
      description = "How far to follow each geodesic, in the manifold's distance.")
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Layout(Geodesics.class)
  double length = ConjugatePointAnalysis.DEFAULT_LENGTH;

  @Widget(
      title = "Steps in the Profile table",
      description =
          "Into how many steps the Profile table cuts that length, or 0 to leave it empty. The conjugate points do not depend on this.")
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Layout(Sections.Output.class)
  int profileSteps = ConjugatePointAnalysis.DEFAULT_PROFILE_STEPS;

  ConjugatePointScanParameters() {}

  ConjugatePointScanParameters(NodeParametersInput input) {
    direction = VectorColumns.guess(input, 0);
    scan = direction.length > 0 ? Scan.ONE_DIRECTION : Scan.ALL_AROUND;
  }

  @Override
  public Analysis analysis(Inputs inputs) {
    List<String> columns =
        scan == Scan.ONE_DIRECTION
            ? VectorColumns.required(direction, "direction", inputs)
            : List.of();
    return new ConjugatePointAnalysis(
        points.settings(inputs), columns, directions, length, profileSteps);
  }

  interface ScanReference extends ParameterReference<Scan> {}

  static final class IsOneDirection extends WhenChosen<Scan> {
    IsOneDirection() {
      super(ScanReference.class, Scan.ONE_DIRECTION);
    }
  }
}
