package io.geodesica.manifold.builtin;

import io.geodesica.manifold.geometry.Angles;
import io.geodesica.manifold.geometry.Factor;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Several angles, with the flat metric. A point holds them in radians. */
public final class Torus extends Flat {
  private static final double TURN = 2 * Math.PI;

  /** A whole turn, in the unit of the columns. */
  private final double period;

  private Torus(int angles, double period) {
    super(angles, angles == 1 ? List.of("angle") : Names.numbered("angle", 1, angles));
    this.period = period;
  }

  public static Torus inRadians(int angles) {
    return new Torus(angles, TURN);
  }

  public static Torus inDegrees(int angles) {
    return new Torus(angles, 360);
  }

  @Override
  public Placement place(double[] row) {
    double[] point = new double[row.length];
    for (int i = 0; i < row.length; i++) {
      if (Math.ulp(row[i]) > 1e-6 * period) {
        throw new GeometryException("An angle is too large to tell its direction");
      }
      point[i] = Angles.near(row[i], 0, period) * (TURN / period);
    }
    return new Placement(point, 0);
  }

  @Override
  public double[] reference(double[][] rows) {
    return IntStream.range(0, dimension())
        .mapToDouble(i -> Angles.centre(rows, i, period))
        .toArray();
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    double[] row = vectorRow(point, point);
    Arrays.setAll(row, i -> Angles.near(row[i], reference[i], period));
    return row;
  }

  @Override
  public List<String> doubts(List<String> columns, double[][] rows) {
    double largest =
        Arrays.stream(rows).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    if (period == TURN && (largest > 3 * TURN || ColumnNames.sayDegrees(columns))) {
      return List.of(
          "The angles were read as radians, but look like degrees. If they are, use torus-degrees.");
    }
    boolean fillsRadians = largest > TURN / 4 && largest <= TURN;
    if (period != TURN && (fillsRadians || ColumnNames.sayRadians(columns))) {
      return List.of(
          "The angles were read as degrees, but look like radians. If they are, use torus.");
    }
    return List.of();
  }

  @Override
  public List<Factor> factors() {
    Torus circle = new Torus(1, period);
    return dimension() == 1
        ? List.of()
        : IntStream.range(0, dimension()).mapToObj(i -> new Factor(circle, i, 1, i)).toList();
  }

  @Override
  public OptionalDouble circumference() {
    return dimension() == 1 ? OptionalDouble.of(TURN) : OptionalDouble.empty();
  }

  @Override
  List<List<String>> spellings() {
    return dimension() == 2
        ? Names.orNumbered(2, List.of(List.of("phi", "psi")))
        : super.spellings();
  }

  @Override
  double[] vector(double[] point, double[] row) {
    return Vectors.times(TURN / period, row);
  }

  @Override
  double[] vectorRow(double[] point, double[] vector) {
    return Vectors.times(period / TURN, vector);
  }

  @Override
  Log log(double[] from, double[] to) {
    double[] way = new double[from.length];
    double reach = 0;
    for (int i = 0; i < way.length; i++) {
      way[i] = Angles.near(to[i] - from[i], 0, TURN);
      reach = Math.max(reach, Math.abs(way[i]));
    }
    return new Log(way, reach, Hint.NONE);
  }
}
