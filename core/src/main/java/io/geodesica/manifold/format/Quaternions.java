package io.geodesica.manifold.format;

import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.manifold.symmetric.Sphere;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rotations as unit quaternions, in Hamilton's convention. q and -q are one point. */
public final class Quaternions extends Rotations {
  private static final List<String> SCALAR_FIRST = List.of("w", "x", "y", "z");

  /** The column of w. The others follow it, around the end of the row. */
  private final int scalar;

  private Quaternions(int scalar) {
    super(inColumns(SCALAR_FIRST, scalar));
    this.scalar = scalar;
  }

  public static Quaternions scalarFirst() {
    return new Quaternions(0);
  }

  public static Quaternions scalarLast() {
    return new Quaternions(3);
  }

  @Override
  public Placement place(double[] row) {
    Placement unit = Sphere.nearest(shifted(row, scalar));
    return new Placement(canonical(unit.point()), unit.move());
  }

  /** The average row if the rows keep to one sign, and otherwise the identity. */
  @Override
  public double[] reference(double[][] rows) {
    double[] average = new double[4];
    for (double[] row : rows) {
      Vectors.addTo(average, 1.0 / rows.length, row);
    }
    return norm(average) > 0.5 ? average : Vectors.axis(4, scalar);
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    double[] row = shifted(canonical(point), 4 - scalar);
    return dot(row, reference) < 0 ? Vectors.minus(new double[4], row) : row;
  }

  @Override
  public List<List<String>> spellings() {
    return Names.orNumbered(
        4,
        Stream.of("wxyz", "sxyz", "rxyz", "wijk", "rijk")
            .map(
                letters ->
                    inColumns(letters.chars().mapToObj(Character::toString).toList(), scalar))
            .toList());
  }

  private static List<String> inColumns(List<String> names, int scalar) {
    return IntStream.range(0, 4).mapToObj(i -> names.get((i + 4 - scalar) % 4)).toList();
  }

  private static double[] shifted(double[] entries, int first) {
    double[] shifted = new double[4];
    Arrays.setAll(shifted, i -> entries[(first + i) % 4]);
    return shifted;
  }
}
