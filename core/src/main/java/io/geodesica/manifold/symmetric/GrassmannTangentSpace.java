package io.geodesica.manifold.symmetric;

import static io.geodesica.manifold.algebra.Doubles.requireModerate;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Complement;
import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Svd;
import io.geodesica.manifold.algebra.Trigonometry;
import io.geodesica.manifold.generic.GenericSubspace;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.manifold.symmetric.Grassmann.Span;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/**
 * The tangent space at the span of the rows of X. A vector is a matrix W, each row of which moves a
 * row of X within the complement. With {@code W = A' diag(t) B}, Exp turns each row of A X by its
 * angle t towards its row of B (Edelman, Arias and Smith 1998, theorems 2.3 and 2.4).
 */
final class GrassmannTangentSpace implements SymmetricTangentSpace {
  private final Span span;
  private final double[][] basis;
  private final Complement complement;

  GrassmannTangentSpace(Span span) {
    this.span = span;
    basis = span.basis();
    complement = new Complement(basis);
  }

  @Override
  public double[] point() {
    return span.point();
  }

  @Override
  public double resolution() {
    return span.resolution();
  }

  @Override
  public double[] vector(double[] tangent) {
    return Matrices.entries(components(matrix(tangent)));
  }

  @Override
  public double[] tangent(double[] vector) {
    return Matrices.entries(ambient(matrix(vector)));
  }

  /**
   * The singular values of Y X' are the angles' cosines. The sines keep the digits of small ones.
   */
  @Override
  public Log log(double[] target, Hint hint, Effort effort) {
    double[][] other = Span.of(target, basis.length).basis();
    Svd cosines = Svd.of(Matrices.timesTransposed(other, basis));
    double[][] ways = Matrices.times(cosines.left(), components(other));
    double widest = 0;
    for (int i = 0; i < ways.length; i++) {
      double sine = norm(ways[i]);
      double angle = Trigonometry.angle(sine, cosines.values()[i]);
      ways[i] = Vectors.times(sine == 0 ? 0 : angle / sine, ways[i]);
      widest = Math.max(widest, angle);
    }
    return new Log(
        Matrices.entries(Matrices.times(Matrices.transposed(cosines.right()), ways)),
        2 * widest,
        Hint.NONE);
  }

  @Override
  public JacobiOperator jacobiOperator(double[] v) {
    return new GrassmannJacobiOperator(Svd.of(matrix(v)));
  }

  @Override
  public ParallelTransport transport(double[] velocity) {
    Svd svd = Svd.of(matrix(requireModerate(velocity)));
    double[][] from = Matrices.times(svd.left(), basis);
    double[][] towards = ambient(svd.right());
    double[] sines = Arrays.stream(svd.values()).map(Math::sin).toArray();
    double[] drops =
        Arrays.stream(svd.values()).map(t -> -2 * Math.pow(Math.sin(t / 2), 2)).toArray();
    double[][] moves =
        Matrices.plus(Matrices.scaledRows(drops, from), 1, Matrices.scaledRows(sines, towards));
    double[][] swings =
        Matrices.plus(Matrices.scaledRows(drops, towards), -1, Matrices.scaledRows(sines, from));
    double[][] moved =
        Matrices.plus(basis, 1, Matrices.times(Matrices.transposed(svd.left()), moves));
    GrassmannTangentSpace end =
        new GrassmannTangentSpace(new Span(moved, span.mixing(), span.resolution()));
    return new ParallelTransport(
        end, u -> carried(u, end, towards, swings), u -> end.carried(u, this, swings, towards));
  }

  @Override
  public Subspace subspace(double[][] directions) {
    return new GenericSubspace(this, directions, 1);
  }

  private double[] carried(
      double[] vector, GrassmannTangentSpace to, double[][] measures, double[][] shifts) {
    double[][] change = ambient(matrix(vector));
    double[][] shift = Matrices.times(Matrices.timesTransposed(change, measures), shifts);
    return Matrices.entries(to.components(Matrices.plus(change, 1, shift)));
  }

  private double[][] matrix(double[] entries) {
    return Matrices.ofColumns(entries, basis.length);
  }

  private double[][] components(double[][] rows) {
    return Arrays.stream(rows).map(complement::components).toArray(double[][]::new);
  }

  private double[][] ambient(double[][] rows) {
    return Arrays.stream(rows).map(complement::ambient).toArray(double[][]::new);
  }
}
