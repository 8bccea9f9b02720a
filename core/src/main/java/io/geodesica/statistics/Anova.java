package io.geodesica.statistics;

import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The analysis of variance of a vector for each row, with sequential sums of squares that are
 * summed over the coordinates: {@code F = (SS / df) / (residual SS / residual df)} (Goodall 1991).
 *
 * <p>A term's p comes from permuting the residuals of the model of the earlier terms (Freedman and
 * Lane 1983; Collyer, Sekora and Adams 2015).
 */
public final class Anova {
  /** A sum of squares below this fraction of the response's is the error of the geodesics. */
  private static final double ROUNDING = 1e-16;

  private final double[][] response;
  private final ModelMatrix model;
  private final double[][] coefficients;

  /** The distinct rows of the model matrix, and which of them each row has. */
  private final List<double[]> cells = new ArrayList<>();

  private final int[] cellOfRow;
  private final double residual;

  public Anova(double[][] response, ModelMatrix model) {
    this.response = response;
    this.model = model;
    coefficients = new double[model.basis().length][];
    Arrays.setAll(coefficients, column -> model.coefficient(column, response));
    Map<DoubleBuffer, Integer> known = new LinkedHashMap<>();
    cellOfRow =
        Arrays.stream(model.rows())
            .mapToInt(row -> known.computeIfAbsent(DoubleBuffer.wrap(row), unused -> known.size()))
            .toArray();
    known.keySet().forEach(row -> cells.add(row.array()));
    double left = squares(residuals(coefficients.length));
    residual = left > ROUNDING * squares(response) ? left : 0;
  }

  public ModelMatrix model() {
    return model;
  }

  public double sumOfSquares(int term) {
    return response.length
        * squares(Arrays.copyOfRange(coefficients, model.starts()[term], model.starts()[term + 1]));
  }

  public double residual() {
    return residual;
  }

  public double total() {
    return residual + IntStream.range(0, model.terms()).mapToDouble(this::sumOfSquares).sum();
  }

  /** Empty if the term is aliased, or the model leaves no residual to compare it with. */
  public OptionalDouble f(int term) {
    int freedom = model.freedom(term);
    return freedom > 0 && model.residualFreedom() > 0 && residual > 0
        ? OptionalDouble.of(sumOfSquares(term) / freedom / (residual / model.residualFreedom()))
        : OptionalDouble.empty();
  }

  /** The p of a term that has an F. */
  public double p(int term, Permutations permutations, Work work) {
    double[][] reduced = residuals(model.starts()[term]);
    double total = squares(reduced);
    double[][] packed = PermutedFit.packed(reduced);
    double[][] columns = new double[coefficients.length][];
    Arrays.setAll(columns, column -> cells.stream().mapToDouble(cell -> cell[column]).toArray());
    return permutations.p(
        cellOfRow,
        () -> {
          PermutedFit fit = new PermutedFit(columns, packed);
          return shuffled -> partialRSquared(fit, shuffled, term, total);
        },
        work);
  }

  /**
   * {@code SS / (SS + residual SS)} with each residual in the given cell. It grows with F, and
   * stays finite. The reduced model's fit is left out, as it changes neither sum.
   */
  private double partialRSquared(PermutedFit fit, int[] places, int term, double total) {
    fit.place(places);
    int from = model.starts()[term];
    int to = model.starts()[term + 1];
    double others = fit.explained(1, from) + fit.explained(to, coefficients.length);
    return fit.explained(from, to) / Math.max(total - others, ROUNDING * total);
  }

  /** What the first so many columns leave of the response. */
  private double[][] residuals(int columns) {
    double[][] fitted =
        cells.stream()
            .map(cell -> Vectors.combine(coefficients, Arrays.copyOf(cell, columns)))
            .toArray(double[][]::new);
    double[][] residuals = new double[response.length][];
    Arrays.setAll(residuals, row -> Vectors.minus(response[row], fitted[cellOfRow[row]]));
    return residuals;
  }

  private static double squares(double[][] vectors) {
    double sum = 0;
    for (double[] vector : vectors) {
      sum += Vectors.dot(vector, vector);
    }
    return sum;
  }
}
