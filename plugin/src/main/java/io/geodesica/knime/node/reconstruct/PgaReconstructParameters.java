package io.geodesica.knime.node.reconstruct;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.PgaReconstructAnalysis;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.adapter.OnModel;
import io.geodesica.knime.dialog.NewRowsParameters;
import io.geodesica.knime.dialog.PointColumns;
import io.geodesica.knime.dialog.PointParameters;
import io.geodesica.knime.dialog.Sections;
import io.geodesica.knime.dialog.WhenConnected;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.message.TextMessage;

@LoadDefaultsForAbsentFields
final class PgaReconstructParameters extends NewRowsParameters {
  @Widget(
      title = "Score columns (PG1, PG2, ... if you include none)",
      description =
          "The scores of the first components, in the table's order. Choose none for the columns named PG1, PG2 and so on, or T1, T2 for a model from Tangent Features.")
  @ChoicesProvider(PointColumns.Numeric.class)
  @TwinlistWidget
  @ValueReference(ScoresReference.class)
  @Effect(predicate = HasScores.class, type = EffectType.SHOW)
  @Layout(Sections.Columns.class)
  String[] scores = {};

  @TextMessage(ScoresNote.class)
  @Layout(Sections.Columns.class)
  @Nullable Void scoresNote;

  @Widget(
      title = PointParameters.UNUSABLE_ROWS,
      description =
          "A row cannot be used if a score is missing or its geodesic leaves the manifold."
              + PointParameters.LEAVE_OUT_OR_FAIL)
  @ValueSwitchWidget
  @Layout(Sections.Unusable.class)
  UnusableRows unusableRows = RowSettings.DEFAULT.unusableRows();

  @Override
  public Analysis analysis(Inputs inputs) {
    List<String> columns =
        inputs.table(Inputs.POINTS_PORT).isPresent() ? List.of(scores) : List.of();
    return new OnModel(new PgaReconstructAnalysis(columns, unusableRows), inputs);
  }

  interface ScoresReference extends ParameterReference<String[]> {}

  static final class HasScores extends WhenConnected {
    HasScores() {
      super(Inputs.POINTS_PORT);
    }
  }
}
