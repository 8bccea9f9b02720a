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
    if (a.length == 3 && isThreeByThree(b)) {
      return new double[][] {rowTimes(a[0], b), rowTimes(a[1], b), rowTimes(a[2], b)};
    }
    double[][] product = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      product[i] = new double[b[0].length];
      Vectors.addCombination(product[i], product[i].length, a[i], b, b.length);
    }
    return product;
  }

  /** The square product a b up to its diagonal, with zeros above. */
  public static double[][] lowerOfProduct(double[][] a, double[][] b) {
    if (isThreeByThree(b)) {
      double[][] whole = times(a, b);
      whole[0][1] = whole[0][2] = whole[1][2] = 0;
      return whole;
    }
    double[][] product = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      product[i] = new double[a.length];
      Vectors.addCombination(product[i], i + 1, a[i], b, b.length);
    }
    return product;
  }

  /** The product a b, where that is known to be symmetric. */
  public static double[][] symmetricProduct(double[][] a, double[][] b) {
    double[][] product = lowerOfProduct(a, b);
    for (int i = 1; i < product.length; i++) {
      for (int j = 0; j < i; j++) {
        product[j][i] = product[i][j];
      }
    }
    return product;
  }

  public static double[][] transposed(double[][] a) {
    if (isThreeByThree(a)) {
      return new double[][] {
        {a[0][0], a[1][0], a[2][0]}, {a[0][1], a[1][1], a[2][1]}, {a[0][2], a[1][2], a[2][2]}
      };
    }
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
    return symmetricProduct(a, transposed(times(a, s)));
  }

  /** Each row times its factor. */
  public static double[][] scaledRows(double[] factors, double[][] a) {
    double[][] scaled = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      scaled[i] = Vectors.times(factors[i], a[i]);
    }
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
    double[][] table = zeros(values.length);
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
    return composed(values, spectrum.vectors());
  }

  /** The symmetric matrix with these eigenvalues, whose eigenvectors are these rows. */
  public static double[][] composed(double[] values, double[][] vectors) {
    return symmetricProduct(transposed(vectors), scaledRows(values, vectors));
  }

  /** Multiplies a symmetric matrix, in the basis of these rows, entry by entry. */
  public static double[][] filtered(double[][] s, double[][] basis, double[][] factors) {
    return congruent(transposed(basis), entrywise(congruent(basis, s), factors));
  }

  /** The inverse of a lower triangular matrix. */
  public static double[][] invertedLower(double[][] lower) {
    double[][] inverse = new double[lower.length][];
    for (int i = 0; i < lower.length; i++) {
      double[] row = new double[lower.length];
      row[i] = -1;
      Vectors.addCombination(row, i, lower[i], inverse, i);
      inverse[i] = Vectors.times(-1 / lower[i][i], row);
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
    double[][] s = zeros(size);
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

  /** Tensors come by the million, and a loop of three costs more than its body. */
  private static boolean isThreeByThree(double[][] a) {
    return a.length == 3 && a[0].length == 3;
  }

  private static double[] rowTimes(double[] row, double[][] b) {
    return new double[] {
      row[0] * b[0][0] + row[1] * b[1][0] + row[2] * b[2][0],
      row[0] * b[0][1] + row[1] * b[1][1] + row[2] * b[2][1],
      row[0] * b[0][2] + row[1] * b[1][2] + row[2] * b[2][2]
    };
  }

  /** The JIT leaves {@code new double[n][n]} to a slow call, and does this in line. */
  public static double[][] zeros(int order) {
    double[][] zeros = new double[order][];
    for (int i = 0; i < order; i++) {
      zeros[i] = new double[order];
    }
    return zeros;
  }

  private static int order(double[] triangle) {
    return (int) Math.sqrt(2.0 * triangle.length);
  }
}
