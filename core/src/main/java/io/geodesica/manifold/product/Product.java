package io.geodesica.manifold.product;

import io.geodesica.manifold.algebra.Blocks;
import io.geodesica.manifold.geometry.ConjugateLocus;
import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.Geometry;
import io.geodesica.manifold.geometry.TangentSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** The Riemannian product of any geometries. Squared distances add up over the factors. */
public final class Product implements Geometry {
  final Blocks points;
  final Blocks tangents;
  final Blocks vectors;
  private final List<Geometry> factors;

  public Product(List<Geometry> factors) {
    this.factors = List.copyOf(factors);
    points = Blocks.of(factors, Geometry::pointLength);
    tangents = Blocks.of(factors, Geometry::tangentLength);
    vectors = Blocks.of(factors, Geometry::dimension);
  }

  @Override
  public int dimension() {
    return vectors.length();
  }

  @Override
  public int pointLength() {
    return points.length();
  }

  @Override
  public int tangentLength() {
    return tangents.length();
  }

  @Override
  public TangentSpace at(double[] point) {
    return new ProductTangentSpace(this, each(i -> factors.get(i).at(points.part(point, i))));
  }

  @Override
  public Optional<Curvatures> symmetricCurvatures() {
    return joined(each(i -> factors.get(i).symmetricCurvatures()));
  }

  @Override
  public Optional<Curvatures> curvatures(double[] point) {
    return joined(each(i -> factors.get(i).curvatures(points.part(point, i))));
  }

  @Override
  public Optional<ConjugateLocus> conjugateLocus(double[] point) {
    List<ConjugateLocus> known =
        each(i -> factors.get(i).conjugateLocus(points.part(point, i))).stream()
            .flatMap(Optional::stream)
            .toList();
    return known.size() == factors.size()
        ? Optional.of(new ProductLocus(vectors, known))
        : Optional.empty();
  }

  @Override
  public List<Geometry> factors() {
    return factors;
  }

  @Override
  public double cost() {
    return factors.stream().mapToDouble(Geometry::cost).sum();
  }

  /** One result for each factor. */
  <T> List<T> each(IntFunction<T> ofFactor) {
    List<T> results = new ArrayList<>(factors.size());
    for (int i = 0; i < factors.size(); i++) {
      results.add(ofFactor.apply(i));
    }
    return results;
  }

  /** A plane that lies across two factors is flat. */
  private static Optional<Curvatures> joined(List<Optional<Curvatures>> parts) {
    double least = 0;
    double greatest = 0;
    double scalar = 0;
    for (Optional<Curvatures> part : parts) {
      if (part.isEmpty()) {
        return part;
      }
      least = Math.min(least, part.get().least());
      greatest = Math.max(greatest, part.get().greatest());
      scalar += part.get().scalar();
    }
    return Optional.of(new Curvatures(least, greatest, scalar));
  }
}
