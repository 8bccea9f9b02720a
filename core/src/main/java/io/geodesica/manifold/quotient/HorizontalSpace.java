package io.geodesica.manifold.quotient;

import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Configuration;
import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Procrustes;
import io.geodesica.manifold.algebra.Svd;
import io.geodesica.manifold.geometry.Edge;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.Optional;

/** A tangent space of the quotient, as the horizontal vectors at one configuration X above it. */
final class HorizontalSpace implements TangentSpace {
  final RotationQuotient space;
  final Configuration point;
  final double[][] x;
  final TangentSpace above;
  final HorizontalBasis basis;
  final Singularities singularities;
  final Lyapunov lyapunov;

  HorizontalSpace(RotationQuotient space, Configuration point) {
    this.space = space;
    this.point = point;
    x = space.matrix(point.entries());
    above = space.total.at(point.entries());
    Svd svd = Svd.of(x);
    basis = new HorizontalBasis(space, svd);
    singularities = new Singularities(this, svd.values());
    lyapunov = new Lyapunov(svd.leftSquare());
  }

  @Override
  public double[] point() {
    return point.point();
  }

  @Override
  public double resolution() {
    // Each Log turns its target, which costs some bits more.
    return point.resolution() + 4 * above.resolution();
  }

  @Override
  public double[] vector(double[] tangent) {
    return basis.vector(space.matrix(tangent));
  }

  @Override
  public double[] tangent(double[] vector) {
    return Matrices.entries(basis.lift(vector));
  }

  @Override
  public Geodesic geodesic(double[] velocity) {
    singularities.requireClear(velocity);
    return new HorizontalGeodesic(this, basis.lift(velocity));
  }

  @Override
  public Log log(double[] target, Hint hint, Effort effort) {
    double[][] y = space.matrix(Configuration.of(target).entries());
    Procrustes fit = space.fit(y, x);
    double[][] fitted = fit.turned(y);
    double[] log = vector(above.tangent(above.log(Matrices.entries(fitted))));
    double cutAngle =
        Math.max(2 * space.curvature * norm(log), space.hasEdge() ? 0 : cutAngle(fit, fitted));
    return new Log(log, cutAngle, Hint.NONE);
  }

  /**
   * O'Neill's formula: the curvature above, plus {@code 3 A' A u} where A u is his tensor of u and
   * v.
   */
  @Override
  public double[] jacobiOperator(double[] u, double[] v) {
    double[][] velocity = basis.lift(v);
    double[] turning =
        basis.vector(Matrices.times(lyapunov.solve(basis.lift(u), velocity), velocity));
    double[] round = Vectors.plus(Vectors.times(dot(v, v), u), -dot(u, v), v);
    return Vectors.plus(Vectors.times(3, turning), space.curvature, round);
  }

  @Override
  public Subspace subspace(double[][] directions) {
    return new HorizontalSubspace(this, directions);
  }

  @Override
  public Optional<Edge> edge(double[] velocity) {
    return singularities.edge(velocity);
  }

  /** A change of X as a vector of the space above. */
  double[] up(double[][] change) {
    return above.vector(Matrices.entries(change));
  }

  /** The inverse of {@link #up}. */
  double[][] change(double[] vectorAbove) {
    return space.matrix(above.tangent(vectorAbove));
  }

  /**
   * The fit is unique until its two least eigenvalues add up to 0. In the plane of their
   * eigenvectors the two configurations are planar shapes, which are then a right angle apart.
   */
  private double cutAngle(Procrustes fit, double[][] fitted) {
    Spectrum spectrum = fit.spectrum();
    int size = spectrum.size();
    double[][] plane = Arrays.copyOfRange(spectrum.vectors(), size - 2, size);
    double sizes =
        norm(Matrices.entries(Matrices.times(plane, x)))
            * norm(Matrices.entries(Matrices.times(plane, fitted)));
    return 2
        * Math.acos(
            Math.min(
                1, (spectrum.values()[size - 2] + spectrum.least()) / (sizes + Double.MIN_NORMAL)));
  }
}
