package io.geodesica.manifold.symmetric;

import io.geodesica.manifold.algebra.Configuration;
import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.TangentSpace;

/**
 * Complex projective space with the distance {@code acos |<z, w>|}, which is Kendall's (1984) space
 * of planar shapes. A point is a {@link Configuration} of two axes and unit length, whose rotation
 * is of no account.
 */
public final class ComplexProjective extends SymmetricSpace {
  private final int complexDimension;

  public ComplexProjective(int complexDimension) {
    super(2 * complexDimension);
    this.complexDimension = complexDimension;
  }

  @Override
  public int pointLength() {
    return Configuration.pointLength(tangentLength());
  }

  @Override
  public int tangentLength() {
    return dimension() + 2;
  }

  @Override
  public TangentSpace at(double[] point) {
    return new ComplexProjectiveTangentSpace(Configuration.of(point));
  }

  @Override
  Curvatures curvatures() {
    int n = complexDimension;
    return new Curvatures(n == 1 ? 4 : 1, 4, 4.0 * n * (n + 1));
  }
}
