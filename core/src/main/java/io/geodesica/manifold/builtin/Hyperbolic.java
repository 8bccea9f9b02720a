package io.geodesica.manifold.builtin;

import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/**
 * The Poincare ball, with curvature -1. A point x is followed by its gap 1 - |x|^2, whose digits
 * would be lost near the edge. The basis lies along the ball's axes. Exp and Log are Moebius sums
 * (Ungar's gyrovectors).
 */
public final class Hyperbolic extends BuiltInManifold {
  /** Nearer to the edge, the columns of a point would round onto it. */
  private static final double LEAST_GAP = 4 * EPSILON;

  public Hyperbolic(int dimension) {
    super(dimension, Names.axes(dimension));
  }

  @Override
  public Placement place(double[] row) {
    double gap = 1;
    for (double entry : row) {
      gap = Math.fma(-entry, entry, gap);
    }
    if (!(gap >= LEAST_GAP / 4)) {
      throw new GeometryException("Not inside the unit ball");
    }
    return new Placement(new Ball(row, gap).point(), 0);
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    return Arrays.copyOf(point, dimension());
  }

  @Override
  public Frame at(double[] point) {
    return new Ball(Arrays.copyOf(point, dimension()), point[dimension()]);
  }

  @Override
  Curvatures curvatures() {
    return constantCurvature(-1);
  }

  @Override
  int pointLength() {
    return dimension() + 1;
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Ball(double[] place, double gap) implements Frame {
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
    public double[] vector(double[] row) {
      return Vectors.times(2 / gap, row);
    }

    @Override
    public double[] row(double[] vector) {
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
    public Transport transport(double[] velocity) {
      double length = norm(velocity);
      if (length == 0) {
        return new Transport(this, u -> u, u -> u);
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
      return new Transport(
          end,
          u -> reflected(reflected(u, first), second),
          u -> reflected(reflected(u, second), first));
    }

    @Override
    public Residual residual(double[] target, double[] w) {
      return RoundResidual.onHyperboloid(log(target), w);
    }

    private static double[] reflected(double[] u, double[] normal) {
      return Vectors.plus(u, -2 * dot(u, normal) / dot(normal, normal), normal);
    }
  }
}
