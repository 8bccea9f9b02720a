package io.geodesica.statistics;

import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/**
 * The problem of one step of exact PGA: the unit vector, orthogonal to the earlier directions,
 * whose addition to them serves the criterion best.
 *
 * @param axes those of linearized PGA
 */
@SuppressWarnings("ArrayRecordComponent")
record NextDirection(Logs logs, Spectrum axes, double[][] earlier, Criterion criterion) {
  /** Near-equal eigenvalues would make the flat guess take huge steps. */
  private static final double LEAST_GAP = 0.05;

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
    return new NextDirection(logs.thinned(most), axes, earlier, criterion);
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
