package io.geodesica.manifold.builtin;

import io.geodesica.manifold.geometry.Edge;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A tangent space of a product, in which each factor goes its own way. */
final class ProductFrame implements Frame {
  private final Product product;
  private final Blocks vectors;
  private final Frame[] frames;

  ProductFrame(Product product, Frame[] frames) {
    this.product = product;
    this.vectors = product.vectors;
    this.frames = frames;
  }

  @Override
  public double[] point() {
    return product.points.join(i -> frames[i].point());
  }

  @Override
  public double resolution() {
    return Arrays.stream(frames).mapToDouble(Frame::resolution).reduce(0, Math::hypot);
  }

  @Override
  public double[] vector(double[] row) {
    return vectors.join(i -> frames[i].vector(product.vectorColumns.part(row, i)));
  }

  @Override
  public double[] row(double[] vector) {
    return product.vectorColumns.join(i -> frames[i].row(vectors.part(vector, i)));
  }

  @Override
  public double[] row(double[] vector, double[] reference) {
    return product.vectorColumns.join(
        i -> frames[i].row(vectors.part(vector, i), product.columns.part(reference, i)));
  }

  @Override
  public Log log(double[] target, Hint hint, Effort effort) {
    Log[] logs = new Log[frames.length];
    double reach = 0;
    for (int i = 0; i < logs.length; i++) {
      logs[i] = frames[i].log(product.points.part(target, i), hint, effort);
      reach = Math.max(reach, logs[i].reach());
    }
    return new Log(vectors.join(i -> logs[i].vector()), reach, Hint.NONE);
  }

  @Override
  public JacobiOperator jacobiOperator(double[] v) {
    JacobiOperator[] parts = new JacobiOperator[frames.length];
    Arrays.setAll(parts, i -> frames[i].jacobiOperator(vectors.part(v, i)));
    return new JacobiOperator() {
      @Override
      public double[] apply(DoubleUnaryOperator function, double[] u) {
        return vectors.join(i -> parts[i].apply(function, vectors.part(u, i)));
      }

      @Override
      public double[] eigenvalues() {
        return vectors.join(i -> parts[i].eigenvalues());
      }
    };
  }

  @Override
  public Transport transport(double[] velocity) {
    Transport[] parts = new Transport[frames.length];
    Arrays.setAll(parts, i -> frames[i].transport(vectors.part(velocity, i)));
    return new Transport(
        new ProductFrame(product, Arrays.stream(parts).map(Transport::end).toArray(Frame[]::new)),
        u -> vectors.join(i -> parts[i].forth().apply(vectors.part(u, i))),
        u -> vectors.join(i -> parts[i].back().apply(vectors.part(u, i))));
  }

  @Override
  public Residual residual(double[] target, double[] w) {
    Residual[] parts = new Residual[frames.length];
    Arrays.setAll(
        parts, i -> frames[i].residual(product.points.part(target, i), vectors.part(w, i)));
    return new Residual() {
      @Override
      public double value() {
        double sum = 0;
        for (Residual part : parts) {
          sum += part.value();
        }
        return sum;
      }

      @Override
      public double[] gradient() {
        return vectors.join(i -> parts[i].gradient());
      }

      @Override
      public double[] hessianTimes(double[] vector) {
        return vectors.join(i -> parts[i].hessianTimes(vectors.part(vector, i)));
      }
    };
  }

  @Override
  public Optional<Edge> edge(double[] velocity) {
    return IntStream.range(0, frames.length)
        .mapToObj(i -> frames[i].edge(vectors.part(velocity, i)).map(edge -> widened(edge, i)))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(Edge::time));
  }

  private Edge widened(Edge edge, int factor) {
    double[] zero = new double[vectors.length()];
    return new Edge(
        edge.time(), vectors.join(i -> i == factor ? edge.normal() : vectors.part(zero, i)));
  }
}
