package io.geodesica.manifold.algebra;

import static io.geodesica.manifold.algebra.Doubles.tooFar;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.ConjugateGradient;
import org.hipparchus.linear.RealLinearOperator;
import org.hipparchus.linear.RealVector;

/**
 * A correlation matrix, found from its logarithm's entries off the diagonal. For each symmetric S
 * just one diagonal D gives exp(S + D) a unit diagonal, and {@code D - log diag exp(S + D)} is
 * nearer to that than D (Archakov and Hansen 2021). Newton's step replaces theirs wherever it
 * gains.
 */
public final class OffLog {
  private static final int MOST_STEPS = 500;

  /** Below this, a miss that no longer falls is rounding. */
  private static final double NEARLY_EXACT = 1e-11;

  private final double[][] logarithm;
  private final Exponential exponential;
  private final double[][] matrix;

  /** The logarithms of the matrix's diagonal. */
  private final double[] miss;

  private OffLog(double[][] logarithm) {
    this.logarithm = logarithm;
    Spectrum spectrum = Spectrum.of(logarithm);
    exponential = new Exponential(spectrum);
    matrix = Matrices.function(spectrum, Math::exp);
    miss = Arrays.stream(diagonal(matrix)).map(Math::log).toArray();
  }

  /** The correlation matrix whose logarithm is this but for the diagonal. */
  public static OffLog of(double[][] offDiagonal) {
    OffLog here = new OffLog(offDiagonal).lowered();
    for (int i = 0; i < MOST_STEPS; i++) {
      double miss = norm(here.miss);
      OffLog next =
          here.newtonStep().filter(there -> norm(there.miss) < miss).orElseGet(here::lowered);
      if (miss < NEARLY_EXACT) {
        return next;
      }
      here = next;
    }
    throw tooFar();
  }

  public double[][] matrix() {
    return matrix;
  }

  /** The change of the matrix for a change of the logarithm off its diagonal. */
  public double[][] differential(double[][] change) {
    double[] excess = diagonal(exponential.differential(change));
    return exponential.differential(
        plusDiagonal(change, -1, solve(excess, 1e-14).orElseThrow(Doubles::tooFar)));
  }

  /** The change of the whole logarithm for a change of the matrix. */
  public double[][] inverseDifferential(double[][] change) {
    return exponential.inverseDifferential(change);
  }

  private OffLog lowered() {
    return new OffLog(plusDiagonal(logarithm, -1, miss));
  }

  private Optional<OffLog> newtonStep() {
    double[] excess = new double[miss.length];
    Arrays.setAll(excess, i -> matrix[i][i] * miss[i]);
    // A step need be no more exact than the miss that it will leave.
    return solve(excess, Math.max(1e-6, Math.min(norm(miss), 1e-3)))
        .map(step -> new OffLog(plusDiagonal(logarithm, -1, Vectors.capped(step, 10))));
  }

  /**
   * The change of D that changes the matrix's diagonal by so much. That map is positive definite.
   */
  private Optional<double[]> solve(double[] change, double tolerance) {
    int order = change.length;
    RealLinearOperator map =
        new RealLinearOperator() {
          @Override
          public int getRowDimension() {
            return order;
          }

          @Override
          public int getColumnDimension() {
            return order;
          }

          @Override
          public RealVector operate(RealVector step) {
            return new ArrayRealVector(exponential.onDiagonals(step.toArray()), false);
          }
        };
    try {
      ConjugateGradient solver = new ConjugateGradient(100 + 10 * order, tolerance, false);
      return Optional.of(solver.solve(map, new ArrayRealVector(change)).toArray())
          .filter(Vectors::isFinite);
    } catch (MathIllegalStateException e) {
      return Optional.empty();
    }
  }

  private static double[] diagonal(double[][] a) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i][i]).toArray();
  }

  private static double[][] plusDiagonal(double[][] a, double factor, double[] diagonal) {
    return Matrices.plus(a, factor, Matrices.scaledRows(diagonal, Matrices.identity(a.length)));
  }
}
