package io.geodesica.manifold.product;

import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.JacobiField;
import io.geodesica.manifold.geometry.TangentSpace;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A geodesic of a product: one in each factor. */
record ProductGeodesic(Product product, List<Geodesic> factors) implements Geodesic {
  @Override
  public TangentSpace end() {
    return new ProductTangentSpace(product, product.each(i -> factors.get(i).end()));
  }

  @Override
  public double[] endVelocity() {
    return product.vectors.join(i -> factors.get(i).endVelocity());
  }

  @Override
  public List<JacobiField> jacobiFields(List<JacobiField> starts) {
    List<List<JacobiField>> ends =
        product.each(
            i ->
                factors.get(i).jacobiFields(starts.stream().map(start -> part(start, i)).toList()));
    return IntStream.range(0, starts.size())
        .mapToObj(k -> joined(product.each(i -> ends.get(i).get(k))))
        .toList();
  }

  @Override
  public JacobiField pullBack(double[] vector) {
    return joined(product.each(i -> factors.get(i).pullBack(part(vector, i))));
  }

  @Override
  public List<double[]> transport(List<double[]> vectors) {
    return mapped(vectors, Geodesic::transport);
  }

  @Override
  public List<double[]> dExp(List<double[]> changes) {
    return mapped(changes, Geodesic::dExp);
  }

  @Override
  public double[] dLog(double[] change) {
    return product.vectors.join(i -> factors.get(i).dLog(part(change, i)));
  }

  private List<double[]> mapped(
      List<double[]> vectors, BiFunction<Geodesic, List<double[]>, List<double[]>> map) {
    List<List<double[]>> images =
        product.each(
            i ->
                map.apply(
                    factors.get(i), vectors.stream().map(vector -> part(vector, i)).toList()));
    return IntStream.range(0, vectors.size())
        .mapToObj(k -> product.vectors.join(i -> images.get(i).get(k)))
        .toList();
  }

  private double[] part(double[] vector, int factor) {
    return product.vectors.part(vector, factor);
  }

  private JacobiField part(JacobiField field, int factor) {
    return new JacobiField(part(field.value(), factor), part(field.rate(), factor));
  }

  private JacobiField joined(List<JacobiField> parts) {
    return new JacobiField(
        product.vectors.join(i -> parts.get(i).value()),
        product.vectors.join(i -> parts.get(i).rate()));
  }
}
