package io.geodesica.manifold.symmetric;

import static io.geodesica.manifold.algebra.Doubles.EPSILON;
import static io.geodesica.manifold.algebra.Doubles.requireModerate;
import static io.geodesica.manifold.algebra.Doubles.tooFar;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Logarithm;
import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Svd;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.numerics.Spectrum;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/**
 * The tangent space at L L'. A vector is a packed symmetric matrix W and stands for the change L W
 * L', so that Exp is L exp(W) L'. All work is on matrices of the order n, never of the dimension.
 */
final class SpdTangentSpace implements SymmetricTangentSpace {
  /** Entries of a factor stay within this and its inverse, so that columns can hold its square. */
  private static final double LARGEST_ENTRY = 1e50;

  private final double[][] lower;
  private final double[][] inverse;
  private final double resolution;

  SpdTangentSpace(double[][] lower) {

    this.lower = lower;
    inverse = Matrices.invertedLower(lower);
    resolution = EPSILON * Matrices.condition(lower, inverse);
  }

  /** The Jacobi operator's eigenvalue for two eigenvalues of the velocity. */
  static double curvature(double a, double b) {
    return -(a - b) * (a - b) / 4;
  }

  @Override
  public double[] point() {
    return Matrices.lowerTriangle(lower);
  }

  @Override
  public double resolution() {
    return resolution;
  }

  @Override
  public double[] vector(double[] tangent) {
    return Matrices.packed(Matrices.congruent(inverse, Matrices.ofColumns(tangent, lower.length)));
  }

  @Override
  public double[] tangent(double[] vector) {
    return Matrices.entries(Matrices.congruent(lower, Matrices.unpacked(vector)));
  }

  /**
   * Whitens by the symmetric root of the point (Barachant et al. 2013), which is L times a
   * rotation.
   */
  @Override
  public double[] fromCustomary(double[] coordinates) {
    double[][] turn = Matrices.transposed(Svd.of(lower).orthogonalFactor());
    return Matrices.packed(Matrices.congruent(turn, Matrices.unpacked(coordinates)));
  }

  @Override
  public Log log(double[] target, Hint hint, Effort effort) {
    Spectrum axes = Logarithm.ofSquare(whitened(target));
    return new Log(Matrices.packed(Matrices.composed(axes.values(), axes.vectors())), 0, Hint.NONE);
  }

  @Override
  public JacobiOperator jacobiOperator(double[] v) {
    Spectrum axes = spectrum(v);
    return new JacobiOperator() {
      @Override
      public double[] apply(DoubleUnaryOperator function, double[] u) {
        double[][] factors =
            Matrices.ofPairs(axes.values(), (a, b) -> function.applyAsDouble(curvature(a, b)));
        return Matrices.packed(Matrices.filtered(Matrices.unpacked(u), axes.vectors(), factors));
      }

      @Override
      public double[] eigenvalues() {
        return Matrices.lowerTriangle(Matrices.ofPairs(axes.values(), SpdTangentSpace::curvature));
      }
    };
  }

  /** L exp(W/2) is a parallel factor of the end. It is the end's own factor times a rotation. */
  @Override
  public ParallelTransport transport(double[] velocity) {
    Spectrum axes = spectrum(velocity);
    double[] growth = Arrays.stream(axes.values()).map(x -> Math.exp(x / 2)).toArray();
    double[][] parallel =
        Matrices.scaledRows(growth, Matrices.times(axes.vectors(), Matrices.transposed(lower)));
    QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(lower.length, lower.length);
    if (!qr.decompose(new DMatrixRMaj(parallel))) {
      throw tooFar();
    }
    double[][] upper = qr.getR(null, false).get2DData();
    double[] signs = new double[upper.length];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = Math.signum(upper[i][i]);
      if (!(Math.abs(upper[i][i]) > 1 / LARGEST_ENTRY && norm(upper[i]) < LARGEST_ENTRY)) {
        throw tooFar();
      }
    }
    double[][] turn = Matrices.transposed(qr.getQ(null, false).get2DData());
    double[][] forth = Matrices.times(Matrices.scaledRows(signs, turn), axes.vectors());
    double[][] back = Matrices.transposed(forth);
    return new ParallelTransport(
        new SpdTangentSpace(Matrices.transposed(Matrices.scaledRows(signs, upper))),
        u -> Matrices.packed(Matrices.congruent(forth, Matrices.unpacked(u))),
        u -> Matrices.packed(Matrices.congruent(back, Matrices.unpacked(u))));
  }

  @Override
  public Subspace subspace(double[][] directions) {
    return new SpdSubspace(this, directions);
  }

  /** A factor of the target, in the coordinates that make this point the identity. */
  double[][] whitened(double[] target) {
    return Matrices.lowerOfProduct(inverse, Matrices.fromLowerTriangle(target));
  }

  private static Spectrum spectrum(double[] vector) {
    return Spectrum.of(Matrices.unpacked(requireModerate(vector)));
  }
}
