package io.geodesica.manifold.algebra;

/** A complex number, and its action on arrays that hold real and imaginary parts in turn. */
public record Complex(double re, double im) {
  public static final Complex ONE = new Complex(1, 0);
  public static final Complex I = new Complex(0, 1);

  /** The sum of conj(a) b over the length of a. */
  public static Complex inner(double[] a, double[] b) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < a.length; i += 2) {
      re += a[i] * b[i] + a[i + 1] * b[i + 1];
      im += a[i] * b[i + 1] - a[i + 1] * b[i];
    }
    return new Complex(re, im);
  }

  public double abs() {
    return Math.sqrt(re * re + im * im);
  }

  public Complex conjugate() {
    return new Complex(re, -im);
  }

  /** The number of modulus 1 in this direction; 1 for 0. */
  public Complex phase() {
    double abs = abs();
    return abs < 1e-150 ? ONE : times(1 / abs);
  }

  public Complex times(double factor) {
    return new Complex(factor * re, factor * im);
  }

  public double[] times(double[] a) {
    return addTo(new double[a.length], a);
  }

  /** Adds this times a to the sum, over the sum's length, and returns the sum. */
  public double[] addTo(double[] sum, double[] a) {
    for (int i = 0; i < sum.length; i += 2) {
      sum[i] += re * a[i] - im * a[i + 1];
      sum[i + 1] += re * a[i + 1] + im * a[i];
    }
    return sum;
  }
}
