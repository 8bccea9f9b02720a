package io.geodesica.manifold.builtin;

final class SymmetricEigen {
  private SymmetricEigen() {}

  static void rotate(double[] a, double[] b, double cos, double sin) {
    for (int k = 0; k < a.length; k++) {
      double first = a[k];
      double second = b[k];
      a[k] = cos * first - sin * second;
      b[k] = sin * first + cos * second;
    }
  }
}
