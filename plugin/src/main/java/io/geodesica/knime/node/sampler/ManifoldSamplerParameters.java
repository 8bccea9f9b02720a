package io.geodesica.knime.node.sampler;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.ManifoldSamplerAnalysis;
import io.geodesica.analysis.Table;
import io.geodesica.knime.adapter.AnalysisParameters;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.BasePoints;
import io.geodesica.knime.dialog.NumberList;
import io.geodesica.knime.dialog.WhenConnected;
import java.util.Arrays;
import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

@LoadDefaultsForAbsentFields
final class ManifoldSamplerParameters implements AnalysisParameters {
  private static final int BASE_POINT_PORT = 1;

  @Widget(
      title = "Base point",
      description =
          "The point about which to draw: its coordinates, separated by commas, such as <tt>0, 0, 1</tt>. A table at the Base point port takes precedence.")
  @TextInputWidget(placeholder = "Coordinates, separated by commas")
  @Effect(predicate = HasBasePointTable.class, type = EffectType.HIDE)
  String basePoint = "";

  @Widget(
      title = "Spread",
      description =
          "The standard deviation, in the manifold's distance: one number, or one for each dimension, such as <tt>1, 0.5</tt>.")
  String spread = "0.3";

  @Widget(title = "Rows", description = "How many points to draw.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  int rows = ManifoldSamplerAnalysis.DEFAULT_ROWS;

  @Widget(title = "Seed", description = "The same seed gives the same points.")
  long seed = ManifoldSamplerAnalysis.DEFAULT_SEED;

  @Override
  public Analysis analysis(Inputs inputs) {
    Optional<Table> table = inputs.table(BASE_POINT_PORT);
    if (table.isEmpty() && basePoint.isBlank()) {
      throw new BadInputException(
          "There is no base point. Type its coordinates in the dialog, or connect a table with one row.");
    }
    return new ManifoldSamplerAnalysis(
        BasePoints.of(table, basePoint),
        Arrays.stream(NumberList.parse(spread, "spread")).boxed().toList(),
        rows,
        seed);
  }

  static final class HasBasePointTable extends WhenConnected {
    HasBasePointTable() {
      super(BASE_POINT_PORT);
    }
  }
}
