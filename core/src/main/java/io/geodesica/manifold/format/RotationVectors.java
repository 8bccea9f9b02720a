package io.geodesica.manifold.format;

import static io.geodesica.manifold.algebra.Doubles.requireModerate;
import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Trigonometry;
import io.geodesica.manifold.columns.ColumnFinder;
import io.geodesica.manifold.columns.ColumnNames;
import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.Angles;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;

/** Rotations as their axis times their angle, in radians. */
public final class RotationVectors extends Rotations {
  public RotationVectors() {
    super(ABOUT_AXES.get(0));
  }

  @Override
  public Placement place(double[] row) {
    double half = AngleUnit.RADIANS.requirePrecise(norm(requireModerate(row))) / 2;
    double[] vector = Vectors.times(Trigonometry.sincOfRoot(half * half) / 2, row);
    return new Placement(canonical(Vectors.joined(new double[] {Math.cos(half)}, vector)), 0);
  }

  /** The average row if some go beyond half a turn, and otherwise 0. */
  @Override
  public double[] reference(double[][] rows) {
    double[] shares = new double[rows.length];
    Arrays.fill(
        shares, Arrays.stream(rows).anyMatch(row -> norm(row) > Math.PI) ? 1.0 / rows.length : 0);
    return Vectors.combine(rows, shares);
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    double[] q = canonical(point);
    double[] vector = Arrays.copyOfRange(q, 1, 4);
    double sine = norm(vector);
    if (sine == 0) {
      return vector;
    }
    double angle =
        Angles.near(2 * Math.atan2(sine, q[0]), dot(vector, reference) / sine, 2 * Math.PI);
    return Vectors.times(angle / sine, vector);
  }

  @Override
  public List<String> doubts(List<String> columns, double[][] rows) {
    return ColumnNames.sayDegrees(columns)
            || Arrays.stream(rows).anyMatch(row -> norm(row) > 2.01 * Math.PI)
        ? List.of(
            "The rotation vectors were read as radians, but look like degrees. If they are, convert them to radians.")
        : List.of();
  }

  @Override
  public List<List<String>> spellings() {
    return Names.orNumbered(3, ABOUT_AXES);
  }

  @Override
  public boolean isContradictedBy(List<String> columns) {
    return ColumnFinder.spells(columns, EULER_NAMES);
  }
}
