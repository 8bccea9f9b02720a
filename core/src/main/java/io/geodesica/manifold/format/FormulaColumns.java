package io.geodesica.manifold.format;

import static io.geodesica.manifold.algebra.Doubles.EPSILON;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.geometry.Format;
import io.geodesica.manifold.geometry.Placement;
import java.util.List;

/** The columns of a factor that is given by formulas, among those of built-in ones. */
final class FormulaColumns extends BuiltInFormat {
  private final Format format;

  FormulaColumns(Format format) {
    super(format.coordinates());
    this.format = format;
  }

  /** A product has no one size, so the move is a fraction of this factor's. */
  @Override
  public Placement place(double[] row) {
    Placement own = format.place(row);
    boolean rounding = own.move() <= 16 * EPSILON * norm(row);
    return new Placement(own.point(), rounding ? 0 : own.move() / format.size(own.point()));
  }

  @Override
  public double[] reference(double[][] rows) {
    return format.reference(rows);
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    return format.row(point, reference);
  }

  @Override
  public double[] periods() {
    return format.periods();
  }

  @Override
  public List<String> warnings() {
    return format.warnings();
  }

  @Override
  public List<List<String>> spellings() {
    return List.of(coordinates());
  }

  @Override
  public boolean isUsersOwn() {
    return true;
  }
}
