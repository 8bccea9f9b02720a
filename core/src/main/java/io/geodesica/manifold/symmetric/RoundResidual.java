package io.geodesica.manifold.symmetric;

import static io.geodesica.manifold.algebra.Doubles.tooFar;
import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Trigonometry;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/**
 * The squared distance d^2 from x to Exp w at constant curvature, through f = 1 - cos d, or cosh d
 * - 1. In polar coordinates about the base, f has the gradient {@code -(ahead e + sinc(r) aside)}.
 * Here e is the direction of w and r its length; ahead and aside are the parts of x along and
 * across the geodesic at its end. Lengths are in units of the radius.
 */
final class RoundResidual implements Residual {
  /** Keeps the derivatives finite at the antipode, where there are none. */
  private static final double LEAST_SINC = 1e-16;

  private final double radius;
  private final double[] w;

  /** The factor that takes w to e, or to 0. */
  private final double toUnit;

  private final double[] aside;
  private final double ahead;
  private final double sinc;
  private final double distance;

  /** The derivative of d^2 by f. */
  private final double slope;

  /** The Hessian of d^2 is this times the identity across e, plus a form in e and aside. */
  private final double isotropic;

  private final double alongAlong;
  private final double alongAside;
  private final double asideAside;

  /**
   * Takes x apart as {@code height p + along e + aside}, where p is the base.
   *
   * @param sign that of the curvature
   * @param cosine cos d, or cosh d
   * @param sine sin d, or sinh d
   */
  private RoundResidual(
      Polar polar, double sign, double height, double ahead, double cosine, double sine) {
    this.radius = polar.radius;
    this.w = polar.w;
    this.toUnit = polar.toUnit;
    this.aside = polar.aside;
    this.sinc = polar.sinc;
    this.ahead = ahead;
    distance = sign > 0 ? Trigonometry.angle(sine, cosine) : Trigonometry.asinh(sine);
    double sincOfDistance = distance == 0 ? 1 : Math.max(sine / distance, LEAST_SINC);
    slope = 2 / sincOfDistance;
    double bend =
        -sign
            * Trigonometry.sincSlope(sign * distance * distance, cosine, sincOfDistance)
            * (slope * slope * slope / 4);
    double r = polar.length;
    double sincRate = sign * r * Trigonometry.sincSlope(sign * r * r, polar.cos, sinc);
    isotropic = slope * (height * sinc - sincRate * polar.along);
    alongAlong = slope * cosine + bend * ahead * ahead;
    alongAside = bend * ahead * sinc - slope * sincRate;
    asideAside = bend * sinc * sinc;
  }

  /**
   * For x = height p + tangent on a sphere. The tangent is overwritten.
   *
   * @param projective whether to take -x if that is nearer
   */
  static RoundResidual onSphere(
      double height, double[] tangent, double[] w, double radius, boolean projective) {
    return onSphere(height, new Polar(1, radius, w, tangent), projective, 0);
  }

  /** The same on a unit sphere, where x also has a part of this length in a further dimension. */
  static RoundResidual onSphere(double height, double[] tangent, double[] w, double outside) {
    return onSphere(height, new Polar(1, 1, w, tangent), false, outside);
  }

  private static RoundResidual onSphere(
      double height, Polar polar, boolean projective, double outside) {
    double sin = polar.sinc * polar.length;
    double cosine = height * polar.cos + polar.along * sin;
    if (projective && cosine < 0) {
      polar.negate();
      return onSphere(-height, polar, false, outside);
    }
    double ahead = polar.along * polar.cos - height * sin;
    double sine = Math.sqrt(ahead * ahead + dot(polar.aside, polar.aside) + outside * outside);
    return new RoundResidual(polar, 1, height, ahead, cosine, sine);
  }

  /** For x = Exp(log) at curvature -1. */
  static RoundResidual onHyperboloid(double[] log, double[] w) {
    double range = norm(log);
    double stretch = Trigonometry.sincOfRoot(-range * range);
    Polar polar = new Polar(-1, 1, w, Vectors.times(stretch, log));
    // Written with sinh(range) - along, far points do not give a difference of huge products.
    double asideSquared = dot(polar.aside, polar.aside);
    double shortfall =
        polar.along > 0
            ? asideSquared / (stretch * range + polar.along)
            : stretch * range - polar.along;
    double gap = range - polar.length;
    double ahead = gap * Trigonometry.sincOfRoot(-gap * gap) - polar.cos * shortfall;
    double square = ahead * ahead + asideSquared;
    if (!(square < 1e200)) {
      throw tooFar();
    }
    double height = Trigonometry.cosOfRoot(-range * range);
    return new RoundResidual(polar, -1, height, ahead, Math.sqrt(1 + square), Math.sqrt(square));
  }

  /** The derivative of d^2 by 1 - cos d. */
  double slope() {
    return slope;
  }

  @Override
  public double value() {
    return radius * radius * distance * distance;
  }

  @Override
  public double[] gradient() {
    double[] gradient = Vectors.times(-radius * slope * sinc, aside);
    Vectors.addTo(gradient, -radius * slope * ahead * toUnit, w);
    return gradient;
  }

  @Override
  public double[] slopes(double[][] directions) {
    double[] slopes = new double[directions.length];
    for (int i = 0; i < slopes.length; i++) {
      double[] u = directions[i];
      slopes[i] = -radius * slope * (ahead * toUnit * dot(u, w) + sinc * dot(u, aside));
    }
    return slopes;
  }

  @Override
  public double[] hessianTimes(double[] vector) {
    double[] product = vector.clone();
    double along = takeAlong(product, w, toUnit, sinc);
    double across = dot(product, aside);
    for (int i = 0; i < product.length; i++) {
      product[i] *= isotropic;
    }
    Vectors.addTo(product, toUnit * (alongAlong * along + alongAside * across), w);
    Vectors.addTo(product, alongAside * along + asideAside * across, aside);
    return product;
  }

  /** Takes the part along w off a vector, and returns its size. */
  private static double takeAlong(double[] vector, double[] w, double toUnit, double sinc) {
    double along = toUnit * dot(vector, w);
    Vectors.addTo(vector, -along * toUnit, w);
    // Far out in hyperbolic space, sinc would magnify what rounding has left.
    if (sinc > 1) {
      Vectors.addTo(vector, -toUnit * toUnit * dot(vector, w), w);
    }
    return along;
  }

  /** The polar coordinates of w, and the tangent part of x split along and across w. */
  private static final class Polar {
    final double radius;
    final double[] w;
    final double toUnit;
    final double length;
    final double cos;
    final double sinc;
    final double[] aside;
    double along;

    Polar(double sign, double radius, double[] w, double[] tangent) {
      this.radius = radius;
      this.w = w;
      double norm = norm(w);
      toUnit = norm == 0 ? 0 : 1 / norm;
      length = norm / radius;
      cos = Trigonometry.cosOfRoot(sign * length * length);
      sinc = Trigonometry.sincOfRoot(sign * length * length);
      aside = tangent;
      along = takeAlong(aside, w, toUnit, sinc);
    }

    void negate() {
      along = -along;
      Arrays.setAll(aside, i -> -aside[i]);
    }
  }
}
