package io.geodesica.knime.node.curvature;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.Plane;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.SectionalCurvatureAnalysis;
import io.geodesica.knime.adapter.AnalysisParameters;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.PointColumns;
import io.geodesica.knime.dialog.PointParameters;
import io.geodesica.knime.dialog.VectorColumns;
import io.geodesica.knime.dialog.WhenChosen;
import io.geodesica.knime.dialog.WhenConnected;
import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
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

@LoadDefaultsForAbsentFields
final class SectionalCurvatureParameters implements AnalysisParameters {
  private static final int MODEL_PORT = 2;

  enum Source {
    @Label(
        value = "None",
        description =
            "Gives the range over all planes. A surface has only one, and gets its curvature too.")
    NONE,
    @Label(
        value = "Two vectors",
        description =
            "In each row, the plane that two tangent vectors span. They need not be orthonormal.")
    VECTORS
  }

  PointParameters points = new PointParameters();

  @Widget(
      title = "Plane",
      description =
          "The tangent plane whose curvature is wanted. A connected model takes precedence.")
  @ValueSwitchWidget
  @ValueReference(SourceReference.class)
  @Effect(predicate = HasModel.class, type = EffectType.HIDE)
  Source plane = Source.NONE;

  @Widget(title = "First vector", description = "One vector of the plane." + VectorColumns.ORDER)
  @ChoicesProvider(PointColumns.Numeric.class)
  @TwinlistWidget
  @Effect(predicate = IsVectors.class, type = EffectType.SHOW)
  String[] first = {};

  @Widget(
      title = "Second vector",
      description = "Another vector of the plane." + VectorColumns.ORDER)
  @ChoicesProvider(PointColumns.Numeric.class)
  @TwinlistWidget
  @Effect(predicate = IsVectors.class, type = EffectType.SHOW)
  String[] second = {};

  @Widget(
      title = "Jacobi step",
      description =
          "The distance t at which the Jacobi field is read for the estimate. A shorter step comes closer, until rounding spoils it.")
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  double jacobiStep = SectionalCurvatureAnalysis.DEFAULT_JACOBI_STEP;

  SectionalCurvatureParameters() {}

  SectionalCurvatureParameters(NodeParametersInput input) {
    points.guess(input);
    first = VectorColumns.guess(input, 0);
    second = VectorColumns.guess(input, 1);
    plane = second.length > 0 ? Source.VECTORS : Source.NONE;
  }

  @Override
  public Analysis analysis(Inputs inputs) {
    Optional<Plane> ofModel =
        inputs
            .model(MODEL_PORT)
            .map(Plane::of)
            .or(() -> inputs.modelSpec(MODEL_PORT).map(Plane::of));
    if (ofModel.isPresent()) {
      return new SectionalCurvatureAnalysis(RowSettings.DEFAULT, ofModel.get(), jacobiStep);
    }
    if (inputs.table(Inputs.POINTS_PORT).isEmpty()) {
      throw new BadInputException("Connect a table of points or a PGA model.");
    }
    Plane ofRows =
        plane == Source.NONE
            ? Plane.none()
            : Plane.inColumns(
                VectorColumns.required(first, "first vector", inputs),
                VectorColumns.required(second, "second vector", inputs));
    return new SectionalCurvatureAnalysis(points.settings(inputs), ofRows, jacobiStep);
  }

  interface SourceReference extends ParameterReference<Source> {}

  static final class IsVectors extends WhenChosen<Source> {
    IsVectors() {
      super(SourceReference.class, Source.VECTORS);
    }
  }

  static final class HasModel extends WhenConnected {
    HasModel() {
      super(MODEL_PORT);
    }
  }
}
