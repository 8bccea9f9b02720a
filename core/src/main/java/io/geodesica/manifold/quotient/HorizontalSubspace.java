package io.geodesica.manifold.quotient;

import io.geodesica.manifold.algebra.Configuration;
import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Procrustes;
import io.geodesica.manifold.algebra.Trigonometry;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * Squared distances to a geodesic subspace of the quotient. Let Z = Exp w above, and let Y be the
 * target fitted to Z. The value and the gradient are those above. As Z moves by dZ the fit turns Y
 * by B Y, with B from {@link Lyapunov} for S = Z Y', and that lowers the Hessian:
 *
 * <pre>
 * H(a, b) = H_above(a, b) - (2 d / sin d) (dZ a) . (B(dZ b) Y)
 * </pre>
 *
 * In flat space the factor is 2.
 */
final class HorizontalSubspace implements Subspace {
  private final HorizontalSpace base;
  private final double[][] directions;
  private final double[][] lifts;
  private final Subspace above;

  HorizontalSubspace(HorizontalSpace base, double[][] directions) {
    this.base = base;
    this.directions = directions;
    lifts =
        Arrays.stream(directions).map(u -> base.up(base.basis.lift(u))).toArray(double[][]::new);
    above = base.above.subspace(lifts);
  }

  @Override
  public SquaredDistance squaredDistance(
      double[] target, double[] scores, Hint hint, Effort effort) {
    base.singularities.requireClear(Vectors.combine(directions, scores));
    return new Expansion(base.space.matrix(Configuration.of(target).entries()), scores);
  }

  private final class Expansion implements SquaredDistance {
    private final Geodesic geodesic;
    private final double[][] fitted;
    private final Lyapunov lyapunov;
    private final SquaredDistance distance;
    private final double factor;

    Expansion(double[][] target, double[] scores) {
      geodesic = base.above.geodesic(Vectors.combine(lifts, scores));
      Procrustes fit = base.space.fit(target, base.space.matrix(geodesic.end().point()));
      fitted = fit.turned(target);
      lyapunov = new Lyapunov(fit.spectrum());
      distance = above.squaredDistance(Matrices.entries(fitted), scores, Hint.NONE, Effort.FULL);
      factor = 2 / Trigonometry.sincOfRoot(base.space.curvature * distance.value());
    }

    @Override
    public double value() {
      return distance.value();
    }

    @Override
    public double[] slopes() {
      return distance.slopes();
    }

    @Override
    public double[][] curvatures() {
      double[][] moves = geodesic.dExp(List.of(lifts)).toArray(double[][]::new);
      double[][] turns = Arrays.stream(moves).map(this::turn).toArray(double[][]::new);
      double[][] gains = Matrices.symmetricPart(Matrices.timesTransposed(moves, turns));
      return Matrices.plus(distance.curvatures(), -factor, gains);
    }

    @Override
    public double[] gradient() {
      return below(distance.gradient());
    }

    @Override
    public double[] hessianTimes(double[] weights) {
      double[] turn = turn(geodesic.dExp(Vectors.combine(lifts, weights)));
      return below(
          Vectors.plus(distance.hessianTimes(weights), -factor, geodesic.pullBack(turn).rate()));
    }

    /** B Y for a move of Z, both as vectors at Z. */
    private double[] turn(double[] move) {
      TangentSpace end = geodesic.end();
      double[][] rate = lyapunov.solve(base.space.matrix(end.tangent(move)), fitted);
      return end.vector(Matrices.entries(Matrices.times(rate, fitted)));
    }

    private double[] below(double[] vectorAbove) {
      return base.basis.vector(base.change(vectorAbove));
    }
  }
}
