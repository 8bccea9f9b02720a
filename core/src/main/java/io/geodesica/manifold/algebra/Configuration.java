package io.geodesica.manifold.algebra;

import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/**
 * Vectors in space, as a point of a geometry that turns them at will. Geodesics keep the last two
 * figures as they are.
 *
 * @param entries the coordinates, vector after vector
 * @param size what the entries were divided by, so that a tangent can be written in the row's units
 * @param resolution the length below which the entries are rounding
 */
@SuppressWarnings("ArrayRecordComponent")
public record Configuration(double[] entries, double size, double resolution) {
  public static Configuration of(double[] point) {
    int length = point.length - 2;
    return new Configuration(Arrays.copyOf(point, length), point[length], point[length + 1]);
  }

  public static int pointLength(int entries) {
    return entries + 2;
  }

  public double[] point() {
    return Vectors.joined(entries, new double[] {size, resolution});
  }

  public Configuration with(double[] otherEntries) {
    return new Configuration(otherEntries, size, resolution);
  }
}
