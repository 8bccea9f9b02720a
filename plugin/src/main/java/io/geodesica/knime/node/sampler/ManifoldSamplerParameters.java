package io.geodesica.knime.node.sampler;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.ManifoldSamplerAnalysis;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.BasePoints;
import io.geodesica.knime.dialog.Connected;
import io.geodesica.knime.dialog.LiveMessage;
import io.geodesica.knime.dialog.Names;
import io.geodesica.knime.dialog.NewRowsParameters;
import io.geodesica.knime.dialog.NumberList;
import io.geodesica.knime.dialog.Sections;
import io.geodesica.knime.dialog.WhenConnected;
import java.util.Arrays;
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
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

@LoadDefaultsForAbsentFields
final class ManifoldSamplerParameters extends NewRowsParameters {
  private static final int BASE_POINT_PORT = 1;

  @Section(title = "Distribution")
  @Inside(Sections.Question.class)
  interface Distribution {}

  @Widget(
      title = "Base point",
      description =
          "The point about which to draw: its coordinates, separated by commas, such as <tt>0, 0, 1</tt>. A table at the Base point port takes precedence.")
  @TextInputWidget(placeholder = "Coordinates, separated by commas")
  @Effect(predicate = HasBasePointTable.class, type = EffectType.HIDE)
  @Layout(Distribution.class)
  @ValueReference(BasePointReference.class)
  String basePoint = "";

  @TextMessage(BasePointNote.class)
  @Layout(Distribution.class)
  @Nullable Void basePointNote;

  @Widget(
      title = "Spread (standard deviation)",
      description =
          "The standard deviation, in the manifold's distance: one number, or one for each dimension, such as <tt>1, 0.5</tt>.")
  @Layout(Distribution.class)
  String spread = "0.3";

  @Widget(title = "Number of rows", description = "How many points to draw.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Layout(Sections.Output.class)
  int rows = ManifoldSamplerAnalysis.DEFAULT_ROWS;

  @Widget(title = "Seed", description = "The same seed gives the same points.")
  @Advanced
  @Layout(Distribution.class)
  long seed = ManifoldSamplerAnalysis.DEFAULT_SEED;

  @Override
  public Analysis analysis(Inputs inputs) {
    if (inputs.table(BASE_POINT_PORT).isEmpty() && basePoint.isBlank()) {
      throw new BadInputException(
          "There is no base point. Type its coordinates in the dialog, or connect a table with one row.");
    }
    return new ManifoldSamplerAnalysis(
        BasePoints.of(inputs, BASE_POINT_PORT, basePoint),
        Arrays.stream(NumberList.parse(spread, "spread")).boxed().toList(),
        rows,
        seed);
  }

  interface BasePointReference extends ParameterReference<String> {}

  /** Tells where the base point comes from, or what to type. */
  static final class BasePointNote extends LiveMessage<ManifoldSamplerParameters> {
    BasePointNote() {
      super(ManifoldSamplerParameters::new);
    }

    @Override
    protected void watch(Watcher<ManifoldSamplerParameters> watcher) {
      watcher.watch(BasePointReference.class, (parameters, value) -> parameters.basePoint = value);
    }

    @Override
    protected Message message(ManifoldSamplerParameters parameters, NodeParametersInput input) {
      Connected connected = new Connected(input);
      if (connected.has(BASE_POINT_PORT)) {
        return new Message("Base point", "The one row of the connected table.", MessageType.INFO);
      }
      String names =
          connected
              .definition()
              .map(space -> Names.shortList(space.coordinates()))
              .orElse("its coordinates");
      if (parameters.basePoint.isBlank()) {
        throw new BadInputException(
            "Type the base point as " + names + ", or connect a table with one row.");
      }
      NumberList.parse(parameters.basePoint, "base point");
      return new Message("Base point", "The numbers are read as " + names + ".", MessageType.INFO);
    }
  }

  static final class HasBasePointTable extends WhenConnected {
    HasBasePointTable() {
      super(BASE_POINT_PORT);
    }
  }
}
