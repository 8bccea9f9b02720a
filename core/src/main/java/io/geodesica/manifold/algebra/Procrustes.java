package io.geodesica.manifold.algebra;

import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The rotation R that brings one configuration Y nearest to another X, both with a row for each
 * axis. If {@code X Y' = U S V'}, it is {@code U V'}, with the last column of V negated where that
 * would be a reflection (Schoenemann 1966, Kabsch 1978).
 *
 * @param spectrum that of the symmetric matrix {@code X (R Y)'}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Procrustes(double[][] rotation, Spectrum spectrum) {
  public static Procrustes fit(double[][] moving, double[][] fixed, boolean mayReflect) {
    Svd svd = Svd.of(Matrices.timesTransposed(fixed, moving));
    double[][] rotation = svd.orthogonalFactor();
    if (!mayReflect && CommonOps_DDRM.det(new DMatrixRMaj(rotation)) < 0) {
      int last = rotation.length - 1;
      svd.values()[last] *= -1;
      svd.right()[last] = Vectors.times(-1, svd.right()[last]);
      rotation = svd.orthogonalFactor();
    }
    return new Procrustes(rotation, new Spectrum(svd.values(), svd.left()));
  }

  public double[][] turned(double[][] configuration) {
    return Matrices.times(rotation, configuration);
  }
}
