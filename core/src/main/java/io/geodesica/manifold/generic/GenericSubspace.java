package io.geodesica.manifold.generic;

import static io.geodesica.numerics.Vectors.dot;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Squared distances to a geodesic subspace of any space that has Jacobi fields. The gradient of
 * {@code d(x, Exp w)^2} is {@code -2 dExp' Log x} (Sommer, Lauze and Nielsen, equation 13), and the
 * Hessian is its central difference.
 *
 * @param radius a length over which the metric changes markedly
 */
@SuppressWarnings("ArrayRecordComponent")
public record GenericSubspace(TangentSpace base, double[][] directions, double radius)
    implements Subspace {
  /** In radii. Near the cube root of the gradient's error, it leaves the Hessian nine digits. */
  private static final double STEP = 2e-5;

  @Override
  public SquaredDistance squaredDistance(
      double[] target, double[] scores, Hint hint, Effort effort) {
    return new Expansion(target, Vectors.combine(directions, scores), hint, effort);
  }

  private final class Expansion implements SquaredDistance {
    private final double[] target;
    private final double[] velocity;
    private final Effort effort;
    private final Log log;
    private final double[] gradient;
    private double @Nullable [][] hessianColumns;

    Expansion(double[] target, double[] velocity, Hint hint, Effort effort) {
      this.target = target;
      this.velocity = velocity;
      this.effort = effort;
      Geodesic geodesic = base.geodesic(velocity);
      log = geodesic.end().log(target, hint, effort);
      gradient = Vectors.times(-2, geodesic.pullBack(log.vector()).rate());
    }

    @Override
    public double value() {
      return dot(log.vector(), log.vector());
    }

    @Override
    public double[] slopes() {
      return Vectors.dots(directions, gradient);
    }

    @Override
    public double[][] curvatures() {
      return Matrices.symmetricPart(Matrices.timesTransposed(hessianColumns(), directions));
    }

    @Override
    public double[] gradient() {
      return gradient;
    }

    @Override
    public double[] hessianTimes(double[] weights) {
      return Vectors.combine(hessianColumns(), weights);
    }

    @Override
    public Hint hint() {
      return log.hint();
    }

    private double[][] hessianColumns() {
      if (hessianColumns == null) {
        double step = STEP * radius;
        hessianColumns =
            Arrays.stream(directions)
                .map(u -> Vectors.minus(gradientAt(step, u), gradientAt(-step, u)))
                .map(difference -> Vectors.times(0.5 / step, difference))
                .toArray(double[][]::new);
      }
      return hessianColumns;
    }

    private double[] gradientAt(double step, double[] direction) {
      return new Expansion(target, Vectors.plus(velocity, step, direction), hint(), effort)
          .gradient;
    }
  }
}
