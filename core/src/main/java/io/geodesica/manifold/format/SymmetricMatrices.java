package io.geodesica.manifold.format;

import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.Placement;
import java.util.List;

/** A format of positive definite matrices, as their upper triangles or whole. */
abstract class SymmetricMatrices extends BuiltInFormat {
  final SymmetricColumns columns;

  SymmetricMatrices(SymmetricColumns columns) {
    super(Names.prefixed("s", columns.indices()));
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
    return Names.orNumbered(
        coordinates().size(), Names.matrixSpellings(columns.order(), columns.whole()));
  }

  /** A triangle has as many entries as lie above the diagonal of the next larger matrix. */
  @Override
  public final String alternative(List<String> names) {
    return columns.whole() || areTelling(names)
        ? ""
        : " If the columns are the entries above the diagonal of correlation matrices, use correlations(%s)."
            .formatted(columns.order() + 1);
  }

  @Override
  final List<BuiltInFormat> layouts() {
    BuiltInFormat other = in(new SymmetricColumns(columns.order(), !columns.whole()));
    return columns.whole() ? List.of(other, this) : List.of(this, other);
  }
}
