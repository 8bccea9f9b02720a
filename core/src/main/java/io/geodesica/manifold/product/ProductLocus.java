package io.geodesica.manifold.product;

import io.geodesica.manifold.algebra.Blocks;
import io.geodesica.manifold.geometry.ConjugateLocus;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A product's Jacobi fields are its factors', and the flat ones that trade speed between those. */
record ProductLocus(Blocks vectors, List<ConjugateLocus> factors) implements ConjugateLocus {
  @Override
  public List<Zeros> zeros(double[] velocity) {
    return IntStream.range(0, factors.size())
        .boxed()
        .flatMap(i -> factors.get(i).zeros(vectors.part(velocity, i)).stream())
        .toList();
  }

  @Override
  public DoubleFunction<double[]> norms(double[] velocity) {
    List<DoubleFunction<double[]>> parts =
        IntStream.range(0, factors.size())
            .mapToObj(i -> factors.get(i).norms(vectors.part(velocity, i)))
            .toList();
    return t ->
        DoubleStream.concat(
                DoubleStream.of(t),
                parts.stream().flatMapToDouble(part -> Arrays.stream(part.apply(t))))
            .toArray();
  }

  @Override
  public double nearest() {
    return factors.stream().mapToDouble(ConjugateLocus::nearest).min().orElseThrow();
  }
}
