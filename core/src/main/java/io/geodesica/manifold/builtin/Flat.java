package io.geodesica.manifold.builtin;

import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.numerics.Vectors;
import java.util.List;

/** A manifold whose points are Cartesian coordinates, in which geodesics are straight lines. */
abstract class Flat extends BuiltInManifold {
  Flat(int dimension, List<String> coordinates) {
    super(dimension, coordinates);
  }

  /** The change of the point for this change of its columns. */
  abstract double[] vector(double[] point, double[] row);

  /** The inverse of {@link #vector}. */
  abstract double[] vectorRow(double[] point, double[] vector);

  /** The shortest way between two points. */
  Log log(double[] from, double[] to) {
    return new Log(Vectors.minus(to, from), 0, Hint.NONE);
  }

  /** The end of a geodesic, if columns can hold it. */
  double[] checked(double[] point) {
    return requireModerate(point);
  }

  double resolution(double[] point) {
    return EPSILON * (1 + norm(point));
  }

  @Override
  public final Frame at(double[] point) {
    return new FlatFrame(this, point);
  }

  @Override
  final Curvatures curvatures() {
    return constantCurvature(0);
  }

  @Override
  final int pointLength() {
    return dimension();
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record FlatFrame(Flat space, double[] point) implements Frame {
    @Override
    public double resolution() {
      return space.resolution(point);
    }

    @Override
    public double[] vector(double[] row) {
      return space.vector(point, row);
    }

    @Override
    public double[] row(double[] vector) {
      return space.vectorRow(point, vector);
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
    public Transport transport(double[] velocity) {
      return new Transport(
          space.at(space.checked(Vectors.plus(point, 1, velocity))), u -> u, u -> u);
    }

    @Override
    public Residual residual(double[] target, double[] w) {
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
