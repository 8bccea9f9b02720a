package io.geodesica.statistics;

import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.numerics.Cholesky;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.statistics.Projector.Projection;
import java.util.List;

/**
 * What exact PGA minimises, as one row's share. The gradients are by the last direction of the
 * subspace: Proposition 1 and equation 16 of Sommer, Lauze and Nielsen, in adjoint form. At an
 * edge, R is the Lagrangian.
 */
public enum Criterion {
  /** The squared distance to the projection, with gradient {@code s_k grad R}. */
  RESIDUAL {
    @Override
    double loss(Projection projection) {
      return projection.squaredDistance();
    }

    @Override
    double[] gradient(Descent descent) {
      double[] scores = descent.projection().scores();
      return Vectors.times(scores[scores.length - 1], descent.gradient());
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
    double[] gradient(Descent descent) {
      double[] scores = descent.projection().scores();
      SquaredDistance local = descent.local();
      int last = scores.length - 1;
      double[] a = solve(local.curvatures(), scores);
      double[] held = new double[0];
      if (!descent.walls().isEmpty()) {
        // The scores move only along the walls, and with them.
        Cholesky hessian = EdgeDescent.convex(local.curvatures());
        double[] free = hessian.solve(scores);
        List<Wall> walls =
            Wall.balanced(
                descent.walls().stream().map(Wall::throughOrigin).toList(), hessian, free);
        a = Wall.pushed(walls, hessian, free);
        held =
            Vectors.combine(
                walls.stream().map(Wall::normal).toArray(double[][]::new),
                walls.stream().mapToDouble(Wall::force).toArray());
      }
      double[] gradient = Vectors.times(2 * a[last], descent.gradient());
      Vectors.addTo(gradient, 2 * scores[last], local.hessianTimes(a));
      Vectors.addTo(gradient, 2 * scores[last], held);
      return gradient;
    }
  };

  abstract double loss(Projection projection);

  abstract double[] gradient(Descent descent);

  double loss(Projections projections) {
    return this == RESIDUAL ? projections.residual() : -projections.variance();
  }

  /** Where the projection is about to jump its derivative is unbounded; this keeps it finite. */
  private static double[] solve(double[][] curvatures, double[] scores) {
    if (scores.length == 1) {
      return new double[] {scores[0] / Math.max(curvatures[0][0], NewtonStep.FLAT)};
    }
    Spectrum axes = Spectrum.of(curvatures);
    double[] shares = Vectors.dots(axes.vectors(), scores);
    for (int i = 0; i < shares.length; i++) {
      shares[i] /= Math.max(axes.values()[i], NewtonStep.FLAT);
    }
    return Vectors.combine(axes.vectors(), shares);
  }
}
