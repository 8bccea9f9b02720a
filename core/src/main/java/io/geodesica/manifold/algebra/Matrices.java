package io.geodesica.manifold.algebra;

import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * Matrices as arrays of rows. The JIT vectorises loops over whole rows, which it does not do for
 * EJML's flat arrays.
 */
public final class Matrices {
  private static final double ROOT_TWO = Math.sqrt(2);

  private Matrices() {}

  /** The product a b. Zeros of a cost nothing, so a triangular matrix is best put first. */
  public static double[][] times(double[][] a, double[][] b) {
    int size = b.length;
    double[][] product = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      double[] sum = new double[b[0].length];
      double[] factors = a[i];
      int k = 0;
      for (; k + 3 < size; k += 4) {
        addFour(sum, factors, k, b);
      }
      for (; k < size; k++) {
        Vectors.addTo(sum, factors[k], b[k]);
      }
      product[i] = sum;
    }
    return product;
  }

  public static double[][] transposed(double[][] a) {
    double[][] transposed = new double[a[0].length][];
    for (int i = 0; i < transposed.length; i++) {
      double[] column = new double[a.length];
      for (int j = 0; j < a.length; j++) {
        column[j] = a[j][i];
      }
      transposed[i] = column;
    }
    return transposed;
  }

  /** The product a b'. */
  public static double[][] timesTransposed(double[][] a, double[][] b) {
    double[][] product = new double[a.length][];
    Arrays.setAll(product, i -> Vectors.dots(b, a[i]));
    return product;
  }

  /** The matrix a + factor b. */
  public static double[][] plus(double[][] a, double factor, double[][] b) {
    double[][] sum = new double[a.length][];
    Arrays.setAll(sum, i -> Vectors.plus(a[i], factor, b[i]));
    return sum;
  }

  public static double[][] symmetricPart(double[][] a) {
    double[][] transposed = transposed(a);
    double[][] part = new double[a.length][];
    Arrays.setAll(part, i -> Vectors.between(a[i], transposed[i]));
    return part;
  }

  public static double[][] identity(int order) {
    double[][] identity = new double[order][];
    Arrays.setAll(identity, i -> Vectors.axis(order, i));
    return identity;
  }

  /** The matrix of so many rows that has these entries, column after column. */
  public static double[][] ofColumns(double[] entries, int rows) {
    double[][] a = new double[rows][entries.length / rows];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < a[i].length; j++) {
        a[i][j] = entries[j * rows + i];
      }
    }
    return a;
  }

  /** The inverse of {@link #ofColumns}. */
  public static double[] entries(double[][] a) {
    double[] entries = new double[a.length * a[0].length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a[i].length; j++) {
        entries[j * a.length + i] = a[i][j];
      }
    }
    return entries;
  }

  /** The product a s a', for a symmetric s. */
  public static double[][] congruent(double[][] a, double[][] s) {
    return times(a, transposed(times(a, s)));
  }

  /** Each row times its factor. */
  public static double[][] scaledRows(double[] factors, double[][] a) {
    double[][] scaled = new double[a.length][];
    Arrays.setAll(scaled, i -> Vectors.times(factors[i], a[i]));
    return scaled;
  }

  /** The product entry by entry. */
  public static double[][] entrywise(double[][] a, double[][] b) {
    double[][] product = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      double[] row = a[i].clone();
      double[] factors = b[i];
      for (int j = 0; j < row.length; j++) {
        row[j] *= factors[j];
      }
      product[i] = row;
    }
    return product;
  }

  /** The sum of the products of corresponding entries. */
  public static double inner(double[][] a, double[][] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += dot(a[i], b[i]);
    }
    return sum;
  }

  /** The symmetric matrix of a function of each pair of these values. */
  public static double[][] ofPairs(double[] values, DoubleBinaryOperator function) {
    double[][] table = new double[values.length][values.length];
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j <= i; j++) {
        table[i][j] = function.applyAsDouble(values[i], values[j]);
        table[j][i] = table[i][j];
      }
    }
    return table;
  }

  /** The symmetric matrix with these eigenvectors, and this function of each eigenvalue. */
  public static double[][] function(Spectrum spectrum, DoubleUnaryOperator function) {
    double[] values = new double[spectrum.size()];
    Arrays.setAll(values, i -> function.applyAsDouble(spectrum.values()[i]));
    return times(transposed(spectrum.vectors()), scaledRows(values, spectrum.vectors()));
  }

  /** Multiplies a symmetric matrix, in the basis of these rows, entry by entry. */
  public static double[][] filtered(double[][] s, double[][] basis, double[][] factors) {
    return congruent(transposed(basis), entrywise(congruent(basis, s), factors));
  }

  /** The inverse of a lower triangular matrix. */
  public static double[][] invertedLower(double[][] lower) {
    double[][] inverse = new double[lower.length][];
    for (int i = 0; i < lower.length; i++) {
      double[] row = Vectors.axis(lower.length, i);
      for (int k = 0; k < i; k++) {
        Vectors.addTo(row, -lower[i][k], inverse[k]);
      }
      inverse[i] = Vectors.times(1 / lower[i][i], row);
    }
    return inverse;
  }

  /** The sum of the inverse eigenvalues of the correlations of L L', given L and its inverse. */
  public static double condition(double[][] lower, double[][] inverse) {
    double[] spreads = new double[lower.length];
    Arrays.setAll(spreads, i -> norm(lower[i]));
    double[][] scaled = scaledRows(spreads, transposed(inverse));
    return inner(scaled, scaled);
  }

  /** A symmetric matrix as a vector of the same length: its upper triangle, with weights. */
  public static double[] packed(double[][] s) {
    double[] vector = new double[s.length * (s.length + 1) / 2];
    for (int i = 0, next = 0; i < s.length; i++) {
      vector[next++] = s[i][i];
      for (int j = i + 1; j < s.length; j++) {
        vector[next++] = ROOT_TWO * s[i][j];
      }
    }
    return vector;
  }

  public static double[][] unpacked(double[] vector) {
    int size = order(vector);
    double[][] s = new double[size][size];
    for (int i = 0, next = 0; i < size; i++) {
      s[i][i] = vector[next++];
      for (int j = i + 1; j < size; j++) {
        s[i][j] = vector[next++] * (1 / ROOT_TWO);
        s[j][i] = s[i][j];
      }
    }
    return s;
  }

  /** The entries up to the diagonal, by rows. */
  public static double[] lowerTriangle(double[][] a) {
    double[] triangle = new double[a.length * (a.length + 1) / 2];
    for (int i = 0; i < a.length; i++) {
      System.arraycopy(a[i], 0, triangle, i * (i + 1) / 2, i + 1);
    }
    return triangle;
  }

  public static double[][] fromLowerTriangle(double[] triangle) {
    double[][] lower = new double[order(triangle)][];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = new double[lower.length];
      System.arraycopy(triangle, i * (i + 1) / 2, lower[i], 0, i + 1);
    }
    return lower;
  }

  private static int order(double[] triangle) {
    return (int) Math.sqrt(2.0 * triangle.length);
  }

  /** Four rows at once spare three of four loads and stores of the sum. */
  private static void addFour(double[] sum, double[] factors, int k, double[][] rows) {
    double f0 = factors[k];
    double f1 = factors[k + 1];
    double f2 = factors[k + 2];
    double f3 = factors[k + 3];
    if (f0 == 0 && f1 == 0 && f2 == 0 && f3 == 0) {
      return;
    }
    double[] r0 = rows[k];
    double[] r1 = rows[k + 1];
    double[] r2 = rows[k + 2];
    double[] r3 = rows[k + 3];
    for (int j = 0; j < sum.length; j++) {
      sum[j] += (f0 * r0[j] + f1 * r1[j]) + (f2 * r2[j] + f3 * r3[j]);
    }
  }
}
