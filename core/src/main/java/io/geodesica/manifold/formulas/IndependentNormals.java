package io.geodesica.manifold.formulas;

import io.geodesica.formula.Expression;
import io.geodesica.formula.SymmetricSystem;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;

/** Equations of which each takes away one dimension. */
final class IndependentNormals implements Normals {
  /** Gradients count as dependent below this sine of their angle. */
  private static final double DEPENDENT = 1e-7;

  private final int rank;
  private final SymmetricSystem gram;

  IndependentNormals(List<List<Expression>> gradients) {
    rank = gradients.size();
    gram = new SymmetricSystem(SymmetricSystem.gram(gradients));
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public List<Expression> multipliers(List<Expression> values) {
    return gram.solve(values);
  }

  @Override
  public List<Expression> pivots() {
    return gram.pivots();
  }

  @Override
  public Frame frame(double[] point, double[][] gradients) {
    int size = point.length;
    double[][] units = new double[rank][];
    DMatrixRMaj normals = new DMatrixRMaj(size, rank);
    for (int j = 0; j < rank; j++) {
      units[j] = Vectors.normalized(gradients[j]);
      for (int i = 0; i < size; i++) {
        normals.unsafe_set(i, j, units[j][i]);
      }
    }
    var qr = new QRDecompositionHouseholderColumn_DDRM();
    boolean regular = qr.decompose(normals);
    for (int j = 0; j < rank; j++) {
      regular &= Math.abs(qr.getQR()[j][j]) > DEPENDENT;
    }
    if (!regular) {
      throw Normals.singular();
    }
    DMatrixRMaj q = qr.getQ(null, false);
    double[][] covectors = new double[size][size];
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < size; i++) {
        covectors[j][i] = q.unsafe_get(i, (j + rank) % size);
      }
    }
    return new Frame(point, Arrays.copyOf(covectors, size - rank), covectors, units);
  }
}
