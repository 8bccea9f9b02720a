package io.geodesica.manifold.builtin;

import io.geodesica.numerics.Vectors;
import java.util.List;

/**
 * The rotations of space, with the angle of the rotation between two as their distance. A point is
 * a unit quaternion w, x, y, z. A vector is a rotation vector v in the body's axes: Exp at R gives
 * R exp(v).
 */
abstract class Rotations extends Spherical {
  Rotations(List<String> coordinates) {
    super(3, coordinates, 2, true);
  }

  @Override
  public final List<String> vectorCoordinates(List<String> pointCoordinates) {
    return List.of("about x", "about y", "about z");
  }

  @Override
  final double[] change(double[] point, double[] row) {
    return Vectors.times(0.5, Vectors.combine(bodyAxes(point), row));
  }

  @Override
  final double[] vectorRow(double[] point, double[] change) {
    return Vectors.times(2, Vectors.dots(bodyAxes(point), change));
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
