package io.geodesica.manifold.geometry;

import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.Optional;

/**
 * A point with an orthonormal basis, which depends on the point alone but may jump as it moves.
 * Safe for many threads. Any method may throw a {@link GeometryException}.
 */
public interface TangentSpace {
  double[] point();

  /** The length below which distances from this point are lost in rounding. */
  double resolution();

  /** The tangent part of a change of the point, in the basis. */
  double[] vector(double[] tangent);

  /** The inverse of {@link #vector}. */
  double[] tangent(double[] vector);

  /** The vector that has these coordinates in the orthonormal basis that is usual in the field. */
  default double[] fromCustomary(double[] coordinates) {
    return coordinates;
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

  /**
   * The geodesic subspace Exp(span U), for one or more vectors U, which may be any: a product hands
   * each factor its part of them.
   */
  Subspace subspace(double[][] directions);

  /** The edge that the geodesic with this velocity meets by time 1, if any. */
  default Optional<Edge> edge(double[] velocity) {
    return EdgeSearch.along(this, velocity);
  }
}
