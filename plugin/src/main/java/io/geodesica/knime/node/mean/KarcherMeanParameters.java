package io.geodesica.knime.node.mean;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.Confidence;
import io.geodesica.analysis.KarcherMeanAnalysis;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.OptionalColumn;
import io.geodesica.knime.dialog.PointColumns;
import io.geodesica.knime.dialog.Sections;
import io.geodesica.knime.dialog.WeightedParameters;
import io.geodesica.knime.dialog.WhenTicked;
import java.util.Optional;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Inside;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

@LoadDefaultsForAbsentFields
final class KarcherMeanParameters extends WeightedParameters {
  @Section(title = "Average")
  @Inside(Sections.Question.class)
  interface Average {}

  @Section(title = "Confidence")
  @Inside(Sections.Question.class)
  @After(Average.class)
  interface Region {}

  @Widget(
      title = "Group the rows by a column",
      description = "A column of any type. Rows with the same value get a mean of their own.")
  @ChoicesProvider(PointColumns.All.class)
  @Layout(Average.class)
  Optional<String> group = Optional.empty();

  @Widget(
      title = "Geometric median in place of the mean",
      description =
          "Finds the point with the least mean distance, and not the least mean squared distance. Outliers move it less.")
  @Layout(Average.class)
  boolean median;

  @Widget(
      title = "Add a confidence region",
      description =
          "Adds a bootstrap confidence radius and ellipse for each mean. Directions, axes and angles also get the resultant length, Fisher's mean, k and alpha95.")
  @ValueReference(ConfidenceReference.class)
  @Layout(Region.class)
  boolean confidence;

  @Widget(
      title = "Confidence level",
      description = "The share of samples whose region holds the true mean, from 0.5 to 0.9999.")
  @Effect(predicate = HasConfidence.class, type = EffectType.SHOW)
  @Layout(Region.class)
  double level = Confidence.DEFAULT_LEVEL;

  @Widget(
      title = "Resamples",
      description =
          "How many samples the bootstrap draws from the rows. With 1,000, the radius varies by about 2% from seed to seed.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Effect(predicate = HasConfidence.class, type = EffectType.SHOW)
  @Advanced
  @Layout(Region.class)
  int resamples = Confidence.DEFAULT_RESAMPLES;

  @Widget(title = "Seed", description = "The same seed gives the same region.")
  @Effect(predicate = HasConfidence.class, type = EffectType.SHOW)
  @Advanced
  @Layout(Region.class)
  long seed = Confidence.DEFAULT_SEED;

  @Override
  public Analysis analysis(Inputs inputs) {
    return new KarcherMeanAnalysis(
        rowSettings(inputs),
        OptionalColumn.checked(group, "groups").orElse(null),
        median,
        confidence ? Optional.of(new Confidence(level, resamples, seed)) : Optional.empty());
  }

  interface ConfidenceReference extends ParameterReference<Boolean> {}

  static final class HasConfidence extends WhenTicked {
    HasConfidence() {
      super(ConfidenceReference.class);
    }
  }
}
