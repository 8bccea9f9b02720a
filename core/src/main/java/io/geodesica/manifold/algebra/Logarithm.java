package io.geodesica.manifold.algebra;

import static io.geodesica.manifold.algebra.Doubles.EPSILON;
import static io.geodesica.manifold.algebra.Doubles.tooFar;
import static io.geodesica.numerics.Vectors.dot;

import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.Comparator;

/** The logarithm of a positive definite matrix that is given as A A'. */
public final class Logarithm {
  /** Forming A A' loses as many digits of the least eigenvalue as its condition number has. */
  private static final double WELL_CONDITIONED = 1e5;

  private static final int MOST_SWEEPS = 60;

  private Logarithm() {}

  /** The eigenvectors of A A' and the logarithms of its eigenvalues. */
  public static Spectrum ofSquare(double[][] a) {
    double[][] columns = Matrices.transposed(a);
    double[][] square = Matrices.lowerOfProduct(a, columns);
    for (int i = 0; i < square.length; i++) {
      if (!(square[i][i] > 1e-290 && square[i][i] < 1e290)) {
        throw tooFar();
      }
    }
    Spectrum quick = Spectrum.of(square);
    Spectrum spectrum =
        quick.least() * WELL_CONDITIONED > quick.values()[0] ? quick : byRotations(columns);
    double[] logarithms = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      logarithms[i] = Math.log(spectrum.values()[i]);
    }
    if (!Vectors.isFinite(logarithms)) {
      throw tooFar();
    }
    return new Spectrum(logarithms, spectrum.vectors());
  }

  /** One-sided Jacobi, which keeps the digits of small eigenvalues (Demmel and Veselic 1992). */
  private static Spectrum byRotations(double[][] columns) {
    boolean turned = true;
    for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
      turned = false;
      for (int i = 0; i < columns.length; i++) {
        for (int j = 0; j < i; j++) {
          turned |= makeOrthogonal(columns[i], columns[j]);
        }
      }
    }
    Arrays.sort(columns, Comparator.comparingDouble(column -> -dot(column, column)));
    return new Spectrum(
        Arrays.stream(columns).mapToDouble(column -> dot(column, column)).toArray(),
        Arrays.stream(columns).map(Vectors::normalized).toArray(double[][]::new));
  }

  /** Turns two vectors in their plane, and tells whether there was need. */
  private static boolean makeOrthogonal(double[] a, double[] b) {
    double aa = dot(a, a);
    double bb = dot(b, b);
    double ab = dot(a, b);
    if (Math.abs(ab) <= 4 * EPSILON * Math.sqrt(aa) * Math.sqrt(bb)) {
      return false;
    }
    double cotangent = (bb - aa) / (2 * ab);
    double tangent = 1 / (cotangent + Math.copySign(Math.hypot(1, cotangent), cotangent));
    double cos = 1 / Math.sqrt(1 + tangent * tangent);
    for (int k = 0; k < a.length; k++) {
      double first = a[k];
      a[k] = cos * (first - tangent * b[k]);
      b[k] = cos * (tangent * first + b[k]);
    }
    return true;
  }
}
