package io.geodesica.analysis.pga;

import io.geodesica.analysis.ModelSpec;
import java.util.List;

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
}
