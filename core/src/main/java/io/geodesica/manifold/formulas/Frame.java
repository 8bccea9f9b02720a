package io.geodesica.manifold.formulas;

import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * An orthonormal basis at a point.
 *
 * @param basis the basis, as tangents
 * @param covectors their duals, and after them unit normals up to the number of coordinates
 * @param gradients those of the equations, which orient the manifold if they are independent; none
 *     in a chart
 */
@SuppressWarnings("ArrayRecordComponent")
record Frame(double[] point, double[][] basis, double[][] covectors, double[][] gradients) {
  int dimension() {
    return basis.length;
  }

  double[] tangent(double[] vector) {
    return Vectors.combine(basis, vector);
  }

  double[] vector(double[] tangent) {
    double[] vector = new double[dimension()];
    for (int i = 0; i < vector.length; i++) {
      vector[i] = Vectors.dot(covectors[i], tangent);
    }
    return vector;
  }

  /** The vector, followed by the parts of the change that are normal to the manifold. */
  double[] measure(double[] change) {
    return Vectors.dots(covectors, change);
  }

  /** The most that a coordinate changes over a unit of length. */
  double stretch(int coordinate) {
    double sum = 0;
    for (double[] tangent : basis) {
      sum += tangent[coordinate] * tangent[coordinate];
    }
    return Math.sqrt(sum);
  }

  /** The length of the last bit of the coordinates. */
  double resolution() {
    double sum = 0;
    for (double[] covector : covectors) {
      for (int i = 0; i < point.length; i++) {
        sum += covector[i] * point[i] * covector[i] * point[i];
      }
    }
    return Math.ulp(1.0) * Math.sqrt(sum);
  }

  /** The sign of the volume that one tangent for each dimension spans, or 0 if it has none. */
  double orientation(double[][] tangents) {
    if (tangents.length + gradients.length > point.length) {
      return 0;
    }
    double[][] rows = Arrays.copyOf(tangents, point.length);
    System.arraycopy(gradients, 0, rows, tangents.length, gradients.length);
    Arrays.setAll(rows, i -> Vectors.normalized(rows[i]));
    return Math.signum(CommonOps_DDRM.det(new DMatrixRMaj(rows)));
  }
}
