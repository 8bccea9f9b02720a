package io.geodesica.manifold.symmetric;

import static io.geodesica.manifold.algebra.Doubles.tooFar;

import io.geodesica.manifold.algebra.Trigonometry;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.JacobiField;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A geodesic along which the Jacobi operator R is parallel. In a parallel frame, then, {@code J(1)
 * = cos(sqrt R) J(0) + sinc(sqrt R) J'(0)} solves the Jacobi equation {@code J'' + R J = 0}.
 */
@SuppressWarnings("ArrayRecordComponent")
record SymmetricGeodesic(double[] velocity, JacobiOperator operator, ParallelTransport parallel)
    implements Geodesic {
  /** What rounding leaves of sinc at a multiple of pi. */
  private static final double CONJUGATE = 1e-14;

  @Override
  public TangentSpace end() {
    return parallel.end();
  }

  @Override
  public double[] endVelocity() {
    return parallel.forth().apply(velocity);
  }

  @Override
  public List<double[]> transport(List<double[]> vectors) {
    return vectors.stream().map(parallel.forth()).toList();
  }

  @Override
  public List<JacobiField> jacobiFields(List<JacobiField> starts) {
    return starts.stream()
        .map(
            start ->
                new JacobiField(
                    follow(start, Trigonometry::cosOfRoot, Trigonometry::sincOfRoot),
                    follow(start, z -> -z * Trigonometry.sincOfRoot(z), Trigonometry::cosOfRoot)))
        .toList();
  }

  @Override
  public JacobiField pullBack(double[] vector) {
    double[] back = parallel.back().apply(vector);
    return new JacobiField(
        operator.apply(Trigonometry::cosOfRoot, back),
        operator.apply(Trigonometry::sincOfRoot, back));
  }

  @Override
  public List<double[]> dExp(List<double[]> changes) {
    return changes.stream()
        .map(change -> arrive(operator.apply(Trigonometry::sincOfRoot, change)))
        .toList();
  }

  @Override
  public double[] dLog(double[] change) {
    if (Arrays.stream(operator.eigenvalues())
        .anyMatch(z -> Math.abs(Trigonometry.sincOfRoot(z)) < CONJUGATE)) {
      throw new GeometryException("Log has no derivative at a conjugate point");
    }
    return operator.apply(z -> 1 / Trigonometry.sincOfRoot(z), parallel.back().apply(change));
  }

  private double[] follow(
      JacobiField start, DoubleUnaryOperator ofValue, DoubleUnaryOperator ofRate) {
    return arrive(
        Vectors.plus(
            operator.apply(ofValue, start.value()), 1, operator.apply(ofRate, start.rate())));
  }

  private double[] arrive(double[] vector) {
    if (!Vectors.isFinite(vector)) {
      throw tooFar();
    }
    return parallel.forth().apply(vector);
  }
}
