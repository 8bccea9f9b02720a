package io.geodesica.manifold.format;

import static io.geodesica.manifold.algebra.Doubles.EPSILON;
import static io.geodesica.manifold.algebra.Doubles.requireModerate;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Procrustes;
import io.geodesica.manifold.algebra.Svd;
import io.geodesica.manifold.columns.ColumnFinder;
import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.manifold.symmetric.Grassmann.Span;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Subspaces by any vectors that span them: the columns of a matrix, which is given by rows. */
public final class Bases extends BuiltInFormat {
  private final int length;
  private final int rank;

  public Bases(int length, int rank) {
    super(Names.prefixed("u", Names.entries(length, rank, 1, "_")));
    this.length = length;
    this.rank = rank;
  }

  @Override
  public Placement place(double[] row) {
    Svd svd = Svd.of(directions(row));
    if (Rounding.hides(svd.least(), 1, row)) {
      throw new GeometryException(
          "The matrix's columns depend on each other, so they span fewer than "
              + rank
              + " dimensions");
    }
    double[][] basis = svd.orthogonalFactor();
    double[][] mixing = Matrices.timesTransposed(Matrices.ofColumns(row, rank), basis);
    return new Placement(new Span(basis, mixing, 4 * rank * EPSILON / svd.least()).point(), 0);
  }

  /** The average of the rows' bases if those are alike, and otherwise the first. */
  @Override
  public double[] reference(double[][] rows) {
    double[][] average = new double[rank][length];
    for (double[] row : rows) {
      average = Matrices.plus(average, 1.0 / rows.length, directions(row));
    }
    return Matrices.entries(Svd.of(average).least() > 0.5 ? average : directions(rows[0]));
  }

  /** The orthonormal basis that is nearest to the reference. */
  @Override
  public double[] row(double[] point, double[] reference) {
    double[][] basis = Span.of(point, rank).basis();
    return Matrices.entries(fit(basis, reference).turned(basis));
  }

  @Override
  public double[] tangent(double[] point, double[] row) {
    DMatrixRMaj inverse = new DMatrixRMaj(Span.of(point, rank).mixing());
    CommonOps_DDRM.invert(inverse);
    return mixed(inverse.get2DData(), row);
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent) {
    return mixed(Span.of(point, rank).mixing(), tangent);
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent, double[] reference) {
    return mixed(fit(Span.of(point, rank).basis(), reference).rotation(), tangent);
  }

  @Override
  public List<List<String>> spellings() {
    return Names.orNumbered(length * rank, Names.rectangleSpellings(length, rank));
  }

  /** Read in turn, the entries of a p by n matrix would give another subspace. */
  @Override
  public boolean isContradictedBy(List<String> columns) {
    return ColumnFinder.spells(columns, Names.rectangleSpellings(rank, length));
  }

  private Procrustes fit(double[][] basis, double[] reference) {
    return Procrustes.fit(basis, Matrices.ofColumns(reference, rank), true);
  }

  private double[] mixed(double[][] mixing, double[] entries) {
    return Matrices.entries(Matrices.times(mixing, Matrices.ofColumns(entries, rank)));
  }

  private double[][] directions(double[] row) {
    double[][] vectors = Matrices.ofColumns(requireModerate(row), rank);
    if (Arrays.stream(vectors).anyMatch(vector -> norm(vector) < 1e-100)) {
      throw new GeometryException("A column of the matrix is 0, so it has no direction");
    }
    return Arrays.stream(vectors).map(Vectors::normalized).toArray(double[][]::new);
  }
}
