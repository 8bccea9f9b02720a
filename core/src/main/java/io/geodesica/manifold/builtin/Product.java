package io.geodesica.manifold.builtin;

import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.Factor;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.Placement;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Several manifolds side by side. Squared distances add up, and so do the columns. */
public final class Product extends BuiltInManifold {
  final Blocks points;
  final Blocks vectors;
  final Blocks vectorColumns;
  final Blocks columns;
  private final List<BuiltInManifold> factors;

  private Product(List<BuiltInManifold> factors) {
    super(
        factors.stream().mapToInt(Manifold::dimension).sum(),
        joined(factors, i -> marked(factors.get(i).coordinates(), i)));
    this.factors = List.copyOf(factors);
    points = new Blocks(factors, BuiltInManifold::pointLength);
    vectors = new Blocks(factors, Manifold::dimension);
    columns = new Blocks(factors, factor -> factor.coordinates().size());
    vectorColumns = new Blocks(factors, f -> f.vectorCoordinates(f.coordinates()).size());
  }

  /** The product of one or more factors, none of which is a product. */
  public static BuiltInManifold of(List<BuiltInManifold> factors) {
    return factors.size() == 1 ? factors.get(0) : new Product(factors);
  }

  @Override
  public List<String> vectorCoordinates(List<String> pointCoordinates) {
    return joined(
        factors,
        i -> {
          List<String> own = columns.part(pointCoordinates, i);
          List<String> names = factors.get(i).vectorCoordinates(own);
          return names.equals(own) ? own : marked(names, i);
        });
  }

  @Override
  public Placement place(double[] row) {
    Placement[] parts = new Placement[factors.size()];
    double move = 0;
    for (int i = 0; i < parts.length; i++) {
      try {
        parts[i] = factors.get(i).place(columns.part(row, i));
      } catch (GeometryException e) {
        throw new GeometryException(e.reason() + " (factor " + (i + 1) + ")");
      }
      // The tolerance holds for each factor, or rounding alone would fail a long product.
      move = Math.max(move, parts[i].move());
    }
    return new Placement(points.join(i -> parts[i].point()), move);
  }

  @Override
  public double[] reference(double[][] rows) {
    return columns.join(i -> factors.get(i).reference(columns.part(rows, i)));
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    return columns.join(i -> factors.get(i).row(points.part(point, i), columns.part(reference, i)));
  }

  @Override
  public Frame at(double[] point) {
    Frame[] frames = new Frame[factors.size()];
    Arrays.setAll(frames, i -> factors.get(i).at(points.part(point, i)));
    return new ProductFrame(this, frames);
  }

  @Override
  public List<String> doubts(List<String> names, double[][] rows) {
    return joined(
            factors, i -> factors.get(i).doubts(columns.part(names, i), columns.part(rows, i)))
        .stream()
        .distinct()
        .toList();
  }

  @Override
  public List<Factor> factors() {
    return IntStream.range(0, factors.size())
        .mapToObj(
            i ->
                new Factor(
                    factors.get(i),
                    points.start(i),
                    factors.get(i).pointLength(),
                    columns.start(i)))
        .toList();
  }

  @Override
  public double cost() {
    return factors.stream().mapToDouble(Manifold::cost).sum();
  }

  /** A plane that lies across two factors is flat. */
  @Override
  Curvatures curvatures() {
    double least = 0;
    double greatest = 0;
    double scalar = 0;
    for (BuiltInManifold factor : factors) {
      Curvatures own = factor.curvatures();
      least = Math.min(least, own.least());
      greatest = Math.max(greatest, own.greatest());
      scalar += own.scalar();
    }
    return new Curvatures(least, greatest, scalar);
  }

  @Override
  int pointLength() {
    return points.length();
  }

  @Override
  BuiltInManifold withWholeMatrices() {
    return new Product(factors.stream().map(BuiltInManifold::withWholeMatrices).toList());
  }

  @Override
  List<BuiltInManifold> parts() {
    return factors;
  }

  private static List<String> marked(List<String> names, int factor) {
    return names.stream().map(name -> name + "_" + (factor + 1)).toList();
  }

  private static List<String> joined(
      List<BuiltInManifold> factors, IntFunction<List<String>> parts) {
    return IntStream.range(0, factors.size()).mapToObj(parts).flatMap(List::stream).toList();
  }
}
