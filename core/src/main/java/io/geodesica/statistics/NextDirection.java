package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;

/**
 * The problem of one step of exact PGA: the unit vector, orthogonal to the earlier directions,
 * whose addition to them serves the criterion best.
 *
 * @param axes the leading ones of linearized PGA, on all rows
 * @param isThinned whether the Logs are only a few that stand for all
 */
@SuppressWarnings("ArrayRecordComponent")
record NextDirection(
    Logs logs, Spectrum axes, double[][] earlier, Criterion criterion, boolean isThinned) {
  /** Near-equal eigenvalues would make the flat guess take huge steps. */
  private static final double LEAST_GAP = 0.05;

  private static final int CROWD = 10_000;

  NextDirection(Logs logs, Spectrum axes, double[][] earlier, Criterion criterion) {
    this(logs, axes, earlier, criterion, false);
  }

  /**
   * Whether projections may jump, on so few and cheap rows that each jump matters and a search can
   * afford to feel for it. The variance has its spikes instead, whose places are known.
   */
  boolean isRugged() {
    return criterion == Criterion.RESIDUAL
        && logs.reachesRightAngle()
        && !isThinned
        && logs.sample().manifold().symmetricCurvatures().isPresent()
        && logs.sample().affordablePasses() >= DirectionMultistart.AMPLE_PASSES;
  }

  /**
   * Whether two directions are one optimum. Few, cheap rows can afford to tell narrow dips apart.
   */
  boolean isSame(double[] one, double[] other) {
    boolean few =
        !isThinned && logs.sample().affordablePasses() >= 4 * DirectionMultistart.AMPLE_PASSES;
    return Vectors.angleBetweenLines(one, other) < (few ? 0.004 : 0.03);
  }

  /**
   * Whether the loss is nearly smooth: projections do not jump, or are too many for one to tell.
   */
  boolean isSmooth() {
    return !logs.sample().wavy() && (!logs.reachesRightAngle() || logs.sample().size() >= CROWD);
  }

  /**
   * A projector for a search. Newton's last step gives the residual to third order, so smooth
   * projections can end on a longer one.
   */
  Projector projector(double[] direction, Effort effort, double lastStep, Work work) {
    return new Projector(
        logs,
        with(direction),
        effort,
        isSmooth() && criterion == Criterion.RESIDUAL ? lastStep : 0,
        work);
  }

  /** The dimension of the sphere of directions to choose from. */
  int freedom() {
    return logs.mean().length - earlier.length - 1;
  }

  /** The earlier directions and this one. */
  double[][] with(double[] direction) {
    double[][] directions = Arrays.copyOf(earlier, earlier.length + 1);
    directions[earlier.length] = direction;
    return directions;
  }

  /** The next step's problem, once this one has its answer. */
  NextDirection after(double[] direction) {
    return new NextDirection(logs, axes, with(direction), criterion);
  }

  /** The same problem on a few rows that stand for all. */
  NextDirection thinned(int most) {
    return logs.sample().size() <= most
        ? this
        : new NextDirection(logs.thinned(most), axes, earlier, criterion, true);
  }

  /** The eigenvalue that this component has in linearized PGA. */
  double eigenvalue() {
    return axes.values()[earlier.length];
  }

  /** The variance of all rows' linearized scores along a direction. */
  double flatVariance(double[] direction) {
    double[] shares = Vectors.dots(axes.vectors(), direction);
    double variance = 0;
    for (int i = 0; i < shares.length; i++) {
      variance += axes.values()[i] * shares[i] * shares[i];
    }
    return variance;
  }

  /**
   * The covariance of these rows less that of all, within the span of the axes, times a direction
   * v. Adding its product with v to a loss leaves the few rows to estimate only what curvature adds
   * to flat space's loss, which takes away most of the sampling error.
   */
  double[] samplingError(double[] direction) {
    if (!isThinned) {
      return new double[direction.length];
    }
    double[] shares = Vectors.dots(axes.vectors(), direction);
    double[] scores = Vectors.dots(logs.vectors(), Vectors.combine(axes.vectors(), shares));
    Arrays.setAll(scores, row -> logs.sample().weights()[row] * scores[row]);
    double[] excess = Vectors.dots(axes.vectors(), Vectors.combine(logs.vectors(), scores));
    Arrays.setAll(excess, i -> excess[i] - axes.values()[i] * shares[i]);
    return Vectors.combine(axes.vectors(), excess);
  }

  /** The loss, just well enough to compare starts. */
  double roughLoss(double[] direction, Work work) {
    Sample sample = logs.sample();
    Projector projector =
        projector(direction, Effort.ROUGH, Math.cbrt(Effort.ROUGH.accuracy()), work);
    double[] loss =
        work.nextPass()
            .sum(
                sample.size(),
                1,
                (sum, row) -> {
                  Projector.Projection projection =
                      projector.project(
                          sample.points()[row], logs.vectors()[row], logs.hints()[row]);
                  sum[0] += sample.weights()[row] * criterion.loss(projection);
                });
    return loss[0] + Vectors.dot(direction, samplingError(direction));
  }

  /** Divides by flat space's Hessian, which is twice the gap between eigenvalues on each axis. */
  double[] precondition(double[] vector) {
    double own = eigenvalue();
    double[] result = Vectors.times(1 / (2 * own), vector);
    for (int i = earlier.length; i < axes.size(); i++) {
      double gap = Math.max(own - axes.values()[i], LEAST_GAP * own);
      double[] axis = axes.vectors()[i];
      Vectors.addTo(result, (1 / gap - 1 / own) / 2 * Vectors.dot(axis, vector), axis);
    }
    return result;
  }
}
