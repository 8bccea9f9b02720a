package io.geodesica.manifold.symmetric;

import static io.geodesica.manifold.algebra.Doubles.EPSILON;
import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.function.UnaryOperator;

/** A geometry whose points are Cartesian coordinates, in which geodesics are straight lines. */
public sealed class Flat extends SymmetricSpace permits Euclidean, Torus {
  private final UnaryOperator<double[]> range;

  /**
   * The range passes the end of a geodesic, or throws if numbers cannot hold what it stands for.
   */
  public Flat(int dimension, UnaryOperator<double[]> range) {
    super(dimension);
    this.range = range;
  }

  /** The shortest way between two points. */
  Log log(double[] from, double[] to) {
    return new Log(Vectors.minus(to, from), 0, Hint.NONE);
  }

  double resolution(double[] point) {
    return EPSILON * (1 + norm(point));
  }

  @Override
  public final TangentSpace at(double[] point) {
    return new FlatTangentSpace(this, point);
  }

  @Override
  final Curvatures curvatures() {
    return constantCurvature(0);
  }

  @Override
  public final int pointLength() {
    return dimension();
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record FlatTangentSpace(Flat space, double[] point) implements SymmetricTangentSpace {
    @Override
    public double resolution() {
      return space.resolution(point);
    }

    @Override
    public double[] vector(double[] tangent) {
      return tangent;
    }

    @Override
    public double[] tangent(double[] vector) {
      return vector;
    }

    @Override
    public Log log(double[] target, Hint hint, Effort effort) {
      return space.log(point, target);
    }

    @Override
    public JacobiOperator jacobiOperator(double[] v) {
      return JacobiOperator.ofConstantCurvature(0, v);
    }

    @Override
    public ParallelTransport transport(double[] velocity) {
      return new ParallelTransport(
          new FlatTangentSpace(space, space.range.apply(Vectors.plus(point, 1, velocity))),
          u -> u,
          u -> u);
    }

    @Override
    public Subspace subspace(double[][] directions) {
      return Residual.subspace(directions, this::residual);
    }

    private Residual residual(double[] target, double[] w) {
      // Working from the base keeps the digits of data that lie far from the origin.
      return new FlatResidual(space.log(log(target), w).vector());
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record FlatResidual(double[] miss) implements Residual {
    @Override
    public double value() {
      return dot(miss, miss);
    }

    @Override
    public double[] gradient() {
      return Vectors.times(2, miss);
    }

    @Override
    public double[] hessianTimes(double[] vector) {
      return Vectors.times(2, vector);
    }
  }
}
