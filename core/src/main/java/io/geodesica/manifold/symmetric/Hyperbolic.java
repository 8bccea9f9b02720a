package io.geodesica.manifold.symmetric;

import static io.geodesica.manifold.algebra.Doubles.EPSILON;
import static io.geodesica.manifold.algebra.Doubles.tooFar;
import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Trigonometry;
import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/**
 * The Poincare ball, with curvature -1. A point x is followed by its gap 1 - |x|^2, whose digits
 * would be lost near the edge. The basis lies along the ball's axes. Exp and Log are Moebius sums
 * (Ungar's gyrovectors).
 */
public final class Hyperbolic extends SymmetricSpace {
  /** Nearer to the edge, the columns of a point would round onto it. */
  private static final double LEAST_GAP = 4 * EPSILON;

  public Hyperbolic(int dimension) {
    super(dimension);
  }

  /** The point with these coordinates. */
  public static double[] point(double[] coordinates) {
    double gap = 1;
    for (double entry : coordinates) {
      gap = Math.fma(-entry, entry, gap);
    }
    if (!(gap >= LEAST_GAP / 4)) {
      throw new GeometryException("Not inside the unit ball");
    }
    return new Ball(coordinates, gap).point();
  }

  @Override
  public TangentSpace at(double[] point) {
    return new Ball(Arrays.copyOf(point, dimension()), point[dimension()]);
  }

  @Override
  Curvatures curvatures() {
    return constantCurvature(-1);
  }

  @Override
  public int pointLength() {
    return dimension() + 1;
  }

  @Override
  public int tangentLength() {
    return dimension();
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Ball(double[] place, double gap) implements SymmetricTangentSpace {
    @Override
    public double[] point() {
      double[] point = Arrays.copyOf(place, place.length + 1);
      point[place.length] = gap;
      return point;
    }

    @Override
    public double resolution() {
      return 2 * EPSILON * norm(place) / gap + Double.MIN_NORMAL;
    }

    @Override
    public double[] vector(double[] tangent) {
      return Vectors.times(2 / gap, tangent);
    }

    @Override
    public double[] tangent(double[] vector) {
      return Vectors.times(gap / 2, vector);
    }

    @Override
    public Log log(double[] target, Hint hint, Effort effort) {
      double[] chord = new double[place.length];
      Arrays.setAll(chord, i -> target[i] - place[i]);
      double square = dot(chord, chord);
      if (square == 0) {
        return new Log(chord, 0, Hint.NONE);
      }
      double distance = 2 * Trigonometry.asinh(Math.sqrt(square / (gap * target[place.length])));
      double[] heading = Vectors.plus(chord, -square / gap, place);
      return new Log(Vectors.times(distance / norm(heading), heading), 0, Hint.NONE);
    }

    @Override
    public JacobiOperator jacobiOperator(double[] v) {
      return JacobiOperator.ofConstantCurvature(-1, v);
    }

    /** The Moebius sum is two inversions, so that its differential is two reflections. */
    @Override
    public ParallelTransport transport(double[] velocity) {
      double length = norm(velocity);
      if (length == 0) {
        return new ParallelTransport(this, u -> u, u -> u);
      }
      double cosh = Trigonometry.cosOfRoot(-length * length / 4);
      double step = Math.tanh(length / 2);
      double[] first = Vectors.times(1 / length, velocity);
      double[] second = Vectors.plus(first, step, place);
      double shrink = gap / dot(second, second);
      Ball end = new Ball(Vectors.plus(place, shrink * step, second), shrink / (cosh * cosh));
      if (!(end.gap >= LEAST_GAP)) {
        throw tooFar();
      }
      return new ParallelTransport(
          end,
          u -> reflected(reflected(u, first), second),
          u -> reflected(reflected(u, second), first));
    }

    @Override
    public Subspace subspace(double[][] directions) {
      return Residual.subspace(directions, this::residual);
    }

    private Residual residual(double[] target, double[] w) {
      return RoundResidual.onHyperboloid(log(target), w);
    }

    private static double[] reflected(double[] u, double[] normal) {
      return Vectors.plus(u, -2 * dot(u, normal) / dot(normal, normal), normal);
    }
  }
}
