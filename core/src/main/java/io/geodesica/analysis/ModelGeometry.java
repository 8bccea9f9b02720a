package io.geodesica.analysis;

import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;

/** A model's base point and directions, on its manifold. */
@SuppressWarnings("ArrayRecordComponent")
record ModelGeometry(PgaModel model, Manifold manifold, TangentSpace base, double[][] directions) {
  static ModelGeometry of(PgaModel model) {
    Manifold manifold = model.spec().pointColumns().manifold();
    TangentSpace base = manifold.at(manifold.place(model.basePoint).point());
    double[][] directions =
        model.components.stream()
            .map(component -> manifold.vector(base, component.direction()))
            .toArray(double[][]::new);
    return new ModelGeometry(model, manifold, base, directions);
  }

  /** The point with these scores on the first components. */
  double[] point(double[] scores) {
    return base.exp(Vectors.combine(directions, scores));
  }

  /** A point in the format of the table from which the model was fitted. */
  double[] written(double[] point) {
    return manifold.row(point, model.reference);
  }
}
