package io.geodesica.manifold.format;

import static io.geodesica.manifold.algebra.Doubles.requireModerate;

import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.util.List;

/** Rotations as 3 by 3 matrices, row after row. */
public final class RotationMatrices extends Rotations {
  /** One step of the power method squares an error, so that this one becomes rounding. */
  private static final double NEARLY_EXACT = 1e-8;

  public RotationMatrices() {
    super(Names.prefixed("r", Names.entries(3, 3, 1, "")));
  }

  /** The nearest rotation's quaternion is the leading eigenvector of Davenport's matrix. */
  @Override
  public Placement place(double[] row) {
    if (!(determinant(requireModerate(row)) > 0)) {
      throw new GeometryException("Not a rotation: the matrix is a reflection or singular");
    }
    double[][] outer = outerProduct(row);
    int best = 0;
    for (int i = 1; i < 4; i++) {
      best = outer[i][i] > outer[best][best] ? i : best;
    }
    Placement quick = placed(Vectors.dots(outer, Vectors.normalized(outer[best])), row);
    return quick.move() <= NEARLY_EXACT ? quick : placed(Spectrum.of(outer).vectors()[0], row);
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    double w = point[0];
    double x = point[1];
    double y = point[2];
    double z = point[3];
    return new double[] {
      1 - 2 * (y * y + z * z),
      2 * (x * y - w * z),
      2 * (x * z + w * y),
      2 * (x * y + w * z),
      1 - 2 * (x * x + z * z),
      2 * (y * z - w * x),
      2 * (x * z - w * y),
      2 * (y * z + w * x),
      1 - 2 * (x * x + y * y)
    };
  }

  @Override
  public List<List<String>> spellings() {
    return Names.orNumbered(9, Names.matrixSpellings(3, true));
  }

  private Placement placed(double[] quaternion, double[] row) {
    double[] point = canonical(Vectors.normalized(quaternion));
    return new Placement(point, Vectors.distance(row(point, row), row));
  }

  /** For a rotation, this is 4 q q'. */
  private static double[][] outerProduct(double[] r) {
    return new double[][] {
      {1 + r[0] + r[4] + r[8], r[7] - r[5], r[2] - r[6], r[3] - r[1]},
      {r[7] - r[5], 1 + r[0] - r[4] - r[8], r[1] + r[3], r[2] + r[6]},
      {r[2] - r[6], r[1] + r[3], 1 - r[0] + r[4] - r[8], r[5] + r[7]},
      {r[3] - r[1], r[2] + r[6], r[5] + r[7], 1 - r[0] - r[4] + r[8]}
    };
  }

  private static double determinant(double[] r) {
    return r[0] * (r[4] * r[8] - r[5] * r[7])
        - r[1] * (r[3] * r[8] - r[5] * r[6])
        + r[2] * (r[3] * r[7] - r[4] * r[6]);
  }
}
