package io.geodesica.statistics;

import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The columns of a linear model, made orthonormal in the order of its terms by Gram and Schmidt's
 * method. What a term adds to the earlier ones is then a run of columns of its own.
 *
 * @param basis the constant and then each term's columns, with a weighted mean square of 1
 * @param starts where each term's columns begin, and last their number
 */
@SuppressWarnings("ArrayRecordComponent")
public record ModelMatrix(double[][] basis, int[] starts, double[] weights) {
  /** A column that leaves less than this fraction of its length is aliased, as in R's lm. */
  private static final double ALIASED = 1e-7;

  /** The model of rows that weigh alike. */
  public static ModelMatrix of(List<List<double[]>> terms, int rows, Work work) {
    return of(terms, constant(rows, 1.0 / rows), work);
  }

  /** The weights add up to 1. */
  public static ModelMatrix of(List<List<double[]>> terms, double[] weights, Work work) {
    List<double[]> basis = new ArrayList<>(List.of(constant(weights.length, 1)));
    int[] starts = new int[terms.size() + 1];
    for (int term = 0; term < terms.size(); term++) {
      starts[term] = basis.size();
      for (double[] column : terms.get(term)) {
        work.checkCancelled();
        // The second pass removes what rounding left of the earlier columns.
        double[] rest = rejection(rejection(column, basis, weights), basis, weights);
        double length = Math.sqrt(product(rest, rest, weights));
        if (length > ALIASED * Math.sqrt(product(column, column, weights))) {
          basis.add(Vectors.times(1 / length, rest));
        }
      }
    }
    starts[terms.size()] = basis.size();
    return new ModelMatrix(basis.toArray(double[][]::new), starts, weights);
  }

  public int terms() {
    return starts.length - 1;
  }

  /** The term's degrees of freedom: 0 if the earlier terms explain it. */
  public int freedom(int term) {
    return starts[term + 1] - starts[term];
  }

  public int residualFreedom() {
    return weights.length - basis.length;
  }

  /** For each row, its entry in every column. */
  double[][] rows() {
    double[][] rows = new double[weights.length][basis.length];
    for (int column = 0; column < basis.length; column++) {
      for (int row = 0; row < rows.length; row++) {
        rows[row][column] = basis[column][row];
      }
    }
    return rows;
  }

  /** The coefficient of one column in the least-squares fit of a vector for each row. */
  double[] coefficient(int column, double[][] response) {
    double[] shares = new double[weights.length];
    Arrays.setAll(shares, row -> weights[row] * basis[column][row]);
    return Vectors.combine(response, shares);
  }

  /** The coefficients of all columns for a number for each row. */
  double[] coefficients(double[] response) {
    return Arrays.stream(basis).mapToDouble(column -> product(column, response, weights)).toArray();
  }

  private static double[] rejection(double[] column, List<double[]> basis, double[] weights) {
    double[] rest = column.clone();
    basis.forEach(earlier -> Vectors.addTo(rest, -product(earlier, rest, weights), earlier));
    return rest;
  }

  private static double product(double[] a, double[] b, double[] weights) {
    double sum = 0;
    for (int row = 0; row < weights.length; row++) {
      sum += weights[row] * a[row] * b[row];
    }
    return sum;
  }

  private static double[] constant(int rows, double value) {
    double[] column = new double[rows];
    Arrays.fill(column, value);
    return column;
  }
}
