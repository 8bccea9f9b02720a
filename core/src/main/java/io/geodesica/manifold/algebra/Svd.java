package io.geodesica.manifold.algebra;

import static io.geodesica.manifold.algebra.Doubles.tooFar;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * The thin singular value decomposition {@code left' diag(values) right}, by EJML. The singular
 * vectors are rows, and the greatest value comes first.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Svd(double[][] left, double[] values, double[][] right) {
  public static Svd of(double[][] matrix) {
    DMatrixRMaj scaled = new DMatrixRMaj(matrix);
    if (!Vectors.isFinite(scaled.data)) {
      throw tooFar();
    }
    // Products of entries near 1e-200 would underflow.
    double scale = Math.max(CommonOps_DDRM.elementMaxAbs(scaled), Double.MIN_NORMAL);
    CommonOps_DDRM.divide(scaled, scale);
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(true, true, true);
    if (!svd.decompose(scaled)) {
      throw new GeometryException("A matrix's singular values were not found");
    }
    DMatrixRMaj left = svd.getU(null, true);
    DMatrixRMaj right = svd.getV(null, true);
    double[] values = Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
    SingularOps_DDRM.descendingOrder(left, true, values, values.length, right, true);
    return new Svd(left.get2DData(), Vectors.times(scale, values), right.get2DData());
  }

  public double least() {
    return values[values.length - 1];
  }

  /** The spectrum of A A', for a matrix A that has at most one row more than it has columns. */
  public Spectrum leftSquare() {
    int order = left[0].length;
    double[][] vectors = Arrays.copyOf(left, order);
    if (order > left.length) {
      vectors[order - 1] = new Complement(left).ambient(new double[] {1});
    }
    return new Spectrum(
        Arrays.stream(Arrays.copyOf(values, order)).map(s -> s * s).toArray(), vectors);
  }

  /** The nearest matrix with orthonormal rows or columns: the polar factor. */
  public double[][] orthogonalFactor() {
    return Matrices.times(Matrices.transposed(left), right);
  }
}
