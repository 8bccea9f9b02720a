package io.geodesica.manifold.formulas;

import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The singular value decomposition of a Jacobian.
 *
 * @param values one for each coordinate, the greatest first
 * @param directions the right singular vector of each
 */
@SuppressWarnings("ArrayRecordComponent")
record SingularValues(double[] values, double[][] directions) {
  static SingularValues of(double[][] gradients) {
    int size = gradients[0].length;
    // Rows of zeros make it square at least, so that the null space is among the vectors.
    DMatrixRMaj matrix = new DMatrixRMaj(Math.max(size, gradients.length), size);
    for (int i = 0; i < gradients.length; i++) {
      System.arraycopy(gradients[i], 0, matrix.data, i * size, size);
    }
    var svd = DecompositionFactory_DDRM.svd(matrix.numRows, size, false, true, true);
    if (!Vectors.isFinite(matrix.data) || !svd.decompose(matrix)) {
      throw Normals.singular();
    }
    double[] values = Arrays.copyOf(svd.getSingularValues(), size);
    DMatrixRMaj directions = svd.getV(null, true);
    SingularOps_DDRM.descendingOrder(null, false, values, size, directions, true);
    return new SingularValues(values, directions.get2DData());
  }

  /** The number of values above this share of the greatest. */
  int rank(double share) {
    return (int) Arrays.stream(values).filter(value -> value > share * values[0]).count();
  }

  /** The square of the last value of this rank, over the sum of all squares. */
  double leastShare(int rank) {
    return values[rank - 1] * values[rank - 1] / Vectors.dot(values, values);
  }
}
