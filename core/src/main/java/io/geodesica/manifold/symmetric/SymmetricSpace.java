package io.geodesica.manifold.symmetric;

import io.geodesica.manifold.geometry.ConjugateLocus;
import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.Geometry;
import java.util.Optional;

/** A geometry whose curvature tensor is parallel, and so the same at every point. */
abstract class SymmetricSpace implements Geometry {
  private final int dimension;

  SymmetricSpace(int dimension) {
    this.dimension = dimension;
  }

  @Override
  public final int dimension() {
    return dimension;
  }

  @Override
  public final Optional<Curvatures> symmetricCurvatures() {
    return Optional.of(curvatures());
  }

  @Override
  public final Optional<ConjugateLocus> conjugateLocus(double[] point) {
    return Optional.of(new SymmetricLocus(at(point), curvatures().greatest()));
  }

  @Override
  public double cost() {
    return 1 + dimension / 20.0;
  }

  abstract Curvatures curvatures();

  /** The curvature of a space in which all planes have the same. */
  final Curvatures constantCurvature(double sectional) {
    return dimension < 2
        ? new Curvatures(0, 0, 0)
        : new Curvatures(sectional, sectional, sectional * dimension * (dimension - 1));
  }
}
