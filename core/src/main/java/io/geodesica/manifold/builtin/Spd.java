package io.geodesica.manifold.builtin;

import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.Placement;
import java.util.List;

/**
 * Positive definite matrices with the affine-invariant distance |log(A^-1/2 B A^-1/2)| (Pennec,
 * Fillard and Ayache 2006). A point is the lower triangle of the Cholesky factor, by rows.
 */
public final class Spd extends BuiltInManifold {
  private final SymmetricColumns columns;

  public Spd(int order) {
    this(new SymmetricColumns(order, false));
  }

  private Spd(SymmetricColumns columns) {
    super(columns.dimension(), columns.names());
    this.columns = columns;
  }

  @Override
  public Placement place(double[] row) {
    return new Placement(Matrices.lowerTriangle(columns.factor(row)), columns.asymmetry(row));
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    double[][] lower = Matrices.fromLowerTriangle(point);
    return columns.row(Matrices.times(lower, Matrices.transposed(lower)));
  }

  @Override
  public Frame at(double[] point) {
    return new SpdFrame(columns, Matrices.fromLowerTriangle(point));
  }

  @Override
  Curvatures curvatures() {
    int n = columns.order();
    return n == 1 ? constantCurvature(0) : new Curvatures(-0.5, 0, -n * (n - 1) * (n + 2) / 8.0);
  }

  @Override
  int pointLength() {
    return dimension();
  }

  @Override
  public List<String> doubts(List<String> names, double[][] rows) {
    return columns.doubts(rows);
  }

  @Override
  public double cost() {
    return 5 + Math.pow(columns.order(), 3) / 30;
  }

  @Override
  BuiltInManifold withWholeMatrices() {
    return new Spd(new SymmetricColumns(columns.order(), true));
  }

  @Override
  List<List<String>> spellings() {
    return columns.spellings();
  }
}
