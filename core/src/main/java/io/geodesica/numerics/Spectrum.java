package io.geodesica.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Eigenvalues, the greatest first, and their orthonormal eigenvectors. */
@SuppressWarnings("ArrayRecordComponent")
public record Spectrum(double[] values, double[][] vectors) {
  /** The spectrum of a finite symmetric matrix. */
  public static Spectrum of(double[][] matrix) {
    DMatrixRMaj scaled = new DMatrixRMaj(matrix);
    // Products of entries near 1e-200 would underflow.
    double scale = Math.max(CommonOps_DDRM.elementMaxAbs(scaled), Double.MIN_NORMAL);
    CommonOps_DDRM.divide(scaled, scale);
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(matrix.length, true, true);
    if (!eigen.decompose(scaled)) {
      throw new ArithmeticException("No eigenvalues found for " + Arrays.deepToString(matrix));
    }
    List<Integer> order =
        IntStream.range(0, matrix.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
            .toList();
    return new Spectrum(
        order.stream().mapToDouble(i -> scale * eigen.getEigenvalue(i).real).toArray(),
        order.stream().map(i -> eigen.getEigenVector(i).data).toArray(double[][]::new));
  }

  public int size() {
    return values.length;
  }

  public double least() {
    return values[values.length - 1];
  }
}
