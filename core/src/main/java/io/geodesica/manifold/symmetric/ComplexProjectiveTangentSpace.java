package io.geodesica.manifold.symmetric;

import static io.geodesica.manifold.algebra.Doubles.EPSILON;
import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Complex;
import io.geodesica.manifold.algebra.Configuration;
import io.geodesica.manifold.algebra.Trigonometry;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A tangent space of Kendall's shape space: the complex vectors orthogonal to the shape. As on the
 * sphere, a reflection gives the basis. It is complex linear, so i acts on components as on shapes.
 */
final class ComplexProjectiveTangentSpace implements SymmetricTangentSpace {
  private final Configuration point;
  private final double[] shape;

  /** The mirror's normal, of squared length 2. */
  private final double[] normal;

  ComplexProjectiveTangentSpace(Configuration point) {
    this.point = point;
    shape = point.entries();
    int last = shape.length - 2;
    Complex end = new Complex(shape[last], shape[last + 1]);
    double[] sum = shape.clone();
    sum[last] += end.phase().re();
    sum[last + 1] += end.phase().im();
    normal = Vectors.times(1 / Math.sqrt(1 + end.abs()), sum);
  }

  @Override
  public double[] point() {
    return point.point();
  }

  @Override
  public double resolution() {
    return point.resolution();
  }

  @Override
  public double[] vector(double[] tangent) {
    return components(tangent);
  }

  @Override
  public double[] tangent(double[] vector) {
    return ambient(vector);
  }

  @Override
  public Log log(double[] target, Hint hint, Effort effort) {
    Complex height = Complex.inner(shape, target);
    double[] way = tangentPart(target, height);
    double sine = norm(way);
    double angle = Trigonometry.angle(sine, height.abs());
    Complex stretch = height.phase().conjugate().times(sine == 0 ? 0 : angle / sine);
    return new Log(stretch.times(way), 2 * angle, Hint.NONE);
  }

  /** The curvature is 4 in the plane of v and i v, and 1 in the planes of v orthogonal to that. */
  @Override
  public JacobiOperator jacobiOperator(double[] v) {
    JacobiOperator round = JacobiOperator.ofConstantCurvature(1, v);
    double[] turned = Complex.I.times(v);
    double square = dot(v, v);
    return new JacobiOperator() {
      @Override
      public double[] apply(DoubleUnaryOperator function, double[] u) {
        double more = function.applyAsDouble(4 * square) - function.applyAsDouble(square);
        double share = square == 0 ? 0 : dot(u, turned) / square;
        return Vectors.plus(round.apply(function, u), more * share, turned);
      }

      @Override
      public double[] eigenvalues() {
        double[] values = round.eigenvalues();
        values[1] = 4 * square;
        return values;
      }
    };
  }

  @Override
  public ParallelTransport transport(double[] velocity) {
    GreatCircle circle = GreatCircle.of(shape, ambient(velocity));
    ComplexProjectiveTangentSpace end = new ComplexProjectiveTangentSpace(point.with(circle.end()));
    return new ParallelTransport(
        end,
        u -> end.components(sheared(ambient(u), circle.turn(), circle.swing())),
        u -> components(sheared(end.ambient(u), circle.swing(), circle.turn())));
  }

  @Override
  public Subspace subspace(double[][] directions) {
    return Residual.subspace(directions, this::residual);
  }

  /**
   * With q the inner product of Exp w and the target, cos d = |q|. Once the target is turned to
   * make q real, this is the sphere's residual, but for the turning that a change of w calls for.
   */
  private Residual residual(double[] target, double[] w) {
    Complex height = Complex.inner(shape, target);
    double[] tangent = tangentPart(target, height);
    double square = dot(w, w);
    double cos = Trigonometry.cosOfRoot(square);
    double sinc = Trigonometry.sincOfRoot(square);
    Complex along = Complex.inner(w, tangent);
    Complex q =
        new Complex(cos * height.re() + sinc * along.re(), cos * height.im() + sinc * along.im());
    Complex turn = q.phase().conjugate();
    double[] aligned = turn.times(tangent);
    double[] top = turn.times(new double[] {height.re(), height.im()});

    double[] twist = new Complex(0, -sinc).times(aligned);
    double slope = Trigonometry.sincSlope(square, cos, sinc);
    Vectors.addTo(twist, slope * Complex.inner(w, aligned).im() - sinc * top[1], w);
    RoundResidual round = RoundResidual.onSphere(top[0], aligned, w, top[1]);
    return new Turned(round, twist, round.slope() / Math.max(q.abs(), EPSILON));
  }

  /** Taking off the shape, turned to the target, first keeps the digits of a short way. */
  private double[] tangentPart(double[] target, Complex height) {
    return components(height.phase().times(-1).addTo(Arrays.copyOf(target, shape.length), shape));
  }

  private double[] components(double[] x) {
    return Complex.inner(normal, x).times(-1).addTo(Arrays.copyOf(x, x.length - 2), normal);
  }

  private double[] ambient(double[] components) {
    double[] x = Arrays.copyOf(components, shape.length);
    return Complex.inner(normal, x).times(-1).addTo(x, normal);
  }

  private static double[] sheared(double[] x, double[] measure, double[] shift) {
    return Complex.inner(measure, x).addTo(x.clone(), shift);
  }

  /**
   * A residual on the sphere, less what turning the target gains.
   *
   * @param twist the gradient of the imaginary part of q
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Turned(RoundResidual round, double[] twist, double gain) implements Residual {
    @Override
    public double value() {
      return round.value();
    }

    @Override
    public double[] gradient() {
      return round.gradient();
    }

    @Override
    public double[] hessianTimes(double[] vector) {
      return Vectors.plus(round.hessianTimes(vector), -gain * dot(twist, vector), twist);
    }
  }
}
