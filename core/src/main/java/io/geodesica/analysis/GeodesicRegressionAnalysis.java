package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.design.Coding;
import io.geodesica.analysis.design.Observations;
import io.geodesica.analysis.design.Variable;
import io.geodesica.analysis.messages.SearchWarnings;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.rows.Fit;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Centre;
import io.geodesica.statistics.MultipleRegression;
import io.geodesica.statistics.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Fits a geodesic that the points follow as a predictor grows, or one slope for each of several.
 * Gives the tables {@code fit} and {@code fitted}, and for a second table its predictions.
 *
 * @param predictors each a column or {@code log(column)}. Text is a factor, and numbers are a
 *     covariate.
 * @param factors columns of numbers that are factors too
 * @param newRows a table with the predictors' columns; the layouts need only its columns
 */
public record GeodesicRegressionAnalysis(
    RowSettings rows, List<String> predictors, List<String> factors, Optional<Table> newRows)
    implements Analysis {
  private record Result(Coding coding, Centre mean, MultipleRegression regression) {
    /** Per unit of the slope's predictor. */
    double[] velocity(int slope) {
      return Vectors.times(
          1 / coding.slopes().get(slope).scale().deviation(), regression.slopes()[slope]);
    }

    double speed(int slope) {
      return Vectors.norm(regression.slopes()[slope])
          / coding.slopes().get(slope).scale().deviation();
    }

    OptionalDouble rSquared() {
      return mean.logs().spreads()
          ? OptionalDouble.of(1 - regression.residual() / mean.logs().variance())
          : OptionalDouble.empty();
    }

    double[] pointAt(List<Observations> values, int row) {
      double[] times =
          coding.slopes().stream()
              .mapToDouble(slope -> slope.scale().time(slope.value(values, row)))
              .toArray();
      return regression.base().exp(Vectors.combine(regression.slopes(), times));
    }
  }

  public GeodesicRegressionAnalysis {
    predictors = List.copyOf(predictors);
    factors = List.copyOf(factors);
    if (predictors.isEmpty()) {
      throw new BadInputException("There is no predictor. Give at least one column.");
    }
  }

  /** The regression on one predictor. */
  public GeodesicRegressionAnalysis(RowSettings rows, String predictor, Optional<Table> newRows) {
    this(rows, List.of(predictor), List.of(), newRows);
  }

  /** The first predictor. */
  public String predictor() {
    return predictors.get(0);
  }

  @Override
  public List<Layout> layouts(ManifoldDefinition definition, List<Column> input) {
    PointColumns columns = columns(definition, input);
    List<Layout> layouts = new ArrayList<>();
    LayoutBuilder fit =
        LayoutBuilder.table("fit")
            .numbers(columns.names())
            .numbers(columns.vectorNames("Velocity"))
            .numbers("Residual", "R squared")
            .add("Converged", Column.Type.BOOLEAN)
            .numbers("Predictor mean");
    if (namesSlopes(variables(input))) {
      fit.add("Predictor", Column.Type.TEXT).numbers("Speed");
    }
    layouts.add(fit.build());
    layouts.add(
        LayoutBuilder.appendedTo(input, "fitted")
            .numbers(columns.pointNames("Fitted"))
            .numbers("Distance")
            .status()
            .build());
    if (newRows.isPresent()) {
      List<Column> second = newRows.get().columns();
      variables(input).forEach(each -> each.requireIn(second, "predictor of the rows to predict"));
      layouts.add(
          LayoutBuilder.appendedToSecond(second, "predictions")
              .numbers(columns.pointNames("Predicted"))
              .status()
              .build());
    }
    return layouts;
  }

  @Override
  public Outcome run(ManifoldDefinition definition, Table input, Host host) {
    List<Layout> layouts = layouts(definition, input.columns());
    Work work = Work.of(host);
    Statuses statuses = new Statuses(input, rows.unusableRows());
    List<Variable> variables = variables(input.columns());
    List<Observations> values = variables.stream().map(each -> each.read(input, statuses)).toList();
    PointColumns columns = columns(definition, input.columns());
    Points points = new Points(input, columns, rows, statuses, work.part(0, 0.05, "Checking rows"));
    points.requireWeight();
    Fit<Result> fit =
        Fit.ofAll(
            points,
            (sample, used) ->
                fit(sample, values.stream().map(each -> each.of(used)).toList(), work));
    Result result = fit.result();
    MultipleRegression regression = result.regression;
    // A level that only rows without weight have is not in the model.
    result.coding.rejectUnknown(values, statuses);
    int slopes = regression.slopes().length;

    List<String> warnings = points.warnings();
    warnings.addAll(
        SearchWarnings.of(regression.verdict(), slopes == 1 ? "the geodesic" : "the fit"));
    if (!result.mean.logs().spreads()) {
      warnings.add("Every usable row is the same point, so R squared has no value.");
    }
    warnings.addAll(result.coding.remarks());
    List<ResultTable> tables = new ArrayList<>();
    tables.add(
        new ResultTable(
            layouts.get(0),
            slopes,
            (sink, slope) -> {
              writeFit(sink, result, slope, points);
              if (namesSlopes(variables)) {
                sink.text(result.coding.slopes().get(slope).name());
                Cells.numbers(sink, result.speed(slope));
              }
            }));
    tables.add(
        statuses.table(
            layouts.get(1),
            (sink, row) -> {
              Cells.numbers(sink, points.written(regression.fitted()[fit.indexOf(row)]));
              Cells.numbers(sink, regression.distances()[fit.indexOf(row)]);
            }));
    if (newRows.isPresent()) {
      Statuses others = new Statuses(newRows.get(), rows.unusableRows());
      List<Observations> asked =
          variables.stream().map(each -> each.read(newRows.get(), others)).toList();
      result.coding.rejectUnknown(asked, others);
      double[][] cells = new double[newRows.get().rowCount()][];
      others.forEachUsable(
          work.part(0.9, 1, "Predicting"),
          row -> cells[row] = points.written(result.pointAt(asked, row)));
      others.warning().ifPresent(warning -> warnings.add("In the rows to predict: " + warning));
      tables.add(others.table(layouts.get(2), (sink, row) -> Cells.numbers(sink, cells[row])));
    }
    return new Outcome(tables, warnings, Optional.empty()).with(findings(fit, values, points));
  }

  private List<Variable> variables(List<Column> input) {
    return predictors.stream().map(text -> Variable.of(text, "predictor", factors, input)).toList();
  }

  /** The one slope of a lone covariate needs no name. */
  private static boolean namesSlopes(List<Variable> variables) {
    return variables.size() > 1 || variables.get(0).isFactor();
  }

  private PointColumns columns(ManifoldDefinition definition, List<Column> input) {
    List<Variable> variables = variables(input);
    Variable.requireUsed(factors, variables, "predictor", input);
    return PointColumns.of(
        definition, rows, input, variables.stream().map(Variable::column).toList());
  }

  private static Result fit(Sample sample, List<Observations> values, Work work) {
    Coding coding = Coding.of(values, sample.weights(), work);
    Centre mean = Centre.mean(sample, work.part(0.05, 0.2, "Finding the mean"));
    Work search = work.part(0.2, 0.9, "Fitting the geodesic");
    return new Result(
        coding, mean, MultipleRegression.fit(mean.logs(), coding.columns(values), search));
  }

  private static void writeFit(CellSink sink, Result result, int slope, Points points) {
    MultipleRegression regression = result.regression;

    Cells.numbers(sink, points.written(regression.base().point()));
    Cells.numbers(sink, points.written(regression.base(), result.velocity(slope)));
    Cells.numbers(sink, regression.residual());
    Cells.number(sink, result.rSquared());
    sink.bool(regression.verdict().converged());
    Cells.numbers(sink, result.coding.slopes().get(slope).scale().mean());
  }

  private static Findings findings(Fit<Result> fit, List<Observations> values, Points points) {
    Result result = fit.result();
    MultipleRegression regression = result.regression;
    Findings.Cloud cloud = new Findings.Cloud(points);
    List<Findings.Trend> trends = new ArrayList<>();
    for (Coding.Slope slope : result.coding.slopes()) {
      trends.add(
          new Findings.Trend(
              cloud,
              slope.name(),
              slope.scale().mean(),
              regression.base(),
              result.velocity(trends.size()),
              result.rSquared(),
              regression.verdict().converged(),
              row -> slope.value(values, row),
              row -> regression.distances()[fit.indexOf(row)]));
    }
    return trends.size() == 1
        ? trends.get(0)
        : new Findings.Trends(cloud, trends, row -> regression.fitted()[fit.indexOf(row)]);
  }
}
