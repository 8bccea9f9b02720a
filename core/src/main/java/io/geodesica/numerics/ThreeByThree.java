package io.geodesica.numerics;

/**
 * The spectrum of a symmetric matrix of order 3 without iteration. The eigenvalue that stands apart
 * is a well-conditioned root of the characteristic cubic, a cross product gives its eigenvector,
 * and one rotation across that gives the other two (Scherzinger and Dohrmann 2008).
 */
final class ThreeByThree {
  private static final double ROOT_THREE = Math.sqrt(3);

  private ThreeByThree() {}

  /** For the lower triangle of a matrix, times a factor that makes its entries at most 2. */
  static Spectrum spectrum(double[][] a, double factor) {
    double xx = factor * a[0][0];
    double yy = factor * a[1][1];
    double zz = factor * a[2][2];
    double mean = (xx + yy + zz) * (1. / 3);
    // From differences, so that the trace is 0 to the rounding of what is left.
    double[] x = {((xx - yy) + (xx - zz)) * (1. / 3), factor * a[1][0], factor * a[2][0]};
    double[] y = {x[1], ((yy - xx) + (yy - zz)) * (1. / 3), factor * a[2][1]};
    double[] z = {x[2], y[2], -x[0] - y[1]};
    double square = (dot(x, x) + dot(y, y) + dot(z, z)) * (1. / 6);
    if (square < 1e-60) {
      return new Spectrum(
          new double[] {mean, mean, mean}, new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
    }
    double size = Math.sqrt(square);
    double half = dot(x, cross(y, z)) / (2 * square * size);
    double apart = Math.copySign(size * greatestRoot(Math.abs(half)), half);
    x[0] -= apart;
    y[1] -= apart;
    z[2] -= apart;
    double[] first = unit(longer(cross(x, y), longer(cross(y, z), cross(z, x))));
    double[] u =
        unit(longer(new double[] {-first[2], 0, first[0]}, new double[] {0, first[2], -first[1]}));
    double[] v = cross(first, u);
    double[] imageOfU = {dot(x, u), dot(y, u), dot(z, u)};
    double[] imageOfV = {dot(x, v), dot(y, v), dot(z, v)};
    double uu = dot(u, imageOfU);
    double uv = dot(v, imageOfU);
    double vv = dot(v, imageOfV);
    double gap = (vv - uu) / 2;
    double tangent = uv / (gap + Math.copySign(Math.sqrt(gap * gap + uv * uv) + 1e-100, gap));
    double cos = 1 / Math.sqrt(1 + tangent * tangent);
    double sin = tangent * cos;
    return new Spectrum(
        new double[] {
          mean + apart, mean + (apart + uu - tangent * uv), mean + (apart + vv + tangent * uv)
        },
        new double[][] {first, sum(cos, u, -sin, v), sum(sin, u, cos, v)});
  }

  /** Of {@code t^3 - 3 t = 2 r}, for r from 0 to 1: a parabola, and two of Newton's steps. */
  private static double greatestRoot(double r) {
    double t = ROOT_THREE + r * ((2 - ROOT_THREE) + (1 - r) * (0.0634 - 0.01922 * r));
    t = 2 * (t * t * t + r) / (3 * (t * t - 1));
    return 2 * (t * t * t + r) / (3 * (t * t - 1));
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  private static double[] longer(double[] a, double[] b) {
    return dot(a, a) >= dot(b, b) ? a : b;
  }

  private static double[] unit(double[] a) {
    double inverse = 1 / Math.sqrt(dot(a, a));
    return new double[] {inverse * a[0], inverse * a[1], inverse * a[2]};
  }

  private static double[] sum(double p, double[] a, double q, double[] b) {
    return new double[] {p * a[0] + q * b[0], p * a[1] + q * b[1], p * a[2] + q * b[2]};
  }
}
