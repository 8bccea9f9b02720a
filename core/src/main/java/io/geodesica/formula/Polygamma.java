package io.geodesica.formula;

/**
 * The derivatives of the digamma function at positive numbers, by the recurrence 6.4.6 and the
 * asymptotic series 6.3.18 and 6.4.11 of Abramowitz and Stegun. Hipparchus has only the first two,
 * and its digamma is good to no more than 5e-9.
 */
final class Polygamma {
  /** The Bernoulli numbers B2, B4, ... */
  private static final double[] BERNOULLI = {
    1.0 / 6,
    -1.0 / 30,
    1.0 / 42,
    -1.0 / 30,
    5.0 / 66,
    -691.0 / 2730,
    7.0 / 6,
    -3617.0 / 510,
    43867.0 / 798,
    -174611.0 / 330
  };

  /** So far beyond the order, the series is exact to rounding. */
  private static final int ASYMPTOTIC = 12;

  private Polygamma() {}

  /** The order is a whole number, and 0 gives the digamma function. Kernels call this by name. */
  static double polygamma(double order, double x) {
    if (!(x > 0)) {
      return Double.NaN;
    }
    int n = (int) order;
    double far = x;
    double sum = 0;
    for (; far < ASYMPTOTIC + n; far++) {
      sum += inversePower(far, n + 1);
    }
    sum += (n == 0 ? -Math.log(far) : inversePower(far, n) / n) + inversePower(far, n + 1) / 2;
    double weight = inversePower(far, n + 2) * (n + 1) / 2;
    for (int k = 1; k <= BERNOULLI.length; k++) {
      sum += BERNOULLI[k - 1] * weight;
      weight *= (2.0 * k + n) * (2 * k + n + 1) / ((2 * k + 1) * (2 * k + 2) * far * far);
    }
    for (int k = 1; k <= n; k++) {
      sum *= -k;
    }
    return -sum;
  }

  private static double inversePower(double x, int exponent) {
    double power = 1;
    for (int i = 0; i < exponent; i++) {
      power *= x;
    }
    return 1 / power;
  }
}
