package io.geodesica.manifold.algebra;

import java.util.stream.IntStream;

/**
 * Functions of an angle's square z, which are smooth at 0 and turn hyperbolic below it; and a quick
 * arc tangent.
 */
public final class Trigonometry {
  /** Within this, five terms of a series are exact, and beyond it little cancels. */
  private static final double SMALL = 0.01;

  private static final int STEPS = 64;
  private static final double[] ARC_TANGENTS =
      IntStream.rangeClosed(0, STEPS).mapToDouble(i -> Math.atan((double) i / STEPS)).toArray();

  private Trigonometry() {}

  /** cos r, where z = r^2. */
  public static double cosOfRoot(double z) {
    if (z >= 0) {
      return Math.cos(Math.sqrt(z));
    }
    double growth = Math.exp(Math.sqrt(-z));
    return (growth + 1 / growth) / 2;
  }

  /** sin(r) / r. */
  public static double sincOfRoot(double z) {
    if (Math.abs(z) < SMALL) {
      return 1 + z * (-1. / 6 + z * (1. / 120 + z * (-1. / 5040 + z * (1. / 362880))));
    }
    double root = Math.sqrt(Math.abs(z));
    if (z > 0) {
      return Math.sin(root) / root;
    }
    double growth = Math.exp(root);
    return (growth - 1 / growth) / (2 * root);
  }

  /** (cos r - sinc r) / z, which is twice the derivative of sinc r by z, given those two. */
  public static double sincSlope(double z, double cos, double sinc) {
    return Math.abs(z) < SMALL
        ? -1. / 3 + z * (1. / 30 + z * (-1. / 840 + z * (1. / 45360 - z * (1. / 3991680))))
        : (cos - sinc) / z;
  }

  /** The inverse of sinh, for x of 0 or more. */
  public static double asinh(double x) {
    return x > 1e8 ? Math.log(2 * x) : Math.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
  }

  /**
   * atan2 for a sine of 0 or more. Java 17 calls native code for {@link Math#atan2}, which would
   * take most of the time of a Log on the sphere.
   */
  public static double angle(double sine, double cosine) {
    double run = Math.abs(cosine);
    double acute = sine <= run ? arcTangent(sine / run) : Math.PI / 2 - arcTangent(run / sine);
    return cosine < 0 ? Math.PI - acute : acute;
  }

  /** For t from 0 to 1: a tabulated angle, and a series for the rest. */
  private static double arcTangent(double t) {
    int step = (int) (t * STEPS + 0.5);
    double near = step * (1.0 / STEPS);
    double rest = (t - near) / (1 + t * near);
    double square = rest * rest;
    return ARC_TANGENTS[step]
        + (rest + rest * square * (-1. / 3 + square * (1. / 5 - square * (1. / 7))));
  }
}
