package io.geodesica.manifold.symmetric;

import io.geodesica.manifold.geometry.Edge;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.TangentSpace;
import java.util.Optional;

/** A tangent space of a locally symmetric space. */
interface SymmetricTangentSpace extends TangentSpace {
  /** The operator that takes u to R(u, v)v. */
  JacobiOperator jacobiOperator(double[] v);

  /** Parallel transport along the geodesic with this velocity. */
  ParallelTransport transport(double[] velocity);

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
}
