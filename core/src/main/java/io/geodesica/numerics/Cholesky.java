package io.geodesica.numerics;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** A positive definite matrix, factored as L L'. */
public final class Cholesky {
  private final int size;
  private final double[] lower;

  private Cholesky(int size, double[] lower) {
    this.size = size;
    this.lower = lower;
  }

  /** Factors a symmetric matrix plus a multiple of the identity, if that is positive definite. */
  public static Optional<Cholesky> of(double[][] matrix, double shift) {
    DMatrixRMaj factor = new DMatrixRMaj(matrix);
    for (int i = 0; i < matrix.length; i++) {
      factor.data[i * matrix.length + i] += shift;
    }
    return new CholeskyDecompositionInner_DDRM(true).decompose(factor)
            && Vectors.isFinite(factor.data)
        ? Optional.of(new Cholesky(matrix.length, factor.data))
        : Optional.empty();
  }

  public double[] solve(double[] rightSide) {
    return solveUpper(solveLower(rightSide));
  }

  /** The solution x of L x = b. */
  public double[] solveLower(double[] b) {
    double[] x = b.clone();
    TriangularSolver_DDRM.solveL(lower, x, size);
    return x;
  }

  /** The solution x of L' x = b. */
  public double[] solveUpper(double[] b) {
    double[] x = b.clone();
    TriangularSolver_DDRM.solveTranL(lower, x, size);
    return x;
  }

  /** A column of L. */
  public double[] column(int index) {
    double[] column = new double[size];
    Arrays.setAll(column, row -> lower[row * size + index]);
    return column;
  }
}
