package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Directions;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/**
 * How much a manifold curves within a box of coordinates, and what follows for its geodesics. The
 * conclusions are theorems, but the bounds that they start from are sampled.
 *
 * <p>With sectional curvature at most K, geodesics shorter than pi / sqrt K have no conjugate point
 * (Rauch), and no two with the same ends can be deformed into each other by paths as short
 * (Klingenberg). It remains to rule out a way round a handle, a hole or a period.
 */
final class Survey {
  private static final int SAMPLES = 128;
  private static final int MOST_TRIES = 8 * SAMPLES;

  /** With fewer on the manifold, the samples say too little. */
  private static final int LEAST_POINTS = 12;

  /** The share of each bound that is used, since samples fall short of a maximum. */
  private static final double MARGIN = 0.8;

  private final FormulaManifold manifold;

  /** The greatest sectional curvature. */
  private double curvature = Double.NEGATIVE_INFINITY;

  /** The greatest {@link Form#bend}. */
  private double bend;

  /** For each coordinate, the greatest {@link Frame#stretch}. */
  private final double[] stretches;

  private boolean convexDomain = true;
  private boolean conclusive;

  Survey(FormulaManifold manifold, double[] centre, double[] radii) {
    this.manifold = manifold;
    stretches = new double[centre.length];
    double[][] directions = Directions.spread(manifold.dimension(), SAMPLES);
    double[] last = centre;
    int points = 0;
    // A small domain in a large box takes many tries.
    for (int k = 0; k < SAMPLES || (points < SAMPLES / 2 && k < MOST_TRIES); k++) {
      double[] unit = Directions.inCube(centre.length, k + 1);
      double[] place = new double[centre.length];
      Arrays.setAll(place, i -> centre[i] + radii[i] * (2 * unit[i] - 1));
      if (k < SAMPLES && mayHideFeature(place, radii)) {
        return;
      }
      convexDomain &= manifold.domain.isConcave(last, place);
      last = place;
      double[] point = manifold.form.near(place, Vectors.norm(radii)).orElse(null);
      if (point != null && isWithin(point, centre, radii) && manifold.domain.contains(point)) {
        points += sample(point, directions[points % directions.length]) ? 1 : 0;
      }
    }
    conclusive = points >= LEAST_POINTS;
  }

  /**
   * Whether a geodesic in the box is the shortest between its ends.
   *
   * @param straight the change of the coordinates from one end to the other
   * @param width how far from the chord any path as short can stray in the surrounding space
   */
  boolean settles(double[] straight, double length, double width) {
    if (!conclusive || !(curvature * length * length < Math.pow(MARGIN * Math.PI, 2))) {
      return false;
    }
    if (manifold.form.isSubmanifold()) {
      // Within its radius of curvature a manifold is a single sheet.
      return bend * width < MARGIN;
    }
    for (int i = 0; i < straight.length; i++) {
      double period = manifold.domain.period(i);
      if (period > 0 && !(stretches[i] * length < MARGIN * (period - Math.abs(straight[i])))) {
        return false;
      }
    }
    // A geodesic that hardly turns goes round nothing, and by Cartan and Hadamard none does here.
    return bend * length < MARGIN * Math.PI || (convexDomain && curvature <= 1e-9 * bend * bend);
  }

  /** The shortest length over which the manifold changes much; 0 if that is not known. */
  double radius() {
    return conclusive ? 1 / Math.max(bend, Math.sqrt(Math.max(0, curvature))) : 0;
  }

  /** Whether a narrow feature can lie between this sample and its neighbours. */
  private boolean mayHideFeature(double[] place, double[] radii) {
    double share = Math.pow(SAMPLES, -1.0 / place.length);
    double[] low = Vectors.plus(place, -share, radii);
    return manifold.spray.features.roughness(low, Vectors.plus(place, share, radii)) > 1;
  }

  private boolean sample(double[] point, double[] direction) {
    Frame frame;
    try {
      frame = manifold.form.frame(point);
    } catch (GeometryException e) {
      convexDomain = false;
      return false;
    }
    double[] tangent = frame.tangent(direction);
    Spray.At at = manifold.spray.at(Spray.block(point, tangent));
    double[][] operator = new double[direction.length][];
    Arrays.setAll(operator, i -> frame.vector(at.jacobiOperator(frame.basis()[i])));
    if (!Arrays.stream(operator).allMatch(Vectors::isFinite)) {
      return false;
    }
    curvature = Math.max(curvature, Spectrum.of(operator).values()[0]);
    bend = Math.max(bend, manifold.form.bend(frame, tangent, at.acceleration()));
    for (double[] axis : frame.basis()) {
      double[] acceleration = manifold.spray.at(Spray.block(point, axis)).acceleration();
      bend = Math.max(bend, manifold.form.bend(frame, axis, acceleration));
    }
    Arrays.setAll(stretches, i -> Math.max(stretches[i], frame.stretch(i)));
    return true;
  }

  private static boolean isWithin(double[] point, double[] centre, double[] radii) {
    for (int i = 0; i < point.length; i++) {
      if (Math.abs(point[i] - centre[i]) > 1.1 * radii[i]) {
        return false;
      }
    }
    return true;
  }
}
