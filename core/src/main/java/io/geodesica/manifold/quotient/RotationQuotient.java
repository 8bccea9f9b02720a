package io.geodesica.manifold.quotient;

import io.geodesica.manifold.algebra.Configuration;
import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Procrustes;
import io.geodesica.manifold.algebra.Svd;
import io.geodesica.manifold.geometry.ConjugateLocus;
import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.Geometry;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.manifold.symmetric.Euclidean;
import io.geodesica.manifold.symmetric.Sphere;
import java.util.Arrays;
import java.util.Optional;

/**
 * Configurations of vectors up to a common rotation, with the Procrustes distance {@code min d(X, R
 * Y)}. A point is a {@link Configuration}.
 */
public final class RotationQuotient implements Geometry {
  /** The space of all configurations. */
  final Geometry total;

  /** Its sectional curvature: 1 for the sphere of preshapes, and otherwise 0. */
  final int curvature;

  final int axes;
  final int vectors;

  /** Whether a mirror image is the same point. */
  final boolean reflections;

  private RotationQuotient(int axes, int vectors, boolean unitSize, boolean reflections) {
    this.total = unitSize ? Sphere.unit(axes * vectors - 1) : new Euclidean(axes * vectors);
    this.curvature = unitSize ? 1 : 0;
    this.axes = axes;
    this.vectors = vectors;
    this.reflections = reflections;
  }

  /** Kendall's (1984) shape space, of the preshapes of three or more landmarks. */
  public static RotationQuotient shapes(int landmarks, int axes) {
    return new RotationQuotient(axes, landmarks - 1, true, false);
  }

  /** The cone over that, in which landmarks keep their size (Le and Kendall 1993). */
  public static RotationQuotient sizeAndShapes(int landmarks, int axes) {
    return new RotationQuotient(axes, landmarks - 1, false, false);
  }

  /** The matrices X'X, with the Bures-Wasserstein distance (Bhatia, Jain and Lim 2019). */
  public static RotationQuotient buresWasserstein(int order) {
    return new RotationQuotient(order, order, false, true);
  }

  @Override
  public int dimension() {
    return (vectors - rank()) * axes + rank() * (rank() + 1) / 2 - curvature;
  }

  @Override
  public int pointLength() {
    return Configuration.pointLength(tangentLength());
  }

  @Override
  public int tangentLength() {
    return axes * vectors;
  }

  @Override
  public TangentSpace at(double[] point) {
    return new HorizontalSpace(this, Configuration.of(point));
  }

  /**
   * By O'Neill's formula a plane has the curvature above, plus three times the sum of {@code <u,
   * E_ij v>^2 / (l_i + l_j)}. Here l are the eigenvalues of X X', and E_ij turns two of its
   * eigenvectors.
   */
  @Override
  public Optional<Curvatures> curvatures(double[] point) {
    double[] singular = Svd.of(matrix(Configuration.of(point).entries())).values();
    double[] l = Arrays.stream(singular).map(value -> value * value).toArray();
    int dimension = dimension();
    double scalar = curvature * dimension * (dimension - 1.0);
    double greatest = curvature;
    for (int i = 0; i < l.length; i++) {
      for (int j = 0; j < i; j++) {
        // The squared norm of E_ij between horizontal vectors.
        double turned = 2.0 * (vectors - l.length + 1);
        for (int k = 0; k < l.length; k++) {
          turned += k == i || k == j ? 0 : 2 * l[i] / (l[i] + l[k]) * l[j] / (l[j] + l[k]);
        }
        scalar += 3 * turned / (l[i] + l[j]);
        greatest = Math.max(greatest, curvature + 3 / (l[i] + l[j]));
      }
    }
    return Optional.of(new Curvatures(dimension == 2 ? greatest : curvature, greatest, scalar));
  }

  @Override
  public Optional<ConjugateLocus> conjugateLocus(double[] point) {
    return Optional.of(new FocalLocus(new HorizontalSpace(this, Configuration.of(point))));
  }

  @Override
  public double cost() {
    return 20 + axes * axes * vectors / 5.0;
  }

  /** The rank of a generic configuration. */
  int rank() {
    return Math.min(axes, vectors);
  }

  /** Where no orientation tells the two sides of a loss of rank apart, the space ends there. */
  boolean hasEdge() {
    return reflections || vectors < axes;
  }

  double[][] matrix(double[] entries) {
    return Matrices.ofColumns(entries, axes);
  }

  /** The rotation that brings a target nearest to a configuration. */
  Procrustes fit(double[][] target, double[][] configuration) {
    return Procrustes.fit(target, configuration, reflections);
  }
}
