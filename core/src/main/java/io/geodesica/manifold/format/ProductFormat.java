package io.geodesica.manifold.format;

import io.geodesica.manifold.algebra.Blocks;
import io.geodesica.manifold.geometry.Degrees;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.manifold.geometry.Suspicion;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The columns of a product's factors, side by side. */
public final class ProductFormat extends BuiltInFormat {
  private final List<BuiltInFormat> factors;
  private final Blocks points;
  private final Blocks tangents;
  private final Blocks columns;
  private final Blocks vectorColumns;

  private ProductFormat(List<BuiltInFormat> factors, Blocks points, Blocks tangents) {
    super(joined(factors, i -> marked(factors.get(i).coordinates(), i)));
    this.factors = factors;
    this.points = points;
    this.tangents = tangents;
    columns = Blocks.of(factors, factor -> factor.coordinates().size());
    vectorColumns = Blocks.of(factors, f -> f.vectorCoordinates(f.coordinates()).size());
  }

  public static ProductFormat of(List<Manifold> factors) {
    return new ProductFormat(
        factors.stream()
            .map(
                f -> f.format() instanceof BuiltInFormat own ? own : new FormulaColumns(f.format()))
            .toList(),
        Blocks.of(factors, factor -> factor.geometry().pointLength()),
        Blocks.of(factors, factor -> factor.geometry().tangentLength()));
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
  public double[] tangent(double[] point, double[] row) {
    return tangents.join(
        i -> factors.get(i).tangent(points.part(point, i), vectorColumns.part(row, i)));
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent) {
    return vectorColumns.join(
        i -> factors.get(i).tangentRow(points.part(point, i), tangents.part(tangent, i)));
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent, double[] reference) {
    return vectorColumns.join(
        i ->
            factors
                .get(i)
                .tangentRow(
                    points.part(point, i), tangents.part(tangent, i), columns.part(reference, i)));
  }

  @Override
  public List<Suspicion> suspicions(double[][] rows) {
    return joined(factors, i -> factors.get(i).suspicions(columns.part(rows, i)));
  }

  @Override
  public List<Part> factorFormats() {
    return IntStream.range(0, factors.size())
        .mapToObj(i -> new Part(factors.get(i), columns.places(i)))
        .toList();
  }

  @Override
  public List<Degrees> degrees() {
    return factors.stream().flatMap(factor -> factor.degrees().stream()).toList();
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
  public List<BuiltInFormat> parts() {
    return factors;
  }

  /** All factors take the same layout, since a number of columns could not tell which are whole. */
  @Override
  List<BuiltInFormat> layouts() {
    List<List<BuiltInFormat>> own = factors.stream().map(BuiltInFormat::layouts).toList();
    return IntStream.range(0, own.stream().mapToInt(List::size).max().orElseThrow())
        .mapToObj(k -> with(i -> own.get(i).get(k < own.get(i).size() ? k : 0)))
        .toList();
  }

  @Override
  BuiltInFormat namedAs(List<String> names) {
    return with(i -> factors.get(i).namedAs(columns.part(names, i)));
  }

  private BuiltInFormat with(IntFunction<BuiltInFormat> variant) {
    return new ProductFormat(
        IntStream.range(0, factors.size()).mapToObj(variant).toList(), points, tangents);
  }

  private static List<String> marked(List<String> names, int factor) {
    return names.stream().map(name -> name + "_" + (factor + 1)).toList();
  }

  private static <T> List<T> joined(List<BuiltInFormat> factors, IntFunction<List<T>> parts) {
    return IntStream.range(0, factors.size()).mapToObj(parts).flatMap(List::stream).toList();
  }
}
