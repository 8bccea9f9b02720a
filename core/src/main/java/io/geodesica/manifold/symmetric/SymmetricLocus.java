package io.geodesica.manifold.symmetric;

import io.geodesica.manifold.algebra.Trigonometry;
import io.geodesica.manifold.geometry.ConjugateLocus;
import io.geodesica.manifold.geometry.TangentSpace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/**
 * In a symmetric space the Jacobi operator is constant along a geodesic, so the field of an
 * eigenvalue K has the norm |sin(t sqrt K)| / sqrt K.
 */
record SymmetricLocus(TangentSpace start, double greatestCurvature) implements ConjugateLocus {
  /** An eigenvalue below this fraction of the largest is rounding. */
  private static final double FLAT = 1e-13;

  @Override
  public List<Zeros> zeros(double[] velocity) {
    return curvatures(velocity)
        .filter(curvature -> curvature > 0)
        .mapToObj(curvature -> new Zeros(halfPeriod(curvature), halfPeriod(curvature)))
        .toList();
  }

  @Override
  public DoubleFunction<double[]> norms(double[] velocity) {
    double[] curvatures = curvatures(velocity).distinct().toArray();
    return t ->
        Arrays.stream(curvatures)
            .map(k -> t * Math.abs(Trigonometry.sincOfRoot(k * t * t)))
            .toArray();
  }

  /** They lie along the plane of greatest curvature. */
  @Override
  public double nearest() {
    return greatestCurvature > 0 ? halfPeriod(greatestCurvature) : Double.POSITIVE_INFINITY;
  }

  /** The Jacobi operator's eigenvalues, without the 0 of the velocity itself. */
  private DoubleStream curvatures(double[] velocity) {
    double[] all = start.jacobiEigenvalues(velocity);
    double noise = FLAT * Arrays.stream(all).map(Math::abs).max().orElseThrow();
    return Arrays.stream(all)
        .mapToObj(value -> Math.abs(value) <= noise ? 0 : value)
        .sorted(Comparator.comparingDouble(Math::abs))
        .skip(1)
        .mapToDouble(Double::doubleValue);
  }

  private static double halfPeriod(double curvature) {
    return Math.PI / Math.sqrt(curvature);
  }
}
