package io.geodesica.knime.node.distance;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.GeodesicDistanceAnalysis;
import io.geodesica.analysis.PairwiseDistanceAnalysis;
import io.geodesica.knime.adapter.AnalysisParameters;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.BasePoints;
import io.geodesica.knime.dialog.ColumnSets;
import io.geodesica.knime.dialog.Connected;
import io.geodesica.knime.dialog.PointColumns;
import io.geodesica.knime.dialog.PointLists;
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
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

@LoadDefaultsForAbsentFields
final class GeodesicDistanceParameters implements AnalysisParameters {
  enum Measure {
    @Label(value = "From a base point", description = "From one point to each row's point.")
    FROM_BASE_POINT,
    @Label(
        value = "Within each row",
        description = "From each row's point to a second one in other columns.")
    WITHIN_ROW,
    @Label(
        value = "All pairs",
        description =
            "Between every two rows, of which there may be 5,000, as a square matrix. Its columns are known only once the node has run.")
    ALL_PAIRS
  }

  @Section(title = "Distance")
  @Inside(Sections.Question.class)
  interface Distance {}

  PointParameters points = new PointParameters();

  @Widget(title = "Measure", description = "Between which points to measure.")
  @ValueSwitchWidget
  @ValueReference(MeasureReference.class)
  @Layout(Distance.class)
  Measure measure = Measure.FROM_BASE_POINT;

  @Widget(title = "Base point", description = "The point from which to measure" + BasePoints.FIELD)
  @TextInputWidget(placeholder = "The Karcher mean, unless you type coordinates")
  @Effect(predicate = NeedsTypedBasePoint.class, type = EffectType.SHOW)
  @Layout(Distance.class)
  String basePoint = "";

  @Widget(
      title = "Columns of the second point",
      description =
          "The point at which the way ends: its columns, or one of lists or vectors."
              + VectorColumns.ORDER)
  @ChoicesProvider(PointColumns.NumericOrLists.class)
  @TwinlistWidget
  @Effect(predicate = IsWithinRow.class, type = EffectType.SHOW)
  @Layout(Distance.class)
  String[] to = {};

  GeodesicDistanceParameters() {}

  GeodesicDistanceParameters(NodeParametersInput input) {
    Connected connected = new Connected(input);
    connected.definition().stream()
        .flatMap(space -> ColumnSets.ofPoints(space).among(connected.numericColumns()).stream())
        .reduce((earlier, later) -> later)
        .ifPresent(last -> to = last.toArray(String[]::new));
  }

  @Override
  public Analysis analysis(Inputs inputs) {
    if (measure == Measure.FROM_BASE_POINT) {
      return new GeodesicDistanceAnalysis(
          points.settings(inputs), List.of(), BasePoints.of(inputs, BasePoints.PORT, basePoint));
    }
    if (measure == Measure.ALL_PAIRS) {
      if (inputs.table(BasePoints.PORT).isPresent()) {
        throw new BadInputException(
            "All pairs are measured between the rows. Disconnect the base point.");
      }
      return new PairwiseDistanceAnalysis(points.settings(inputs));
    }
    if (to.length == 0) {
      throw new BadInputException(
          "No columns are chosen for the second point. Choose them in the dialog.");
    }
    // The analysis refuses a connected base point, which would have no part.
    return new GeodesicDistanceAnalysis(
        points.settings(inputs),
        PointLists.columns(to, inputs),
        BasePoints.of(inputs, BasePoints.PORT, ""));
  }

  interface MeasureReference extends ParameterReference<Measure> {}

  static final class IsWithinRow extends WhenChosen<Measure> {
    IsWithinRow() {
      super(MeasureReference.class, Measure.WITHIN_ROW);
    }
  }

  static final class NeedsTypedBasePoint implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer initializer) {
      return initializer
          .getEnum(MeasureReference.class)
          .isOneOf(Measure.WITHIN_ROW, Measure.ALL_PAIRS)
          .or(new BasePoints.HasTable().init(initializer))
          .negate();
    }
  }
}
