package io.geodesica.manifold.symmetric;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Svd;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The operator {@code R(U, W)W = U W'W + W W'U - 2 W U'W} for {@code W = A' diag(t) B}. On the core
 * A U B' its eigenvalues are {@code (t_i - t_j)^2} for the symmetric part and {@code (t_i + t_j)^2}
 * for the skew part. On what A or B leaves out they are {@code t_i^2}.
 */
record GrassmannJacobiOperator(Svd velocity) implements JacobiOperator {
  @Override
  public double[] apply(DoubleUnaryOperator function, double[] u) {
    double[] t = velocity.values();
    double[][] a = velocity.left();
    double[][] b = velocity.right();
    double[][] whole = Matrices.ofColumns(u, a[0].length);
    double[] outer = Arrays.stream(t).map(angle -> function.applyAsDouble(angle * angle)).toArray();
    double[][] rows = Matrices.times(a, whole);
    double[][] core = Matrices.timesTransposed(rows, b);
    // The two outer terms cover the core as well, so it gets only what they lack.
    double[][] inner = new double[t.length][t.length];
    for (int i = 0; i < t.length; i++) {
      for (int j = 0; j < t.length; j++) {
        inner[i][j] =
            function.applyAsDouble((t[i] - t[j]) * (t[i] - t[j])) * (core[i][j] + core[j][i]) / 2
                + function.applyAsDouble((t[i] + t[j]) * (t[i] + t[j]))
                    * (core[i][j] - core[j][i])
                    / 2
                - (outer[i] + outer[j]) * core[i][j];
      }
    }
    double[][] byRows =
        Matrices.plus(Matrices.scaledRows(outer, rows), 1, Matrices.times(inner, b));
    double[][] byColumns =
        Matrices.times(Matrices.timesTransposed(whole, b), Matrices.scaledRows(outer, b));
    return Matrices.entries(
        Matrices.plus(byColumns, 1, Matrices.times(Matrices.transposed(a), byRows)));
  }

  @Override
  public double[] eigenvalues() {
    double[] t = velocity.values();
    double[] values = new double[velocity.left()[0].length * velocity.right()[0].length];
    for (int k = 0; k < values.length; k++) {
      int i = k % t.length;
      int j = k / t.length;
      double root = j >= t.length ? t[i] : i < j ? t[i] + t[j] : t[i] - t[j];
      values[k] = root * root;
    }
    return values;
  }
}
