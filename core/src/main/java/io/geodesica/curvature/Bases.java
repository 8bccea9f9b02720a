package io.geodesica.curvature;

import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/** Orthonormal bases. */
final class Bases {
  private Bases() {}

  static double[][] standard(int dimension) {
    double[][] axes = new double[dimension][];
    Arrays.setAll(axes, i -> Vectors.axis(dimension, i));
    return axes;
  }

  /** A basis of all that is orthogonal to a unit vector, by Householder's reflection. */
  static double[][] across(double[] unit) {
    double[] mirror = Vectors.plus(unit, Math.copySign(1, unit[0]), Vectors.axis(unit.length, 0));
    double factor = -2 / Vectors.dot(mirror, mirror);
    double[][] basis = new double[unit.length - 1][];
    Arrays.setAll(
        basis, i -> Vectors.plus(Vectors.axis(unit.length, i + 1), factor * mirror[i + 1], mirror));
    return basis;
  }

  /** The symmetric part of the matrix of inner products between two sets of as many vectors. */
  static double[][] products(double[][] left, double[][] right) {
    double[][] products = new double[left.length][left.length];
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j <= i; j++) {
        products[i][j] = (Vectors.dot(left[i], right[j]) + Vectors.dot(left[j], right[i])) / 2;
        products[j][i] = products[i][j];
      }
    }
    return products;
  }
}
