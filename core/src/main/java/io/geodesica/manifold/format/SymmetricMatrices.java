package io.geodesica.manifold.format;

import io.geodesica.manifold.geometry.Placement;
import java.util.List;

/** A format of positive definite matrices, as their upper triangles or whole. */
abstract class SymmetricMatrices extends BuiltInFormat {
  final SymmetricColumns columns;

  SymmetricMatrices(SymmetricColumns columns) {
    super(columns.names());
    this.columns = columns;
  }

  /** The point that stands for L L', where L is lower triangular. */
  abstract double[] point(double[][] lower);

  /** The matrix that a point stands for. */
  abstract double[][] matrix(double[] point);

  abstract SymmetricMatrices in(SymmetricColumns other);

  @Override
  public final Placement place(double[] row) {
    return new Placement(point(columns.factor(row)), columns.asymmetry(row));
  }

  @Override
  public final double[] row(double[] point, double[] reference) {
    return columns.row(matrix(point));
  }

  @Override
  public final List<String> doubts(List<String> names, double[][] rows) {
    return columns.doubts(rows);
  }

  @Override
  public final List<List<String>> spellings() {
    return columns.spellings();
  }

  @Override
  final List<BuiltInFormat> layouts() {
    return List.of(
        in(new SymmetricColumns(columns.order(), false)),
        in(new SymmetricColumns(columns.order(), true)));
  }
}
