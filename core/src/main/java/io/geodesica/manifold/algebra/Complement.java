package io.geodesica.manifold.algebra;

import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/**
 * An orthonormal basis of all that is orthogonal to some orthonormal rows. Householder's
 * reflections take those rows to the first axes, so that no square matrix is needed.
 */
public final class Complement {
  private final int length;

  /** The mirrors' normals, of squared length 2. */
  private final double[][] normals;

  public Complement(double[][] rows) {
    length = rows[0].length;
    normals = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      double[] normal = reflected(rows[i], i);
      Arrays.fill(normal, 0, i, 0);
      normal[i] += Math.copySign(norm(normal), normal[i]);
      normals[i] = Vectors.times(Math.sqrt(2) / norm(normal), normal);
    }
  }

  /** The part of x that is orthogonal to the rows, in the basis. */
  public double[] components(double[] x) {
    return Arrays.copyOfRange(reflected(x, normals.length), normals.length, length);
  }

  /** The inverse of {@link #components}. */
  public double[] ambient(double[] components) {
    double[] x = Vectors.joined(new double[normals.length], components);
    for (int i = normals.length - 1; i >= 0; i--) {
      Vectors.addTo(x, -dot(x, normals[i]), normals[i]);
    }
    return x;
  }

  private double[] reflected(double[] x, int mirrors) {
    double[] image = x.clone();
    for (int i = 0; i < mirrors; i++) {
      Vectors.addTo(image, -dot(image, normals[i]), normals[i]);
    }
    return image;
  }
}
