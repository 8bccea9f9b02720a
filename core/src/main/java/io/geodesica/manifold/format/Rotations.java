package io.geodesica.manifold.format;

import io.geodesica.manifold.columns.Names;
import io.geodesica.numerics.Vectors;
import java.util.List;

/**
 * A format of the rotations of space. A point is a unit quaternion w, x, y, z. A tangent's row is a
 * rotation vector v in the body's axes: Exp at R gives R exp(v).
 */
abstract class Rotations extends BuiltInFormat {
  /** What people call three figures of a rotation, one for each axis. */
  static final List<List<String>> ABOUT_AXES =
      Names.spellings(
          "rx ry rz",
          "rotx roty rotz",
          "xrot yrot zrot",
          "rotationx rotationy rotationz",
          "xrotation yrotation zrotation",
          "anglex angley anglez",
          "eulerx eulery eulerz",
          "rotvecx rotvecy rotvecz",
          "x y z");

  /** Names that only Euler angles have. */
  static final List<List<String>> EULER_NAMES =
      Names.spellings("yaw pitch roll", "heading pitch roll", "phi1 phi phi2");

  Rotations(List<String> coordinates) {
    super(coordinates);
  }

  @Override
  public final List<String> vectorCoordinates(List<String> pointCoordinates) {
    return List.of("about x", "about y", "about z");
  }

  @Override
  public final double[] tangent(double[] point, double[] row) {
    return Vectors.times(0.5, Vectors.combine(bodyAxes(point), row));
  }

  @Override
  public final double[] tangentRow(double[] point, double[] tangent) {
    return Vectors.times(2, Vectors.dots(bodyAxes(point), tangent));
  }

  /** Of q and -q, the one whose first entry other than 0 is positive. */
  static double[] canonical(double[] q) {
    int first = 0;
    while (q[first] == 0) {
      first++;
    }
    return q[first] > 0 ? q : Vectors.minus(new double[4], q);
  }

  /** The products q i, q j and q k. */
  private static double[][] bodyAxes(double[] q) {
    return new double[][] {
      {-q[1], q[0], q[3], -q[2]}, {-q[2], -q[3], q[0], q[1]}, {-q[3], q[2], -q[1], q[0]}
    };
  }
}
