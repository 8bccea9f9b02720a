package io.geodesica.manifold.quotient;

import io.geodesica.manifold.algebra.Complement;
import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Svd;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/**
 * An orthonormal basis of the horizontal vectors at X: the W for which W X' is symmetric (Le and
 * Kendall 1993). Let {@code X = U' diag(s) V}, and call U W V' the core of W. The basis has the
 * core's diagonal, one vector with the entries s_i at ij and s_j at ji for each pair, and all that
 * V leaves out.
 */
final class HorizontalBasis {
  private final RotationQuotient space;
  private final Svd svd;
  private final double[] singular;
  private final int rank;
  private final Complement outside;

  /** On the sphere, the diagonal that is X itself is no tangent. */
  private final Complement acrossPoint;

  HorizontalBasis(RotationQuotient space, Svd svd) {
    this.space = space;
    this.svd = svd;
    singular = svd.values();
    rank = singular.length;
    outside = new Complement(svd.right());
    acrossPoint = new Complement(new double[][] {Vectors.normalized(singular)});
  }

  /** The horizontal part of a change of the configuration, in the basis. */
  double[] vector(double[][] change) {
    double[][] turned = Matrices.times(svd.left(), change);
    double[] vector = ofCore(Matrices.timesTransposed(turned, svd.right()));
    int width = space.vectors - rank;
    for (int i = 0; i < rank; i++) {
      System.arraycopy(outside.components(turned[i]), 0, vector, coreLength() + i * width, width);
    }
    return vector;
  }

  /** The horizontal lift, which is the inverse of {@link #vector}. */
  double[][] lift(double[] vector) {
    double[][] turned = Matrices.times(core(vector), svd.right());
    int width = space.vectors - rank;
    for (int i = 0; i < rank; i++) {
      int first = coreLength() + i * width;
      Vectors.addTo(
          turned[i], 1, outside.ambient(Arrays.copyOfRange(vector, first, first + width)));
    }
    return Matrices.times(Matrices.transposed(svd.left()), turned);
  }

  double[][] core(double[] vector) {
    int next = rank - space.curvature;
    double[] first = Arrays.copyOf(vector, next);
    double[] diagonal = space.curvature == 0 ? first : acrossPoint.ambient(first);
    double[][] core = new double[rank][rank];
    for (int i = 0; i < rank; i++) {
      core[i][i] = diagonal[i];
      for (int j = 0; j < i; j++) {
        double share = vector[next++] / pairLength(i, j);
        core[i][j] = share * singular[i];
        core[j][i] = share * singular[j];
      }
    }
    return core;
  }

  /** The horizontal part of the change that has this core and nothing outside it. */
  double[] ofCore(double[][] core) {
    double[] diagonal = new double[rank];
    Arrays.setAll(diagonal, i -> core[i][i]);
    double[] vector =
        Arrays.copyOf(
            space.curvature == 0 ? diagonal : acrossPoint.components(diagonal), space.dimension());
    int next = rank - space.curvature;
    for (int i = 0; i < rank; i++) {
      for (int j = 0; j < i; j++) {
        vector[next++] = (core[i][j] * singular[i] + core[j][i] * singular[j]) / pairLength(i, j);
      }
    }
    return vector;
  }

  private double pairLength(int i, int j) {
    return Math.sqrt(singular[i] * singular[i] + singular[j] * singular[j]);
  }

  private int coreLength() {
    return rank * (rank + 1) / 2 - space.curvature;
  }
}
