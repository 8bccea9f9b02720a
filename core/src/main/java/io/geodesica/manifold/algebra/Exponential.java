package io.geodesica.manifold.algebra;

import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;

/**
 * The exponential near one symmetric matrix. In its eigenbasis the differential multiplies each
 * entry by the divided difference {@code (exp a - exp b) / (a - b)} of two eigenvalues (the formula
 * of Daleckii and Krein).
 */
public final class Exponential {
  private final Spectrum spectrum;
  private final double[][] slopes;

  public Exponential(Spectrum spectrum) {
    this.spectrum = spectrum;
    slopes = Matrices.ofPairs(spectrum.values(), Exponential::slope);
  }

  public double[][] differential(double[][] change) {
    return Matrices.filtered(change, spectrum.vectors(), slopes);
  }

  /** The diagonal of the differential of a diagonal change, at half the cost of the whole. */
  double[] onDiagonals(double[] change) {
    double[][] axes = spectrum.vectors();
    double[][] turned = Matrices.composed(change, Matrices.transposed(axes));
    double[] diagonal = new double[change.length];
    for (double[] row :
        Matrices.entrywise(Matrices.times(Matrices.entrywise(turned, slopes), axes), axes)) {
      Vectors.addTo(diagonal, 1, row);
    }
    return diagonal;
  }

  public double[][] inverseDifferential(double[][] change) {
    return Matrices.filtered(
        change, spectrum.vectors(), Matrices.ofPairs(spectrum.values(), (a, b) -> 1 / slope(a, b)));
  }

  private static double slope(double a, double b) {
    return Math.exp((a + b) / 2) * Trigonometry.sincOfRoot(-(a - b) * (a - b) / 4);
  }
}
