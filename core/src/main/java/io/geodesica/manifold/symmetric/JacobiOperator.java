package io.geodesica.manifold.symmetric;

import static io.geodesica.numerics.Vectors.dot;

import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The symmetric operator that takes u to R(u, v)v, for one v. */
interface JacobiOperator {
  /** Applies the operator that has the same eigenvectors, and this function of each eigenvalue. */
  double[] apply(DoubleUnaryOperator function, double[] u);

  double[] eigenvalues();

  /** Where all planes have this curvature K, the eigenvalue is 0 along v and K |v|^2 across it. */
  static JacobiOperator ofConstantCurvature(double curvature, double[] v) {
    double square = dot(v, v);
    double across = curvature * square;
    return new JacobiOperator() {
      @Override
      public double[] apply(DoubleUnaryOperator function, double[] u) {
        double factor = function.applyAsDouble(across);
        double[] result = Vectors.times(factor, u);
        if (across != 0) {
          Vectors.addTo(result, (function.applyAsDouble(0) - factor) * (dot(u, v) / square), v);
        }
        return result;
      }

      @Override
      public double[] eigenvalues() {
        double[] values = new double[v.length];
        Arrays.fill(values, 1, v.length, across);
        return values;
      }
    };
  }
}
