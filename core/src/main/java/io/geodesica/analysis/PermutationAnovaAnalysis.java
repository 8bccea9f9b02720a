package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.anova.Grouping;
import io.geodesica.analysis.anova.PairwiseTests;
import io.geodesica.analysis.anova.SpreadTests;
import io.geodesica.analysis.anova.Study;
import io.geodesica.analysis.anova.TermTests;
import io.geodesica.analysis.design.Design;
import io.geodesica.analysis.design.Term;
import io.geodesica.analysis.design.Variable;
import io.geodesica.analysis.messages.Limits;
import io.geodesica.analysis.messages.SearchWarnings;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.rows.DominantRow;
import io.geodesica.analysis.rows.Fit;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.analysis.rows.TableColumns;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Centre;
import io.geodesica.statistics.Distortion;
import io.geodesica.statistics.Logs;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether the points depend on factors and covariates, by the analysis of variance of their
 * Logs at the Karcher mean. Gives the tables {@code anova}, {@code pairwise}, {@code spreads} and
 * {@code points}.
 *
 * @param rows without weights, since rows that are permuted must count alike
 * @param terms in the order in which they enter: a column, {@code log(column)}, or an interaction
 *     such as {@code species:site}. Text is a factor, and numbers are a covariate.
 * @param factors columns of numbers that are factors too
 * @param blocks the column within whose values rows are permuted, or null to permute them freely
 */
public record PermutationAnovaAnalysis(
    RowSettings rows,
    List<String> terms,
    List<String> factors,
    @Nullable String blocks,
    int permutations,
    long seed)
    implements Analysis {
  public static final int DEFAULT_PERMUTATIONS = 999;
  public static final long DEFAULT_SEED = 1;

  private static final int MOST_PERMUTATIONS = 1_000_000;

  /** The share by which the tangent space may misstate squared distances without a warning. */
  private static final double MOST_DISTORTION = 0.05;

  public PermutationAnovaAnalysis {
    terms = List.copyOf(terms);
    factors = List.copyOf(factors);
    Limits.requireCount("permutations", permutations, 1, MOST_PERMUTATIONS);
    if (terms.isEmpty()) {
      throw new BadInputException(
          "There is no term. Give at least one, such as a column of groups.");
    }
    if (rows.weights() != null) {
      throw new BadInputException("A permutation test takes no weights. Repeat the rows instead.");
    }
  }

  @Override
  public List<Layout> layouts(ManifoldDefinition definition, List<Column> input) {
    columns(definition, input);
    return List.of(
        TermTests.layout(),
        PairwiseTests.layout(),
        SpreadTests.layout(),
        LayoutBuilder.appendedTo(input, "points").numbers("Distance").status().build());
  }

  @Override
  public Outcome run(ManifoldDefinition definition, Table input, Host host) {
    List<Column> header = input.columns();
    List<Layout> layouts = layouts(definition, header);
    Work work = Work.of(host);
    Statuses statuses = new Statuses(input, rows.unusableRows());
    Design design = Design.read(terms(header), blocks(header), input, statuses);
    Points points =
        new Points(
            input,
            columns(definition, header),
            rows,
            statuses,
            work.part(0, 0.05, "Checking rows"));
    points.requireWeight();
    Fit<Centre> mean =
        Fit.ofAll(
            points,
            (sample, used) -> Centre.mean(sample, work.part(0.05, 0.15, "Finding the mean")));
    Logs logs = mean.result().logs();
    if (!logs.spreads()) {
      throw new BadInputException(
          "Every usable row is the same point, so there is nothing to test. Check the coordinates' columns.");
    }

    List<String> warnings = points.warnings();
    warnings.addAll(SearchWarnings.of(mean.result().verdict(), "the mean"));
    DominantRow.warning(points, logs).ifPresent(warnings::add);
    widthWarning(logs, work.part(0.15, 0.15, "Finding the mean")).ifPresent(warnings::add);
    Study study = new Study(design.of(mean.rows()), logs, permutations, seed, warnings);
    TermTests anova = new TermTests(study, work.part(0.15, 0.5, "Testing the terms"));
    List<Grouping> groupings =
        Grouping.all(study, work.part(0.5, 0.6, "Finding the groups' means"));
    List<ResultTable> tables =
        List.of(
            anova.table(),
            new PairwiseTests(study, anova, groupings, work.part(0.6, 0.9, "Comparing pairs"))
                .table(),
            new SpreadTests(study, groupings, work.part(0.9, 1, "Comparing spreads")).table(),
            statuses.table(
                layouts.get(3),
                (sink, row) -> Cells.numbers(sink, logs.distance(mean.indexOf(row)))));
    Findings findings =
        new Findings.Comparison(
            new Findings.Cloud(points),
            logs,
            mean::indexOf,
            permutations,
            anova.effects(),
            groupings.stream()
                .max(Comparator.comparingInt(each -> each.term().variables().size())));
    return new Outcome(tables, warnings, Optional.empty()).with(findings);
  }

  private List<Term> terms(List<Column> input) {
    return terms.stream().map(text -> Term.parse(text, factors, input)).toList();
  }

  private Optional<Variable> blocks(List<Column> input) {
    // By their labels, which tell apart numbers of any length.
    return Optional.ofNullable(blocks)
        .map(
            name ->
                new Variable(
                    TableColumns.require(name, "blocks", input).name(), true, false, false));
  }

  private PointColumns columns(ManifoldDefinition definition, List<Column> input) {
    List<Variable> variables =
        terms(input).stream().flatMap(term -> term.variables().stream()).toList();
    Variable.requireUsed(factors, variables, "term", input);
    List<String> taken =
        Stream.concat(variables.stream(), blocks(input).stream()).map(Variable::column).toList();
    return PointColumns.of(definition, rows, input, taken);
  }

  private static Optional<String> widthWarning(Logs logs, Work work) {
    double distortion = Distortion.of(logs, work);
    if (distortion <= MOST_DISTORTION && !logs.goesBeyondRightAngle()) {
      return Optional.empty();
    }
    return Optional.of(
        "The data are too wide for the tangent space at their mean: %s. Take the sums of squares and F as rough, and test groups that lie far apart separately."
            .formatted(
                distortion > MOST_DISTORTION
                    ? "it misstates their squared distances by "
                        + Math.round(100 * distortion)
                        + "%"
                    : "some rows lie more than half way to its cut locus"));
  }
}
