package io.geodesica.knime.node.kmeans;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.KMeansAnalysis;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.Sections;
import io.geodesica.knime.dialog.WeightedParameters;
import io.geodesica.knime.dialog.WhenTicked;
import java.util.OptionalInt;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Inside;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

@LoadDefaultsForAbsentFields
final class KMeansParameters extends WeightedParameters {
  @Section(title = "Clusters")
  @Inside(Sections.Question.class)
  interface Clusters {}

  @Widget(
      title = "Number of clusters",
      description = "How many clusters to find. The table needs at least as many different points.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Layout(Clusters.class)
  int clusters = KMeansAnalysis.DEFAULT_CLUSTERS;

  @Widget(
      title = "Choose the number of starts automatically",
      description =
          "Makes 100 starts on a small job, and down to 10 on a large one. The best result is kept.")
  @ValueReference(AutomaticReference.class)
  @Advanced
  @Layout(Clusters.class)
  boolean automaticStarts = true;

  @Widget(
      title = "Starts",
      description = "How many starts to make. With more, the best clusters are missed less often.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Effect(predicate = IsAutomatic.class, type = EffectType.HIDE)
  @Advanced
  @Layout(Clusters.class)
  int starts = 100;

  @Widget(
      title = "Seed",
      description = "The same seed gives the same starts, and so the same clusters.")
  @Advanced
  @Layout(Clusters.class)
  long seed = KMeansAnalysis.DEFAULT_SEED;

  @Override
  public Analysis analysis(Inputs inputs) {
    return new KMeansAnalysis(
        rowSettings(inputs),
        clusters,
        automaticStarts ? OptionalInt.empty() : OptionalInt.of(starts),
        seed);
  }

  interface AutomaticReference extends ParameterReference<Boolean> {}

  static final class IsAutomatic extends WhenTicked {
    IsAutomatic() {
      super(AutomaticReference.class);
    }
  }
}
