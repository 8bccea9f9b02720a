package io.geodesica.numerics;

import java.util.Arrays;

/** Arithmetic on plain arrays. Only {@link #addTo} changes an argument. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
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
    for (int i = 0; i < weights.length; i++) {
      addTo(sum, weights[i], rows[i]);
    }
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
