package io.geodesica.analysis.pga;

import io.geodesica.analysis.ModelSpec;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.manifold.geometry.TangentSpace;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a fitted PGA holds, in the user's columns.
 *
 * @param reference a row that stands for the conventions of those columns
 * @param size the length of which the tolerance for points off the manifold is a fraction
 */
@SuppressWarnings("ArrayRecordComponent")
public record ModelData(
    ModelSpec spec,
    Method method,
    double[] reference,
    double size,
    double[] basePoint,
    List<Component> components) {
  /**
   * What the directions may hold. {@link io.geodesica.analysis.StoredJson} leaves room for such a
   * model.
   */
  private static final int MOST_DIRECTION_ENTRIES = 1_500_000;

  /** How a point gets its scores. */
  public enum Method {
    LINEARIZED,
    EXACT
  }

  /**
   * One component.
   *
   * @param direction a unit tangent at the base point
   * @param spread the root mean square of its scores
   */
  public record Component(double[] direction, double spread) {}

  public ModelData {
    components = List.copyOf(components);
  }

  /**
   * The model with these directions at a base point, in the columns of the points.
   *
   * @param variances the mean square of each score
   */
  public static ModelData of(
      ModelSpec spec,
      Method method,
      Points points,
      TangentSpace base,
      double[][] directions,
      double[] variances) {
    List<Component> components =
        IntStream.range(0, directions.length)
            .mapToObj(
                k -> new Component(points.written(base, directions[k]), Math.sqrt(variances[k])))
            .toList();
    return new ModelData(
        spec, method, points.reference(), points.size(), points.written(base.point()), components);
  }

  /** How many components can be stored for points in these columns. */
  public static int mostComponents(PointColumns columns) {
    return MOST_DIRECTION_ENTRIES / columns.names().size();
  }
}
