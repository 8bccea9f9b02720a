package io.geodesica.manifold.product;

import io.geodesica.manifold.geometry.Edge;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.manifold.geometry.TangentSpace;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A tangent space of a product, in which each factor goes its own way. */
record ProductTangentSpace(Product product, List<TangentSpace> factors) implements TangentSpace {
  @Override
  public double[] point() {
    return product.points.join(i -> factors.get(i).point());
  }

  @Override
  public double resolution() {
    return factors.stream().mapToDouble(TangentSpace::resolution).reduce(0, Math::hypot);
  }

  @Override
  public double[] vector(double[] tangent) {
    return product.vectors.join(i -> factors.get(i).vector(product.tangents.part(tangent, i)));
  }

  @Override
  public double[] tangent(double[] vector) {
    return product.tangents.join(i -> factors.get(i).tangent(part(vector, i)));
  }

  @Override
  public double[] fromCustomary(double[] coordinates) {
    return product.vectors.join(i -> factors.get(i).fromCustomary(part(coordinates, i)));
  }

  @Override
  public Geodesic geodesic(double[] velocity) {
    return new ProductGeodesic(
        product, product.each(i -> factors.get(i).geodesic(part(velocity, i))));
  }

  @Override
  public double[] exp(double[] velocity) {
    return product.points.join(i -> factors.get(i).exp(part(velocity, i)));
  }

  @Override
  public Log log(double[] target, Hint hint, Effort effort) {
    List<Log> logs =
        product.each(
            i -> factors.get(i).log(product.points.part(target, i), Hints.part(hint, i), effort));
    double cutAngle = 0;
    for (Log log : logs) {
      cutAngle = Math.max(cutAngle, log.cutAngle());
    }
    return new Log(
        product.vectors.join(i -> logs.get(i).vector()), cutAngle, Hints.of(logs, Log::hint));
  }

  @Override
  public double[] jacobiOperator(double[] u, double[] v) {
    return product.vectors.join(i -> factors.get(i).jacobiOperator(part(u, i), part(v, i)));
  }

  @Override
  public double[] jacobiEigenvalues(double[] v) {
    return product.vectors.join(i -> factors.get(i).jacobiEigenvalues(part(v, i)));
  }

  @Override
  public Subspace subspace(double[][] directions) {
    return new ProductSubspace(
        product, product.each(i -> factors.get(i).subspace(product.vectors.part(directions, i))));
  }

  @Override
  public Optional<Edge> edge(double[] velocity) {
    return product
        .each(i -> factors.get(i).edge(part(velocity, i)).map(edge -> widened(edge, i)))
        .stream()
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(Edge::time));
  }

  private Edge widened(Edge edge, int factor) {
    double[] zero = new double[product.dimension()];
    return new Edge(
        edge.time(), product.vectors.join(i -> i == factor ? edge.normal() : part(zero, i)));
  }

  private double[] part(double[] vector, int factor) {
    return product.vectors.part(vector, factor);
  }
}
