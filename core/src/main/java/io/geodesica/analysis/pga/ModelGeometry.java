package io.geodesica.analysis.pga;

import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;

/** A model's base point and directions, on its manifold. */
@SuppressWarnings("ArrayRecordComponent")
public record ModelGeometry(
    ModelData model, Manifold manifold, TangentSpace base, double[][] directions) {
  public static ModelGeometry of(ModelData model) {
    Manifold manifold = model.spec().pointColumns().manifold();
    TangentSpace base = manifold.at(manifold.place(model.basePoint()).point());
    double[][] directions =
        model.components().stream()
            .map(component -> manifold.vector(base, component.direction()))
            .toArray(double[][]::new);
    return new ModelGeometry(model, manifold, base, directions);
  }

  /** The point with these scores on the first components. */
  public double[] point(double[] scores) {
    return base.exp(Vectors.combine(directions, scores));
  }

  /** A point in the format of the table from which the model was fitted. */
  public double[] written(double[] point) {
    return manifold.row(point, model.reference());
  }
}
