package io.geodesica.manifold.format;

import static io.geodesica.manifold.algebra.Doubles.requireModerate;
import static io.geodesica.manifold.algebra.Doubles.tooFar;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Exponential;
import io.geodesica.manifold.algebra.Logarithm;
import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.numerics.Spectrum;
import java.util.Arrays;

/**
 * Positive definite matrices by their packed logarithms, which as points of a flat space have the
 * distance |log A - log B| (Arsigny, Fillard, Pennec and Ayache 2007).
 */
public final class LogEuclidean extends SymmetricMatrices {
  /** The logarithm of the largest eigenvalue that a geodesic may reach. */
  private static final double LARGEST_LOGARITHM = 230;

  public LogEuclidean(int order) {
    this(new SymmetricColumns(order, false));
  }

  private LogEuclidean(SymmetricColumns columns) {
    super(columns);
  }

  /** The point, if columns can hold it. */
  public static double[] requireInRange(double[] point) {
    if (norm(requireModerate(point)) > LARGEST_LOGARITHM
        && Arrays.stream(spectrum(point).values()).anyMatch(x -> Math.abs(x) > LARGEST_LOGARITHM)) {
      throw tooFar();
    }
    return point;
  }

  @Override
  public double[] tangent(double[] point, double[] row) {
    return Matrices.packed(
        new Exponential(spectrum(point)).inverseDifferential(columns.matrix(row)));
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent) {
    return columns.row(new Exponential(spectrum(point)).differential(Matrices.unpacked(tangent)));
  }

  @Override
  double[] point(double[][] lower) {
    return Matrices.packed(Matrices.function(Logarithm.ofSquare(lower), x -> x));
  }

  @Override
  double[][] matrix(double[] point) {
    return Matrices.function(spectrum(point), Math::exp);
  }

  @Override
  SymmetricMatrices in(SymmetricColumns other) {
    return new LogEuclidean(other);
  }

  private static Spectrum spectrum(double[] point) {
    return Spectrum.of(Matrices.unpacked(point));
  }
}
