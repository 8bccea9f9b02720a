package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.numerics.Cholesky;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A geodesic aimed from an origin at a goal, with a Jacobi field for each change of the aim. Once
 * it has nearly hit, its Newton step corrects all results to first order, which saves a last shot.
 */
final class Shot implements Way {
  /** Keeps the normal equations solvable at a conjugate point. */
  private static final double RIDGE = 1e-15;

  /** Below this angle, the cut angle is not worth an eigenvalue problem. */
  private static final double SMALL_ANGLE = 1;

  private static final double SHORT_OF_CUT_LOCUS = 3.1;

  private final FormulaManifold manifold;
  private final Frame origin;
  private final Frame goal;
  private final double[] aim;
  private final Flow.End end;
  private final double[] miss;

  /** The Jacobi fields at the end, measured at the goal. */
  private final double[][] fields;

  private final double[][] gram;
  private final double ridge;
  private final Cholesky factor;
  private final double[] newtonStep;
  private double @Nullable [] arrival;

  Shot(FormulaManifold manifold, Frame origin, Frame goal, double[] aim, Flow.End end) {
    this.manifold = manifold;
    this.origin = origin;
    this.goal = goal;
    this.aim = aim;
    this.end = end;
    miss = goal.measure(manifold.domain.change(end.point(), goal.point()));
    fields = new double[aim.length][];
    gram = new double[aim.length][];
    double trace = 0;
    for (int i = 0; i < aim.length; i++) {
      fields[i] = goal.measure(end.field(i));
    }
    for (int i = 0; i < aim.length; i++) {
      gram[i] = Vectors.dots(fields, fields[i]);
      trace += gram[i][i];
    }
    ridge = RIDGE * trace;
    factor = factored(ridge);
    newtonStep = factor.solve(Vectors.dots(fields, miss));
  }

  /** The starting velocity, as a vector at the origin. */
  double[] aim() {
    return aim;
  }

  double miss() {
    return Vectors.norm(miss);
  }

  /** About how much further than the aim the end moves, when the aim changes. */
  double magnification() {
    return Math.sqrt(ridge / RIDGE);
  }

  double[] newtonStep() {
    return newtonStep;
  }

  /** The change of the aim that best cancels the miss within about this radius, after More. */
  double[] step(double radius) {
    double[] step = newtonStep;
    Cholesky damped = factor;
    double damping = ridge;
    for (int i = 0; i < 10 && Vectors.norm(step) > 1.1 * radius; i++) {
      double length = Vectors.norm(step);
      double ratio = length / Vectors.norm(damped.solveLower(step));
      damping += ratio * ratio * (length - radius) / radius;
      damped = factored(damping);
      step = damped.solve(Vectors.dots(fields, miss));
    }
    return Vectors.capped(step, radius);
  }

  @Override
  public double[] departure() {
    return Vectors.plus(aim, 1, newtonStep);
  }

  @Override
  public double[] arrival() {
    if (arrival == null) {
      double[] velocity = end.velocity();
      for (int i = 0; i < aim.length; i++) {
        Vectors.addTo(velocity, newtonStep[i], end.fieldRate(i));
      }
      arrival = goal.vector(velocity);
    }
    return arrival;
  }

  @Override
  public double[] hessianTimes(double[] tangent) {
    double[] change = changeOfAim(tangent);
    double[] rate = manifold.spray.at(end.state()).christoffel(tangent);
    for (int i = 0; i < aim.length; i++) {
      Vectors.addTo(rate, change[i], end.fieldRate(i));
    }
    return goal.vector(rate);
  }

  @Override
  public Hint hint() {
    double[][] pulls = new double[aim.length][];
    Arrays.setAll(pulls, i -> Vectors.combine(goal.covectors(), fields[i]));
    double[] response = new double[goal.point().length * aim.length];
    double[] column = new double[aim.length];
    for (int i = 0; i < goal.point().length; i++) {
      for (int j = 0; j < column.length; j++) {
        column[j] = pulls[j][i];
      }
      System.arraycopy(factor.solve(column), 0, response, i * aim.length, aim.length);
    }
    return new Aim(departure(), goal.point(), response);
  }

  @Override
  public double cutAngle() {
    double length = Vectors.norm(aim);
    // A chord of rounding errors says nothing about bending.
    boolean bends = manifold.form.isSubmanifold() && length > 1e6 * goal.resolution();
    double bend =
        bends ? 2 * inverseSinc(manifold.form.chord(origin.point(), end.point()) / length) : 0;
    // Bending and wrapping only suggest a second geodesic, whereas a focus shows the cut locus.
    double suggested = Math.max(bend, manifold.domain.turn(origin.point(), end.point()));
    return Math.max(focus(), Math.min(suggested, SHORT_OF_CUT_LOCUS));
  }

  /** The shot as a leg. It needs the fields that {@link Shooting#forLegs} adds. */
  Leg leg() {
    double[][] atStart = new double[aim.length][];
    double[][] atEnd = new double[aim.length][];
    double[][] across = new double[aim.length][];
    for (int i = 0; i < aim.length; i++) {
      atStart[i] = changeOfAim(end.field(aim.length + i));
      atEnd[i] = hessianTimes(goal.basis()[i]);
      across[i] = changeOfAim(goal.basis()[i]);
    }
    return new Leg(origin, goal, departure(), arrival(), atStart, atEnd, across, focus(), false);
  }

  /** The arc of a unit sphere along which neighbours converge as much: pi at a conjugate point. */
  private double focus() {
    double[][] tangents = new double[aim.length][];
    Arrays.setAll(tangents, end::field);
    if (goal.orientation(tangents) != origin.orientation(origin.basis())) {
      return Math.PI;
    }
    double small = Math.sin(SMALL_ANGLE) / SMALL_ANGLE;
    return Cholesky.of(gram, -small * small).isPresent()
        ? 0
        : inverseSinc(Math.sqrt(Math.max(0, Spectrum.of(gram).least())));
  }

  private double[] changeOfAim(double[] tangent) {
    return factor.solve(Vectors.dots(fields, goal.measure(tangent)));
  }

  private Cholesky factored(double damping) {
    return Cholesky.of(gram, damping)
        .orElseThrow(() -> new GeometryException("The geodesic's Jacobi fields overflow"));
  }

  /** The angle in [0, pi] at which sin(x)/x has this value, or 0 if that angle is small. */
  private static double inverseSinc(double value) {
    if (value > 0.97) {
      return 0;
    }
    double angle = Math.sqrt(6 * (1 - value));
    for (int i = 0; i < 6; i++) {
      double sinc = Math.sin(angle) / angle;
      angle -= (sinc - value) * angle / (Math.cos(angle) - sinc);
    }
    return angle;
  }
}
