package io.geodesica.site;

import io.geodesica.Host;
import io.geodesica.analysis.BasePoint;
import io.geodesica.analysis.CellSink;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.ExactPgaAnalysis;
import io.geodesica.analysis.Objective;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.PgaModel;
import io.geodesica.analysis.PgaSettings;
import io.geodesica.analysis.ResultTable;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.Table;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.report.Report;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Runs exact PGA on points of the unit sphere, and gives the first component's cells by column. It
 * is loaded as a fragment of the installed bundle, and so sees only what that ships.
 */
public final class Probe implements Function<double[][], Map<String, Object>>, Table {
  private double[][] points;

  @Override
  public Map<String, Object> apply(double[][] rows) {
    points = rows;
    var sphere = ManifoldDefinition.parse("coordinates: x, y, z\nequation: x^2 + y^2 + z^2 = 1");
    var settings = new PgaSettings(RowSettings.DEFAULT, 1, BasePoint.mean());
    Outcome outcome =
        new ExactPgaAnalysis(settings, Objective.RESIDUAL).run(sphere, this, Host.plain(2));

    Map<String, Object> result = firstRow(outcome.tables().get(0));
    result.put(
        "Stored components",
        PgaModel.fromJson(outcome.model().orElseThrow().toJson()).components());
    result.put("Page", Report.of(sphere, this, outcome, null, Host.plain(2)).toHtml());
    return result;
  }

  private static Map<String, Object> firstRow(ResultTable table) {
    Map<String, Object> cells = new HashMap<>();
    List<Column> columns = new ArrayList<>(table.layout().columns());
    Object sink =
        Proxy.newProxyInstance(
            CellSink.class.getClassLoader(),
            new Class<?>[] {CellSink.class},
            (proxy, method, values) ->
                cells.put(columns.remove(0).name(), values == null ? null : values[0]));
    table.writeRow(0, (CellSink) sink);
    return cells;
  }

  @Override
  public List<Column> columns() {
    return Stream.of("x", "y", "z").map(name -> new Column(name, Column.Type.NUMBER)).toList();
  }

  @Override
  public int rowCount() {
    return points.length;
  }

  @Override
  public String rowName(int row) {
    return "row " + row;
  }

  @Override
  public double[][] numbers(List<String> columns) {
    return Stream.of(points).map(double[]::clone).toArray(double[][]::new);
  }

  @Override
  public List<String> labels(String column) {
    throw new UnsupportedOperationException("PGA reads no labels");
  }
}
