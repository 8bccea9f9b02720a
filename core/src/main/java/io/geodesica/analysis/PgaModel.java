package io.geodesica.analysis;

import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.pga.ModelData;
import io.geodesica.analysis.pga.ModelJson;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.List;

/** A fitted PGA, with all that is needed to score new rows. It is immutable. */
public final class PgaModel {
  private final ModelData data;

  /** Internal: not for other programs. */
  public PgaModel(ModelData data) {
    this.data = data;
  }

  ModelData data() {
    return data;
  }

  /**
   * Reads what {@link #toJson} wrote, in this release or an earlier one.
   *
   * @throws io.geodesica.BadInputException if the text is damaged or from a later release
   */
  public static PgaModel fromJson(String json) {
    return new PgaModel(ModelJson.read(json));
  }

  /** The stored form, which states its format's version. */
  public String toJson() {
    return ModelJson.write(data);
  }

  public ModelSpec spec() {
    return data.spec();
  }

  public ManifoldDefinition definition() {
    return data.spec().definition();
  }

  /** The number of components. */
  public int components() {
    return data.components().size();
  }

  /**
   * What the model holds, as the tables {@code components}, with the standard deviation of each
   * one's scores and its direction, and {@code base-point}.
   */
  public List<ResultTable> tables() {
    PointColumns columns = data.spec().pointColumns();
    Layout listed =
        LayoutBuilder.table("components")
            .add("Component", Column.Type.INTEGER)
            .numbers("Standard deviation")
            .numbers(columns.vectorNames("Direction"))
            .build();
    Layout base = LayoutBuilder.table("base-point").numbers(columns.names()).build();
    return List.of(
        new ResultTable(
            listed,
            components(),
            (sink, k) -> {
              sink.integer(k + 1);
              Cells.numbers(sink, data.components().get(k).spread());
              Cells.numbers(sink, data.components().get(k).direction());
            }),
        new ResultTable(base, 1, (sink, unused) -> Cells.numbers(sink, data.basePoint())));
  }

  /** One line for a tooltip. */
  public String summary() {
    if (spec().prefix().equals(ModelSpec.FEATURES)) {
      return Words.count(components(), "tangent feature") + ". " + definition().summary();
    }
    return (data.method() == ModelData.Method.EXACT ? "Exact" : "Linearized")
        + " PGA with "
        + Words.count(components(), "component")
        + ". "
        + definition().summary();
  }
}
