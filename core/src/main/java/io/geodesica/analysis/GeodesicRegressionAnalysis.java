package io.geodesica.analysis;

import io.geodesica.Host;
import io.geodesica.analysis.messages.SearchWarnings;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.rows.ColumnNames;
import io.geodesica.analysis.rows.Fit;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Centre;
import io.geodesica.statistics.Regression;
import io.geodesica.statistics.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/**
 * Fits a geodesic that the points follow as a predictor grows. Gives the tables {@code fit} and
 * {@code fitted}, and for a second table {@code predictions}.
 *
 * @param newRows a table with the predictor's column; the layouts need only its columns
 */
public record GeodesicRegressionAnalysis(
    RowSettings rows, String predictor, Optional<Table> newRows) implements Analysis {
  private record Result(Predictor predictor, Centre mean, Regression regression) {
    /** Per unit of the predictor. */
    double[] velocity() {
      return Vectors.times(1 / predictor.deviation(), regression.velocity());
    }

    OptionalDouble rSquared() {
      return mean.logs().spreads()
          ? OptionalDouble.of(1 - regression.residual() / mean.logs().variance())
          : OptionalDouble.empty();
    }

    double[] pointAt(double value) {
      return regression.base().exp(Vectors.times(predictor.time(value), regression.velocity()));
    }
  }

  @Override
  public List<Layout> layouts(ManifoldDefinition definition, List<Column> input) {
    PointColumns columns = columns(definition, input);
    List<Layout> layouts = new ArrayList<>();
    layouts.add(
        LayoutBuilder.table("fit")
            .numbers(columns.names())
            .numbers(columns.vectorNames("Velocity"))
            .numbers("Residual", "R squared")
            .add("Converged", Column.Type.BOOLEAN)
            .numbers("Predictor mean")
            .build());
    layouts.add(
        LayoutBuilder.appendedTo(input, "fitted")
            .numbers(columns.pointNames("Fitted"))
            .numbers("Distance")
            .status()
            .build());
    if (newRows.isPresent()) {
      List<Column> second = newRows.get().columns();
      ColumnNames.requireNumeric(predictor, "predictor of the rows to predict", second);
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
    double[][] values = Points.finiteNumbers(input, List.of(predictor), statuses);
    PointColumns columns = columns(definition, input.columns());
    Points points = new Points(input, columns, rows, statuses, work.part(0, 0.05, "Checking rows"));
    points.requireWeight();
    Fit<Result> fit =
        Fit.ofAll(
            points,
            (sample, used) ->
                fit(
                    sample,
                    Arrays.stream(used).mapToDouble(row -> values[row][0]).toArray(),
                    work));
    Result result = fit.result();
    Regression regression = result.regression;

    List<String> warnings = points.warnings();
    warnings.addAll(SearchWarnings.of(regression.verdict(), "the geodesic"));
    if (!result.mean.logs().spreads()) {
      warnings.add("Every usable row is the same point, so R squared has no value.");
    }
    List<ResultTable> tables = new ArrayList<>();
    tables.add(new ResultTable(layouts.get(0), 1, (sink, row) -> writeFit(sink, result, points)));
    tables.add(
        statuses.table(
            layouts.get(1),
            (sink, row) -> {
              Cells.numbers(sink, points.written(regression.fitted()[fit.indexOf(row)]));
              Cells.numbers(sink, regression.distances()[fit.indexOf(row)]);
            }));
    if (newRows.isPresent()) {
      DoubleFunction<double[]> model = value -> points.written(result.pointAt(value));
      Work last = work.part(0.9, 1, "Predicting");
      tables.add(predict(newRows.get(), layouts.get(2), model, warnings, last));
    }
    Findings trend =
        new Findings.Trend(
            new Findings.Cloud(points),
            predictor,
            result.predictor.mean(),
            regression.base(),
            result.velocity(),
            result.rSquared(),
            regression.converged(),
            row -> values[row][0],
            row -> regression.distances()[fit.indexOf(row)]);
    return new Outcome(tables, warnings, Optional.empty()).with(trend);
  }

  private PointColumns columns(ManifoldDefinition definition, List<Column> input) {
    ColumnNames.requireNumeric(predictor, "predictor", input);
    return PointColumns.of(definition, rows, input, List.of(predictor));
  }

  private Result fit(Sample sample, double[] values, Work work) {
    Predictor scale = Predictor.of(predictor, values, sample.weights());
    Centre mean = Centre.mean(sample, work.part(0.05, 0.2, "Finding the mean"));
    double[] times = Arrays.stream(values).map(scale::time).toArray();
    Work search = work.part(0.2, 0.9, "Fitting the geodesic");
    return new Result(scale, mean, Regression.fit(mean.logs(), times, search));
  }

  private static void writeFit(CellSink sink, Result result, Points points) {
    Regression regression = result.regression;

    Cells.numbers(sink, points.written(regression.base().point()));
    Cells.numbers(sink, points.written(regression.base(), result.velocity()));
    Cells.numbers(sink, regression.residual());
    result.rSquared().ifPresentOrElse(value -> Cells.numbers(sink, value), sink::missing);
    sink.bool(regression.converged());
    Cells.numbers(sink, result.predictor.mean());
  }

  private ResultTable predict(
      Table table,
      Layout layout,
      DoubleFunction<double[]> model,
      List<String> warnings,
      Work work) {
    Statuses statuses = new Statuses(table, rows.unusableRows());
    double[][] cells = Points.finiteNumbers(table, List.of(predictor), statuses);
    statuses.forEachUsable(work, row -> cells[row] = model.apply(cells[row][0]));
    statuses.warning().ifPresent(warning -> warnings.add("In the rows to predict: " + warning));
    return statuses.table(layout, (sink, row) -> Cells.numbers(sink, cells[row]));
  }
}
