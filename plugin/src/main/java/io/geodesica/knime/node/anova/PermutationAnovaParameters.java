package io.geodesica.knime.node.anova;

import static java.util.stream.Collectors.joining;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.PermutationAnovaAnalysis;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.Connected;
import io.geodesica.knime.dialog.FactorParameters;
import io.geodesica.knime.dialog.Logarithm;
import io.geodesica.knime.dialog.NewRowsParameters;
import io.geodesica.knime.dialog.OptionalColumn;
import io.geodesica.knime.dialog.PointColumns;
import io.geodesica.knime.dialog.PointParameters;
import io.geodesica.knime.dialog.Sections;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Inside;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

@LoadDefaultsForAbsentFields
final class PermutationAnovaParameters extends NewRowsParameters {
  @Section(title = "Test")
  @Inside(Sections.Question.class)
  interface Test {}

  PointParameters points = new PointParameters();

  @Widget(
      title = "Terms",
      description =
          "What the points may depend on. Each term is tested after those above it, so put covariates first and interactions last.")
  @ArrayWidget(addButtonText = "Add term", showSortButtons = true)
  @Layout(Test.class)
  Term[] terms = {};

  @Layout(Test.class)
  FactorParameters model = new FactorParameters();

  @Widget(
      title = "Permute within blocks",
      description =
          "For a paired design: the column that names the subject or plot. Rows change places only within a block. Make it the first term too, to take its variance out of the residual.")
  @ChoicesProvider(PointColumns.All.class)
  @Layout(Test.class)
  Optional<String> blocks = Optional.empty();

  @Widget(
      title = "Permutations",
      description = "More give a finer p. The least possible p is 1 over this number plus 1.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Layout(Test.class)
  int permutations = PermutationAnovaAnalysis.DEFAULT_PERMUTATIONS;

  @Widget(title = "Seed", description = "The same seed gives the same p.")
  @Advanced
  @Layout(Test.class)
  long seed = PermutationAnovaAnalysis.DEFAULT_SEED;

  PermutationAnovaParameters() {}

  /**
   * A new node starts with the first column of text, or else of numbers that are no coordinates.
   */
  PermutationAnovaParameters(NodeParametersInput input) {
    Connected connected = new Connected(input);
    List<String> coordinates = connected.pointColumnsOrList();
    terms =
        connected.columns().stream()
            .filter(column -> !coordinates.contains(column.name()))
            .filter(column -> !column.isNumeric() || !coordinates.isEmpty())
            .sorted(Comparator.comparing(Column::isNumeric))
            .limit(1)
            .map(column -> new Term(column.name()))
            .toArray(Term[]::new);
  }

  @Override
  public Analysis analysis(Inputs inputs) {
    return new PermutationAnovaAnalysis(
        points.settings(inputs),
        Arrays.stream(terms).map(Term::text).toList(),
        model.columns(),
        OptionalColumn.checked(blocks, "blocks").orElse(null),
        permutations,
        seed);
  }

  @LoadDefaultsForAbsentFields
  static final class Term implements NodeParameters {
    @Widget(
        title = "Column",
        description = "A factor if it holds text, and a covariate if it holds numbers.")
    @ChoicesProvider(PointColumns.All.class)
    @Nullable String column;

    @Widget(title = Logarithm.TITLE, description = Logarithm.DESCRIPTION)
    boolean logarithm;

    @Widget(
        title = "In interaction with a second column",
        description = "Tests whether the effect of the one column depends on the other.")
    @ChoicesProvider(PointColumns.All.class)
    Optional<String> second = Optional.empty();

    @Widget(title = "And with a third", description = "The third column of an interaction.")
    @ChoicesProvider(PointColumns.All.class)
    @Advanced
    Optional<String> third = Optional.empty();

    Term() {}

    Term(String column) {
      this.column = column;
    }

    String text() {
      if (column == null || column.isEmpty()) {
        throw new BadInputException("A term has no column. Choose one, or remove the term.");
      }
      return Stream.of(Optional.of(Logarithm.variable(column, logarithm)), second, third)
          .flatMap(part -> OptionalColumn.checked(part, "interaction").stream())
          .collect(joining(":"));
    }
  }
}
