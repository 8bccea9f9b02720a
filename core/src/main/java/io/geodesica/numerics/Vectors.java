package io.geodesica.numerics;

import java.util.Arrays;

/** Arithmetic on plain arrays. Only the methods that add change an argument. */
public final class Vectors {
  private static final int LONG = 16;

  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** The inner product of the first entries. */
  public static double dot(double[] a, double[] b, int length) {
    if (length >= LONG) {
      return longDot(a, b, length);
    }
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Four sums do not wait for each other. */
  private static double longDot(double[] a, double[] b, int length) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  public static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return Math.sqrt(sum);
  }

  public static double[] times(double factor, double[] a) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = factor * a[i];
    }
    return product;
  }

  /** The vector a + factor b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }

  public static double[] minus(double[] a, double[] b) {
    return plus(a, -1, b);
  }

  /** The point half way from a to b. */
  public static double[] between(double[] a, double[] b) {
    double[] middle = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      middle[i] = (a[i] + b[i]) / 2;
    }
    return middle;
  }

  /** Adds factor b to the first entries of the sum. */
  public static void addTo(double[] sum, double factor, double[] b) {
    for (int i = 0; i < b.length; i++) {
      sum[i] += factor * b[i];
    }
  }

  /** Adds a weighted sum of the first rows to the first entries of the sum. Zeros cost nothing. */
  public static void addCombination(
      double[] sum, int length, double[] weights, double[][] rows, int count) {
    int k = 0;
    for (; k + 3 < count; k += 4) {
      addFour(sum, length, weights, rows, k);
    }
    for (; k < count; k++) {
      double weight = weights[k];
      double[] row = rows[k];
      for (int j = 0; j < length; j++) {
        sum[j] += weight * row[j];
      }
    }
  }

  /** Four rows spare three of four loads and stores of the sum. More would not be vectorised. */
  private static void addFour(double[] sum, int length, double[] weights, double[][] rows, int k) {
    double w0 = weights[k];
    double w1 = weights[k + 1];
    double w2 = weights[k + 2];
    double w3 = weights[k + 3];
    if (w0 == 0 && w1 == 0 && w2 == 0 && w3 == 0) {
      return;
    }
    double[] r0 = rows[k];
    double[] r1 = rows[k + 1];
    double[] r2 = rows[k + 2];
    double[] r3 = rows[k + 3];
    for (int j = 0; j < length; j++) {
      sum[j] += (w0 * r0[j] + w1 * r1[j]) + (w2 * r2[j] + w3 * r3[j]);
    }
  }

  /** The entries of a, followed by those of b. */
  public static double[] joined(double[] a, double[] b) {
    double[] both = Arrays.copyOf(a, a.length + b.length);
    System.arraycopy(b, 0, both, a.length, b.length);
    return both;
  }

  public static double[] normalized(double[] a) {
    return times(1 / norm(a), a);
  }

  /** The vector, shortened to this length if it is longer. */
  public static double[] capped(double[] a, double length) {
    double norm = norm(a);
    return norm > length ? times(length / norm, a) : a;
  }

  /** The vector with 1 at the index and 0 elsewhere. */
  public static double[] axis(int size, int index) {
    double[] axis = new double[size];
    axis[index] = 1;
    return axis;
  }

  /** The inner product of each row with a. */
  public static double[] dots(double[][] rows, double[] a) {
    double[] dots = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      dots[i] = dot(rows[i], a);
    }
    return dots;
  }

  /** The weighted sum of the first rows, one for each weight. There is at least one row. */
  public static double[] combine(double[][] rows, double[] weights) {
    double[] sum = new double[rows[0].length];
    addCombination(sum, sum.length, weights, rows, weights.length);
    return sum;
  }

  /** The part of a that is orthogonal to these orthonormal rows. */
  public static double[] rejection(double[] a, double[][] rows) {
    double[] rest = a.clone();
    for (double[] row : rows) {
      addTo(rest, -dot(rest, row), row);
    }
    return rest;
  }

  /** The angle between the lines of two unit vectors, in [0, pi/2], accurate near 0. */
  public static double angleBetweenLines(double[] a, double[] b) {
    double cosine = dot(a, b);
    return Math.atan2(norm(plus(a, -cosine, b)), Math.abs(cosine));
  }

  public static boolean isFinite(double[] a) {
    for (double entry : a) {
      if (!Double.isFinite(entry)) {
        return false;
      }
    }
    return true;
  }
}
