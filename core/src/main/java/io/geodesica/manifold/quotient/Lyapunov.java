package io.geodesica.manifold.quotient;

import static io.geodesica.manifold.algebra.Doubles.EPSILON;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.numerics.Spectrum;

/**
 * Solves {@code B S + S B = U V' - V U'} for a skew matrix B, given the spectrum of S. With S = X
 * X', B X is O'Neill's tensor A of two horizontal U and V at X, and for V = X it is the vertical
 * part of U.
 */
final class Lyapunov {
  private final double[][] basis;
  private final double[][] inverseSums;

  Lyapunov(Spectrum spectrum) {
    basis = spectrum.vectors();
    // On the cut locus a sum is 0, and the floor keeps finite the derivatives that do not exist
    // there.
    double floor = EPSILON * EPSILON * spectrum.values()[0] + 1e-250;
    inverseSums = Matrices.ofPairs(spectrum.values(), (a, b) -> 1 / Math.max(a + b, floor));
    for (int i = 0; i < basis.length; i++) {
      inverseSums[i][i] = 0;
    }
  }

  double[][] solve(double[][] u, double[][] v) {
    double[][] product =
        Matrices.timesTransposed(Matrices.times(basis, u), Matrices.times(basis, v));
    double[][] skew = Matrices.plus(product, -1, Matrices.transposed(product));
    return Matrices.times(
        Matrices.transposed(basis), Matrices.times(Matrices.entrywise(skew, inverseSums), basis));
  }
}
