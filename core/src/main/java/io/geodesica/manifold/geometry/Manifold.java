package io.geodesica.manifold.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A geometry, and the format in which a table holds it. Methods without a comment pass on to one of
 * the two.
 */
public record Manifold(Geometry geometry, Format format) {
  public int dimension() {
    return geometry.dimension();
  }

  public TangentSpace at(double[] point) {
    return geometry.at(point);
  }

  public Optional<Curvatures> symmetricCurvatures() {
    return geometry.symmetricCurvatures();
  }

  public OptionalDouble circumference() {
    return geometry.circumference();
  }

  public double cost() {
    return geometry.cost();
  }

  public List<String> coordinates() {
    return format.coordinates();
  }

  public List<String> vectorCoordinates(List<String> pointCoordinates) {
    return format.vectorCoordinates(pointCoordinates);
  }

  public Optional<Conventions> conventions() {
    return format.conventions();
  }

  public Placement place(double[] row) {
    return format.place(row);
  }

  public double size(double[] point) {
    return format.size(point);
  }

  public double[] reference(double[][] rows) {
    return format.reference(rows);
  }

  public double[] row(double[] point, double[] reference) {
    return format.row(point, reference);
  }

  public double[] periods() {
    return format.periods();
  }

  /** This manifold with its points in these columns, if it has such a format. */
  public Optional<Manifold> withColumns(List<String> columns) {
    return format.withColumns(columns).map(variant -> new Manifold(geometry, variant));
  }

  /** The same for columns whose names are not known. */
  public Optional<Manifold> withColumns(int count) {
    return withColumns(Collections.nCopies(count, ""));
  }

  /** The tangent part of a row of {@link #vectorCoordinates}. */
  public double[] vector(TangentSpace space, double[] row) {
    return space.vector(format.tangent(space.point(), row));
  }

  /** The vector as a row of {@link #vectorCoordinates}. */
  public double[] vectorRow(TangentSpace space, double[] vector) {
    return format.tangentRow(space.point(), space.tangent(vector));
  }

  /** The same beside the point as {@link #row} writes it. */
  public double[] vectorRow(TangentSpace space, double[] vector, double[] reference) {
    return format.tangentRow(space.point(), space.tangent(vector), reference);
  }

  /** The factors, if this is known to be a product of several. */
  public List<Factor> factors() {
    List<Format.Part> parts = format.factorFormats();
    List<Factor> factors = new ArrayList<>();
    int firstEntry = 0;
    for (Geometry factor : geometry.factors()) {
      Format.Part part = parts.get(factors.size());
      factors.add(new Factor(new Manifold(factor, part.format()), firstEntry, part.columns()));
      firstEntry += factor.pointLength();
    }
    return factors;
  }
}
