package io.geodesica.knime.node.curvature;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.Plane;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.SectionalCurvatureAnalysis;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.adapter.TableSpecs;
import io.geodesica.knime.dialog.NewRowsParameters;
import io.geodesica.knime.dialog.PointColumns;
import io.geodesica.knime.dialog.PointParameters;
import io.geodesica.knime.dialog.Prefill;
import io.geodesica.knime.dialog.Sections;
import io.geodesica.knime.dialog.VectorColumns;
import io.geodesica.knime.dialog.WhenConnected;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Inside;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;

@LoadDefaultsForAbsentFields
final class SectionalCurvatureParameters extends NewRowsParameters {
  private static final int MODEL_PORT = 2;

  enum Source {
    @Label(
        value = "Automatic",
        description =
            "Two vectors if the table has two sets of columns named like them, such as ux, uy, uz and vx, vy, vz, or else all planes.")
    AUTOMATIC,
    @Label(
        value = "All planes",
        description =
            "Gives the range over all planes. A surface has only one, and gets its curvature too.")
    NONE,
    @Label(
        value = "Two vectors",
        description =
            "In each row, the plane that two tangent vectors span. They need not be orthonormal.")
    VECTORS
  }

  @Section(title = "Curvature")
  @Inside(Sections.Question.class)
  interface Curvature {}

  PointParameters points = new PointParameters();

  @Widget(
      title = "Plane",
      description =
          "The tangent plane whose curvature is wanted. A connected model takes precedence.")
  @ValueSwitchWidget
  @ValueReference(SourceReference.class)
  @Effect(predicate = HasModel.class, type = EffectType.HIDE)
  @Layout(Curvature.class)
  Source plane = Source.AUTOMATIC;

  @Widget(
      title = "Columns of the first vector",
      description = "One vector of the plane." + VectorColumns.ORDER)
  @ChoicesProvider(PointColumns.Numeric.class)
  @TwinlistWidget
  @Effect(predicate = IsVectors.class, type = EffectType.SHOW)
  @Layout(Curvature.class)
  @ValueProvider(GuessFirst.class)
  @ValueReference(FirstReference.class)
  String[] first = {};

  @Widget(
      title = "Columns of the second vector",
      description = "Another vector of the plane." + VectorColumns.ORDER)
  @ChoicesProvider(PointColumns.Numeric.class)
  @TwinlistWidget
  @Effect(predicate = IsVectors.class, type = EffectType.SHOW)
  @Layout(Curvature.class)
  @ValueProvider(GuessSecond.class)
  @ValueReference(SecondReference.class)
  String[] second = {};

  @TextMessage(PlaneNote.class)
  @Effect(predicate = IsVectors.class, type = EffectType.HIDE)
  @Layout(Curvature.class)
  @Nullable Void planeNote;

  @Widget(
      title = "Jacobi step",
      description =
          "The distance t at which the Jacobi field is read for the estimate. A shorter step comes closer, until rounding spoils it.")
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Advanced
  @Layout(Curvature.class)
  double jacobiStep = SectionalCurvatureAnalysis.DEFAULT_JACOBI_STEP;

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
    return new SectionalCurvatureAnalysis(points.settings(inputs), ofRows(inputs), jacobiStep);
  }

  private Plane ofRows(Inputs inputs) {
    return switch (plane) {
      case AUTOMATIC -> {
        List<List<String>> vectors =
            VectorColumns.named(
                inputs.definition(), TableSpecs.columns(inputs.spec(Inputs.POINTS_PORT)));
        yield vectors.size() < 2 ? Plane.none() : Plane.inColumns(vectors.get(0), vectors.get(1));
      }
      case NONE -> Plane.none();
      case VECTORS ->
          Plane.inColumns(
              VectorColumns.required(first, "first vector", inputs),
              VectorColumns.required(second, "second vector", inputs));
    };
  }

  interface SourceReference extends ParameterReference<Source> {}

  interface FirstReference extends ParameterReference<String[]> {}

  interface SecondReference extends ParameterReference<String[]> {}

  static final class GuessFirst extends Prefill<Source, String> {
    GuessFirst() {
      super(SourceReference.class, FirstReference.class);
    }

    @Override
    protected String[] guess(NodeParametersInput input) {
      return VectorColumns.guess(input, 0);
    }
  }

  static final class GuessSecond extends Prefill<Source, String> {
    GuessSecond() {
      super(SourceReference.class, SecondReference.class);
    }

    @Override
    protected String[] guess(NodeParametersInput input) {
      return VectorColumns.guess(input, 1);
    }
  }

  static final class IsVectors implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer initializer) {
      return initializer
          .getEnum(SourceReference.class)
          .isOneOf(Source.VECTORS)
          .and(new HasModel().init(initializer).negate());
    }
  }

  static final class HasModel extends WhenConnected {
    HasModel() {
      super(MODEL_PORT);
    }
  }
}
