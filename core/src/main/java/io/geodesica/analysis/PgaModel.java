package io.geodesica.analysis;

import io.geodesica.manifold.ManifoldDefinition;
import java.util.List;

/** A fitted PGA, with all that is needed to score new rows. It is immutable. */
public final class PgaModel {
  /** How a point gets its scores. */
  enum Method {
    LINEARIZED,
    EXACT
  }

  /**
   * One component.
   *
   * @param direction a unit tangent at the base point, in the user's columns
   * @param spread the root mean square of its scores
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Component(double[] direction, double spread) {}

  final Method method;

  /** A row that stands for the conventions of those columns. */
  final double[] reference;

  /** The length of which the tolerance for points off the manifold is a fraction. */
  final double size;

  final double[] basePoint;
  final List<Component> components;
  private final ModelSpec spec;

  PgaModel(
      ModelSpec spec,
      Method method,
      double[] reference,
      double size,
      double[] basePoint,
      List<Component> components) {
    this.spec = spec;
    this.method = method;

    this.reference = reference;
    this.size = size;
    this.basePoint = basePoint;
    this.components = List.copyOf(components);
  }

  /**
   * Reads what {@link #toJson} wrote, in this release or an earlier one.
   *
   * @throws io.geodesica.BadInputException if the text is damaged or from a later release
   */
  public static PgaModel fromJson(String json) {
    return ModelJson.read(json);
  }

  /** The stored form, which states its format's version. */
  public String toJson() {
    return ModelJson.write(this);
  }

  public ModelSpec spec() {
    return spec;
  }

  public ManifoldDefinition definition() {
    return spec.definition();
  }

  /** The number of components. */
  public int components() {
    return components.size();
  }

  /**
   * What the model holds, as the tables {@code components}, with the standard deviation of each
   * one's scores and its direction, and {@code base-point}.
   */
  public List<ResultTable> tables() {
    PointColumns columns = spec.pointColumns();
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
              Cells.numbers(sink, components.get(k).spread());
              Cells.numbers(sink, components.get(k).direction());
            }),
        new ResultTable(base, 1, (sink, unused) -> Cells.numbers(sink, basePoint)));
  }

  /** One line for a tooltip. */
  public String summary() {
    return (method == Method.EXACT ? "Exact" : "Linearized")
        + " PGA with "
        + Words.count(components(), "component")
        + ". "
        + definition().summary();
  }
}
