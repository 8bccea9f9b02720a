package io.geodesica.manifold.symmetric;

import io.geodesica.manifold.algebra.Doubles;
import io.geodesica.manifold.geometry.Angles;
import io.geodesica.manifold.geometry.Geometry;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;

/** The flat torus. A point holds its angles in radians. */
public final class Torus extends Flat {
  private static final double TURN = 2 * Math.PI;

  public Torus(int angles) {
    super(angles, Doubles::requireModerate);
  }

  @Override
  public List<Geometry> factors() {
    return dimension() == 1 ? List.of() : Collections.nCopies(dimension(), new Torus(1));
  }

  @Override
  public OptionalDouble circumference() {
    return dimension() == 1 ? OptionalDouble.of(TURN) : OptionalDouble.empty();
  }

  @Override
  Log log(double[] from, double[] to) {
    double[] way = new double[from.length];
    double cutAngle = 0;
    for (int i = 0; i < way.length; i++) {
      way[i] = Angles.near(to[i] - from[i], 0, TURN);
      cutAngle = Math.max(cutAngle, Math.abs(way[i]));
    }
    return new Log(way, cutAngle, Hint.NONE);
  }
}
