package io.geodesica.manifold.algebra;

import io.geodesica.numerics.Spectrum;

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

  public double[][] inverseDifferential(double[][] change) {
    return Matrices.filtered(
        change, spectrum.vectors(), Matrices.ofPairs(spectrum.values(), (a, b) -> 1 / slope(a, b)));
  }

  private static double slope(double a, double b) {
    return Math.exp((a + b) / 2) * Trigonometry.sincOfRoot(-(a - b) * (a - b) / 4);
  }
}
