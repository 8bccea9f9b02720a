package io.geodesica.manifold.morphometrics;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Svd;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Estimates missing landmarks by the smoothest map that takes a reference's other landmarks to the
 * specimen's (Bookstein 1989; Gunz and others 2009).
 *
 * <p>The map is {@code f(p) = a + A p + sum w_j U(|p - p_j|)}, where U(r) is {@code r^2 log r} in
 * the plane and r in space. With {@code K_ij = U(|p_i - p_j|)} and the rows {@code (1, p_j)} of P,
 * its coefficients solve {@code [K P; P' 0] [w; a A] = [y; 0]}.
 */
public final class ThinPlateSpline {
  /** The solution takes a time that grows with the cube of this. */
  public static final int MOST_LANDMARKS = 2000;

  /** Lengths below this count as none, in a reference of size 1. */
  private static final double NEGLIGIBLE = 1e-7;

  private final double[][] reference;
  private final int axes;

  /** The reference is complete and has centroid size 1. */
  public ThinPlateSpline(double[] reference, int axes) {
    this.reference = Matrices.transposed(Matrices.ofColumns(reference, axes));
    this.axes = axes;
  }

  /**
   * The row with each missing landmark estimated.
   *
   * @throws GeometryException if the others do not fix the map
   */
  public double[] complete(double[] row) {
    List<Integer> knots = knots(row);
    int size = knots.size() + axes + 1;
    DMatrixRMaj system = new DMatrixRMaj(size, size);
    DMatrixRMaj targets = new DMatrixRMaj(size, axes);
    for (int i = 0; i < knots.size(); i++) {
      double[] basis = basis(reference[knots.get(i)], knots);
      for (int j = 0; j < size; j++) {
        system.set(i, j, basis[j]);
        system.set(j, i, basis[j]);
      }
      System.arraycopy(row, axes * knots.get(i), targets.data, axes * i, axes);
    }
    DMatrixRMaj coefficients = new DMatrixRMaj(size, axes);
    if (!CommonOps_DDRM.solve(system, targets, coefficients)) {
      throw tooFew();
    }
    double[][] byBasis = coefficients.get2DData();
    double[] complete = row.clone();
    for (int j = 0; j < reference.length; j++) {
      if (Double.isNaN(row[axes * j])) {
        double[] estimate = Vectors.combine(byBasis, basis(reference[j], knots));
        System.arraycopy(estimate, 0, complete, axes * j, axes);
      }
    }
    return complete;
  }

  /** The present landmarks. A curve often ends on one, and only the first of the two is a knot. */
  private List<Integer> knots(double[] row) {
    List<Integer> knots = new ArrayList<>();
    for (int j = 0; j < reference.length; j++) {
      double[] point = reference[j];
      if (!Double.isNaN(row[axes * j])
          && knots.stream().allMatch(k -> Vectors.distance(reference[k], point) > NEGLIGIBLE)) {
        knots.add(j);
      }
    }
    if (knots.size() <= axes) {
      throw tooFew();
    }
    double[] spread = knots.stream().flatMapToDouble(k -> Arrays.stream(reference[k])).toArray();
    if (Svd.of(Matrices.ofColumns(Configurations.centred(spread, axes), axes)).least() < 1e-4) {
      throw tooFew();
    }
    return knots;
  }

  private double[] basis(double[] point, List<Integer> knots) {
    double[] basis = new double[knots.size() + 1];
    for (int i = 0; i < knots.size(); i++) {
      double r = Vectors.distance(point, reference[knots.get(i)]);
      basis[i] = axes == 3 || r == 0 ? r : r * r * Math.log(r);
    }
    basis[knots.size()] = 1;
    return Vectors.joined(basis, point);
  }

  private GeometryException tooFew() {
    return new GeometryException(
        "Too few landmarks to estimate the others; it takes "
            + (axes == 2 ? "three that are not on one line" : "four that are not in one plane"));
  }
}
