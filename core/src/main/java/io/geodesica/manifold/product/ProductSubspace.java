package io.geodesica.manifold.product;

import io.geodesica.manifold.algebra.Blocks;
import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.numerics.Vectors;
import java.util.List;

/**
 * A geodesic subspace of a product. Each factor has its part of the directions, and the same
 * scores.
 */
record ProductSubspace(Product product, List<Subspace> factors) implements Subspace {
  @Override
  public SquaredDistance squaredDistance(
      double[] target, double[] scores, Hint hint, Effort effort) {
    List<SquaredDistance> terms =
        product.each(
            i ->
                factors
                    .get(i)
                    .squaredDistance(
                        product.points.part(target, i), scores, Hints.part(hint, i), effort));
    return new Sum(product.vectors, terms, scores.length);
  }

  private record Sum(Blocks vectors, List<SquaredDistance> terms, int scores)
      implements SquaredDistance {
    @Override
    public double value() {
      double sum = 0;
      for (SquaredDistance term : terms) {
        sum += term.value();
      }
      return sum;
    }

    @Override
    public double[] slopes() {
      double[] sum = new double[scores];
      for (SquaredDistance term : terms) {
        Vectors.addTo(sum, 1, term.slopes());
      }
      return sum;
    }

    @Override
    public double[][] curvatures() {
      double[][] sum = new double[scores][scores];
      for (SquaredDistance term : terms) {
        sum = Matrices.plus(sum, 1, term.curvatures());
      }
      return sum;
    }

    @Override
    public double[] gradient() {
      return vectors.join(i -> terms.get(i).gradient());
    }

    @Override
    public double[] hessianTimes(double[] weights) {
      return vectors.join(i -> terms.get(i).hessianTimes(weights));
    }

    @Override
    public Hint hint() {
      return Hints.of(terms, SquaredDistance::hint);
    }
  }
}
