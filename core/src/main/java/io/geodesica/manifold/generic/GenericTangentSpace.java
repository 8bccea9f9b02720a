package io.geodesica.manifold.generic;

import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A tangent space that needs only Exp, Log and an orthonormal basis. Jacobi fields, parallel
 * transport and curvature come from central differences in normal coordinates, and are good to
 * about 1e-9. A closed form may override any of them.
 */
public interface GenericTangentSpace extends TangentSpace {
  /** The tangent space at Exp of this velocity. */
  GenericTangentSpace end(double[] velocity);

  /** A length over which the metric changes markedly, such as the radius of curvature. */
  default double radius() {
    return 1;
  }

  @Override
  default double[] exp(double[] velocity) {
    return end(velocity).point();
  }

  @Override
  default Geodesic geodesic(double[] velocity) {
    return new GenericGeodesic(this, velocity, end(velocity));
  }

  /**
   * In normal coordinates the metric at t v is {@code dExp' dExp = I - t^2 R(., v)v / 3 + O(t^3)}.
   */
  @Override
  default double[] jacobiOperator(double[] u, double[] v) {
    DoubleFunction<double[]> metricTimesU =
        t -> {
          List<double[]> columns =
              geodesic(Vectors.times(t, v)).dExp(List.of(Matrices.identity(v.length)));
          double[][] dExp = columns.toArray(double[][]::new);
          return Vectors.dots(dExp, Vectors.combine(dExp, u));
        };
    return Vectors.times(-1.5, CentralDifferences.second(metricTimesU, norm(v) / radius()));
  }

  @Override
  default Subspace subspace(double[][] directions) {
    return new GenericSubspace(this, directions, radius());
  }
}
