package io.geodesica.manifold.symmetric;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The subspaces of p dimensions in n, with the norm of the principal angles as their distance
 * (Edelman, Arias and Smith 1998). A point is a {@link Span}, and a tangent is the change of its
 * basis.
 */
public final class Grassmann extends SymmetricSpace {
  private final int length;
  private final int rank;

  /**
   * A subspace. Geodesics keep the last two parts as they are.
   *
   * @param basis orthonormal rows
   * @param mixing what takes the basis to the vectors that the user gave, so that a tangent can be
   *     written as their change
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Span(double[][] basis, double[][] mixing, double resolution) {
    public static Span of(double[] point, int rank) {
      int split = point.length - rank * rank - 1;
      return new Span(
          Matrices.ofColumns(Arrays.copyOf(point, split), rank),
          Matrices.ofColumns(Arrays.copyOfRange(point, split, point.length - 1), rank),
          point[point.length - 1]);
    }

    public double[] point() {
      return Vectors.joined(
          Vectors.joined(Matrices.entries(basis), Matrices.entries(mixing)),
          new double[] {resolution});
    }
  }

  public Grassmann(int length, int rank) {
    super(rank * (length - rank));
    this.length = length;
    this.rank = rank;
  }

  @Override
  public int pointLength() {
    return (length + rank) * rank + 1;
  }

  @Override
  public int tangentLength() {
    return length * rank;
  }

  @Override
  public TangentSpace at(double[] point) {
    return new GrassmannTangentSpace(Span.of(point, rank));
  }

  @Override
  public OptionalDouble circumference() {
    return dimension() == 1 ? OptionalDouble.of(Math.PI) : OptionalDouble.empty();
  }

  @Override
  public double cost() {
    return 100 + 2.0 * length * rank * rank;
  }

  /** Lines and hyperplanes form a projective space. The others' bounds are Wong's (1968). */
  @Override
  Curvatures curvatures() {
    return Math.min(rank, length - rank) == 1
        ? constantCurvature(1)
        : new Curvatures(0, 2, dimension() * (length - 2.0));
  }
}
