package io.geodesica.manifold.builtin;

import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * Positive definite matrices with the distance |log A - log B| (Arsigny, Fillard, Pennec and Ayache
 * 2007). A point is the packed logarithm.
 */
public final class LogEuclidean extends Flat {
  /** The logarithm of the largest eigenvalue that a geodesic may reach. */
  private static final double LARGEST_LOGARITHM = 230;

  private final SymmetricColumns columns;

  public LogEuclidean(int order) {
    this(new SymmetricColumns(order, false));
  }

  private LogEuclidean(SymmetricColumns columns) {
    super(columns.dimension(), columns.names());
    this.columns = columns;
  }

  @Override
  public Placement place(double[] row) {
    double[][] logarithm = Matrices.function(Logarithm.ofSquare(columns.factor(row)), x -> x);
    return new Placement(Matrices.packed(logarithm), columns.asymmetry(row));
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    return columns.row(Matrices.function(spectrum(point), Math::exp));
  }

  @Override
  public List<String> doubts(List<String> names, double[][] rows) {
    return columns.doubts(rows);
  }

  @Override
  BuiltInManifold withWholeMatrices() {
    return new LogEuclidean(new SymmetricColumns(columns.order(), true));
  }

  @Override
  List<List<String>> spellings() {
    return columns.spellings();
  }

  @Override
  double[] vector(double[] point, double[] row) {
    return Matrices.packed(filtered(point, columns.matrix(row), (a, b) -> 1 / expSlope(a, b)));
  }

  @Override
  double[] vectorRow(double[] point, double[] vector) {
    return columns.row(filtered(point, Matrices.unpacked(vector), LogEuclidean::expSlope));
  }

  @Override
  double[] checked(double[] point) {
    if (norm(requireModerate(point)) > LARGEST_LOGARITHM
        && Arrays.stream(spectrum(point).values()).anyMatch(x -> Math.abs(x) > LARGEST_LOGARITHM)) {
      throw tooFar();
    }
    return point;
  }

  private static double[][] filtered(double[] point, double[][] s, DoubleBinaryOperator factor) {
    Spectrum spectrum = spectrum(point);
    return Matrices.filtered(s, spectrum.vectors(), Matrices.ofPairs(spectrum.values(), factor));
  }

  /** The divided difference of exp, by which its differential multiplies in an eigenbasis. */
  private static double expSlope(double a, double b) {
    return Math.exp((a + b) / 2) * Trigonometry.sincOfRoot(SpdFrame.curvature(a, b));
  }

  private static Spectrum spectrum(double[] point) {
    return Spectrum.of(Matrices.unpacked(point));
  }
}
