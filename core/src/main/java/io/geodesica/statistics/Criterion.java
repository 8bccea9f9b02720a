package io.geodesica.statistics;

import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.statistics.Projector.Projection;

/**
 * What exact PGA minimises, as one row's share. The gradients are by the last direction of the
 * subspace: Proposition 1 of Sommer, Lauze and Nielsen, in adjoint form.
 */
public enum Criterion {
  /** The squared distance to the projection, with gradient {@code s_k grad R}. */
  RESIDUAL {
    @Override
    double loss(Projection projection) {
      return projection.squaredDistance();
    }

    @Override
    double[] gradient(double[] scores, SquaredDistance local) {
      return Vectors.times(scores[scores.length - 1], local.gradient());
    }
  },

  /**
   * Minus the squared norm of the scores, with gradient {@code 2 (a_k grad R + s_k H U a)} for
   * {@code a = (U'HU)^-1 s}.
   */
  VARIANCE {
    @Override
    double loss(Projection projection) {
      return -Vectors.dot(projection.scores(), projection.scores());
    }

    @Override
    double[] gradient(double[] scores, SquaredDistance local) {
      int last = scores.length - 1;
      double[] a = solve(local.curvatures(), scores);
      return Vectors.plus(
          Vectors.times(2 * a[last], local.gradient()), 2 * scores[last], local.hessianTimes(a));
    }
  };

  abstract double loss(Projection projection);

  abstract double[] gradient(double[] scores, SquaredDistance local);

  double loss(Projections projections) {
    return this == RESIDUAL ? projections.residual() : -projections.variance();
  }

  /** Where the projection is about to jump its derivative is unbounded; this keeps it finite. */
  private static double[] solve(double[][] curvatures, double[] scores) {
    if (scores.length == 1) {
      return new double[] {scores[0] / Math.max(curvatures[0][0], Projector.FLAT)};
    }
    Spectrum axes = Spectrum.of(curvatures);
    double[] shares = Vectors.dots(axes.vectors(), scores);
    for (int i = 0; i < shares.length; i++) {
      shares[i] /= Math.max(axes.values()[i], Projector.FLAT);
    }
    return Vectors.combine(axes.vectors(), shares);
  }
}
