package io.geodesica.manifold.geometry;

import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/**
 * A point with an orthonormal basis, which depends on the point alone but may jump as it moves.
 * Safe for many threads. Any method may throw a {@link GeometryException}.
 */
public interface TangentSpace {
  double[] point();

  /** The length below which distances from this point are lost in rounding. */
  double resolution();

  /** The tangent part of a row of {@link Manifold#vectorCoordinates}. */
  double[] vector(double[] row);

  /** The vector as a row of {@link Manifold#vectorCoordinates}. */
  double[] row(double[] vector);

  /** The same beside the point as {@link Manifold#row} writes it, which may turn or scale it. */
  default double[] row(double[] vector, double[] reference) {
    return row(vector);
  }

  Geodesic geodesic(double[] velocity);

  /** The point that the geodesic with this velocity reaches at time 1. */
  default double[] exp(double[] velocity) {
    return geodesic(velocity).end().point();
  }

  /** The inverse of Exp. On the cut locus it is one of the shortest ways, always the same. */
  Log log(double[] target, Hint hint, Effort effort);

  default double[] log(double[] target) {
    return log(target, Hint.NONE, Effort.FULL).vector();
  }

  /** The curvature tensor as R(u, v)v, so that a Jacobi field has J'' = -R(J, v)v. */
  double[] jacobiOperator(double[] u, double[] v);

  /** The eigenvalues of u to R(u, v)v, one for each dimension, in any order. */
  default double[] jacobiEigenvalues(double[] v) {
    double[][] operator = new double[v.length][];
    Arrays.setAll(operator, i -> jacobiOperator(Vectors.axis(v.length, i), v));
    return Spectrum.of(operator).values();
  }

  /** The geodesic subspace Exp(span U), for one or more orthonormal vectors U. */
  Subspace subspace(double[][] directions);
}
