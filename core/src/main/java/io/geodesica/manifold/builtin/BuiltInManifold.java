package io.geodesica.manifold.builtin;

import io.geodesica.manifold.geometry.Conventions;
import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Manifold;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A manifold whose geometry is known in closed form. */
public abstract class BuiltInManifold implements Manifold, Conventions {
  static final double EPSILON = Math.ulp(1.0);

  /** Beyond this, sums of squares and determinants overflow. */
  private static final double LARGEST = 1e100;

  private final int dimension;
  private final List<String> coordinates;

  BuiltInManifold(int dimension, List<String> coordinates) {
    this.dimension = dimension;
    this.coordinates = coordinates;
  }

  @Override
  public final int dimension() {
    return dimension;
  }

  @Override
  public final List<String> coordinates() {
    return coordinates;
  }

  @Override
  public final Optional<Manifold> withColumns(int count) {
    return Stream.<Manifold>of(this, withWholeMatrices())
        .filter(format -> format.coordinates().size() == count)
        .findFirst();
  }

  @Override
  public final Optional<Curvatures> symmetricCurvatures() {
    return Optional.of(curvatures());
  }

  @Override
  public final Optional<Conventions> conventions() {
    return Optional.of(this);
  }

  @Override
  public abstract Frame at(double[] point);

  @Override
  public final Optional<List<String>> findColumns(List<String> columns) {
    return ColumnFinder.find(Stream.of(withWholeMatrices(), this).distinct().toList(), columns);
  }

  @Override
  public final boolean isOutOfOrder(List<String> columns) {
    return ColumnFinder.isOutOfOrder(this, columns);
  }

  @Override
  public List<String> doubts(List<String> columns, double[][] rows) {
    return List.of();
  }

  @Override
  public double cost() {
    return 1 + dimension / 20.0;
  }

  abstract Curvatures curvatures();

  /** The number of entries in a point's array. */
  abstract int pointLength();

  /** The format in which each symmetric matrix has a column for every entry. */
  BuiltInManifold withWholeMatrices() {
    return this;
  }

  /** The kinds that the definition names, one after another. */
  List<BuiltInManifold> parts() {
    return List.of(this);
  }

  /** What people call the coordinates, less any prefix or suffix; the most telling way first. */
  List<List<String>> spellings() {
    return Names.orNumbered(coordinates.size(), List.of(coordinates));
  }

  /** The curvature of a space in which all planes have the same. */
  final Curvatures constantCurvature(double sectional) {
    return dimension < 2
        ? new Curvatures(0, 0, 0)
        : new Curvatures(sectional, sectional, sectional * dimension * (dimension - 1));
  }

  static double[] requireModerate(double[] row) {
    for (double entry : row) {
      if (!(Math.abs(entry) <= LARGEST)) {
        throw new GeometryException("A coordinate is too large: beyond 1e100");
      }
    }
    return row;
  }

  static GeometryException tooFar() {
    return new GeometryException("The geodesic goes further than numbers can hold");
  }
}
