package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.numerics.Iterate;
import io.geodesica.numerics.Minimizer;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.StoppingRule;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A candidate for the mean, with the mean squared distance, or for the median, with the plain.
 *
 * <p>Its first step is the mean of the Logs, or for the median Weiszfeld's: their mean with the
 * weights {@code 1 / d(p, x)}.
 */
final class CentreIterate implements Iterate<CentreIterate> {
  private static final int MOST_EVALUATIONS = 300;
  private static final int SCALE_ROWS = 255;

  /** A row so many scales away has a distance whose rounding could hide a step. */
  private static final double FAR = 1e3;

  /** Beside a row Weiszfeld's steps vanish, which must not pass for convergence. */
  private static final double MOST_STIFFNESS = 1e3;

  private static final double MOST_BEND = 0.25;

  final Logs logs;
  final double objective;

  /** A typical distance: the root mean square for the mean, and the median for the median. */
  final double scale;

  private final boolean median;
  private final Effort effort;
  private final Work work;
  private final double[] gradient;

  /** A guess at the objective's second derivative, or Weiszfeld's bound on it. */
  private final double stiffness;

  /** The objective less a constant, which for the median keeps outliers from taking its digits. */
  private double value;

  CentreIterate(Logs logs, boolean median, Effort effort, Work work) {
    this.logs = logs;
    this.median = median;
    this.effort = effort;
    this.work = work;
    if (!median) {
      objective = logs.variance();
      value = objective;
      scale = logs.spread();
      gradient = Vectors.times(-2, logs.mean());
      stiffness = 2 * (1 - bend(logs));
      return;
    }
    int[] rows = logs.sample().representatives(SCALE_ROWS);
    double[] typical =
        Arrays.stream(rows)
            .mapToDouble(logs::distance)
            .filter(d -> d > logs.floor())
            .sorted()
            .toArray();
    scale = typical.length == 0 ? 0 : typical[(typical.length - 1) / 2];
    double[] pull = new double[logs.mean().length];
    double near = error(Effort.FINE);
    double distances = 0;
    double inverseDistances = Double.MIN_NORMAL;
    double weightHere = 0;
    for (int row = 0; row < logs.sample().size(); row++) {
      double weight = logs.sample().weights()[row];
      double distance = logs.distance(row);
      distances += weight * distance;
      if (distance > near) {
        Vectors.addTo(pull, weight / distance, logs.vectors()[row]);
        inverseDistances += weight / distance;
      } else {
        weightHere += weight;
      }
    }
    objective = distances;
    // Rows at this very point hold it against a pull of up to their weight.
    gradient = Vectors.minus(Vectors.capped(pull, weightHere), pull);
    stiffness = Math.min(inverseDistances, MOST_STIFFNESS / scale);
  }

  /**
   * What curvature takes off the Hessian of {@code d^2 / 2}, which is {@code u - R(u, v)v / 3} near
   * a row, on average over all directions of u and v. That holds only while it is small.
   */
  private static double bend(Logs logs) {
    Manifold manifold = logs.sample().manifold();
    double scalar = manifold.symmetricCurvatures().map(Curvatures::scalar).orElse(0.0);
    double bend = scalar * logs.variance() / (3 * Math.pow(manifold.dimension(), 2));
    return Math.abs(bend) < MOST_BEND && !logs.reachesRightAngle() ? bend : 0;
  }

  /** Descends until a step is this share of the scale, or as short as the effort allows. */
  Result<CentreIterate> descend(double enough) {
    return Minimizer.minimize(this, rule(enough));
  }

  /** Descends to a mean, but for the last step if that promises to end there. */
  Result<CentreIterate> approach(List<double[]> secants) {
    return Minimizer.minimize(this, rule(0).leavingLastStep(true), secants);
  }

  /** Whether a descent would end here at once. */
  boolean isStationary() {
    return Vectors.norm(precondition(gradient)) <= error(effort);
  }

  private StoppingRule rule(double enough) {
    double error = error(effort);
    return new StoppingRule(
        Math.max(error, enough * scale),
        logs.spread(),
        median ? error : error * scale,
        MOST_EVALUATIONS);
  }

  double[] point() {
    return logs.base().point();
  }

  /** Whether another lies further away than this share of the scale. */
  boolean differsFrom(CentreIterate other, double share) {
    try {
      double[] way = logs.base().log(other.point(), Hint.NONE, Effort.ROUGH).vector();
      return Vectors.norm(way) > share * scale + logs.floor();
    } catch (GeometryException e) {
      return true;
    }
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double[] gradient() {
    return gradient;
  }

  @Override
  public double[] precondition(double[] vector) {
    return Vectors.times(1 / stiffness, vector);
  }

  @Override
  public Optional<Move<CentreIterate>> move(double[] step) {
    try {
      Geodesic way = logs.base().geodesic(step);
      Logs moved = logs.from(way.end(), effort, scale, work.nextPass());
      CentreIterate there = new CentreIterate(moved, median, effort, work);
      if (median) {
        there.value = value + rise(step, way.endVelocity(), moved);
      }
      return Optional.of(new Along(way, there));
    } catch (GeometryException | RowFailures e) {
      return Optional.empty();
    }
  }

  /** The change of the mean distance. That of a far row comes from its slopes at both ends. */
  private double rise(double[] step, double[] endVelocity, Logs moved) {
    double far = FAR * Math.max(scale, Vectors.norm(step));
    double rise = 0;
    for (int row = 0; row < logs.sample().size(); row++) {
      double before = logs.distance(row);
      double after = moved.distance(row);
      double change =
          before <= far
              ? after - before
              : -(Vectors.dot(logs.vectors()[row], step) / before
                      + Vectors.dot(moved.vectors()[row], endVelocity) / after)
                  / 2;
      rise += logs.sample().weights()[row] * change;
    }
    return rise;
  }

  private double error(Effort spent) {
    return 10 * spent.accuracy() * scale + logs.floor();
  }

  private record Along(Geodesic way, CentreIterate destination) implements Move<CentreIterate> {
    @Override
    public List<double[]> carry(List<double[]> vectors) {
      // In closed form, parallel transport costs a fraction of dExp.
      return destination.logs.sample().manifold().symmetricCurvatures().isPresent()
          ? way.transport(vectors)
          : VectorTransport.along(way, vectors);
    }
  }
}
