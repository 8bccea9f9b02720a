package io.geodesica.manifold.builtin;

import io.geodesica.manifold.geometry.Edge;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.Optional;

/** A tangent space of a locally symmetric space. */
interface Frame extends TangentSpace, Edge.Known {
  /** The operator that takes u to R(u, v)v. */
  JacobiOperator jacobiOperator(double[] v);

  /** Parallel transport along the geodesic with this velocity. */
  Transport transport(double[] velocity);

  /** The function d(target, Exp w)^2 near this w. */
  Residual residual(double[] target, double[] w);

  @Override
  default Optional<Edge> edge(double[] velocity) {
    return Optional.empty();
  }

  @Override
  default double[] jacobiOperator(double[] u, double[] v) {
    return jacobiOperator(v).apply(eigenvalue -> eigenvalue, u);
  }

  @Override
  default double[] jacobiEigenvalues(double[] v) {
    return jacobiOperator(v).eigenvalues();
  }

  @Override
  default double[] exp(double[] velocity) {
    return transport(velocity).end().point();
  }

  @Override
  default Geodesic geodesic(double[] velocity) {
    return new SymmetricGeodesic(velocity, jacobiOperator(velocity), transport(velocity));
  }

  @Override
  default Subspace subspace(double[][] directions) {
    return (target, scores, hint, effort) ->
        residual(target, Vectors.combine(directions, scores)).along(directions);
  }
}
