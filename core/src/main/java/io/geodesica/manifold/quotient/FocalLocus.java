package io.geodesica.manifold.quotient;

import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Svd;
import io.geodesica.manifold.algebra.Trigonometry;
import io.geodesica.manifold.geometry.ConjugateLocus;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The conjugate points of the quotient, which are the focal points of the orbit above (O'Neill
 * 1967). For an eigenvalue m of the orbit's shape operator, a field vanishes where {@code 1 + m t}
 * does in flat space, and {@code cos t + m sin t} on the sphere. There the other fields vanish with
 * sin t.
 */
final class FocalLocus implements ConjugateLocus {
  private final HorizontalSpace start;
  private final RotationQuotient space;

  FocalLocus(HorizontalSpace start) {
    this.start = start;
    this.space = start.space;
  }

  /** Where there is an edge, every geodesic reaches that first. */
  @Override
  public List<Zeros> zeros(double[] velocity) {
    double speed = norm(velocity);
    if (speed == 0 || space.hasEdge()) {
      return List.of();
    }
    double[][] heading = start.basis.lift(Vectors.times(1 / speed, velocity));
    double[][] shapeOperator =
        Matrices.timesTransposed(turned(start.x, heading), turned(start.x, start.x));
    DoubleStream eigenvalues =
        Arrays.stream(Spectrum.of(Matrices.symmetricPart(shapeOperator)).values());
    Stream<Zeros> zeros =
        space.curvature == 0
            ? eigenvalues
                .filter(m -> m < 0)
                .mapToObj(m -> new Zeros(-1 / m, Double.POSITIVE_INFINITY))
            : Stream.concat(
                eigenvalues.mapToObj(m -> new Zeros(Math.atan2(1, -m), Math.PI)),
                Collections.nCopies(space.dimension() - 1, new Zeros(Math.PI, Math.PI)).stream());
    return zeros.map(atUnitSpeed -> atUnitSpeed.over(speed)).toList();
  }

  /**
   * The fields above, shortened by the cosines of the principal angles between the two ends'
   * orbits.
   */
  @Override
  public DoubleFunction<double[]> norms(double[] velocity) {
    double[] above = start.up(start.basis.lift(velocity));
    double[][] vertical = turned(start.x, start.x);
    return t -> {
      double[][] end = space.matrix(start.above.exp(Vectors.times(t, above)));
      double[] cosines =
          vertical.length == 0
              ? new double[0]
              : Svd.of(Matrices.timesTransposed(vertical, turned(end, end))).values();
      double length =
          t * Math.abs(Trigonometry.sincOfRoot(space.curvature * t * t * dot(above, above)));
      return DoubleStream.concat(Arrays.stream(cosines), DoubleStream.of(1))
          .sorted()
          .limit(space.dimension() - 1)
          .map(cosine -> cosine * length)
          .toArray();
    };
  }

  /** They come arbitrarily near to the nearest singular point, at which two axes are lost. */
  @Override
  public double nearest() {
    if (space.hasEdge()) {
      return Double.POSITIVE_INFINITY;
    }
    double[] singular = Svd.of(start.x).values();
    double chord = Math.hypot(singular[space.axes - 2], singular[space.axes - 1]);
    return space.curvature == 0 ? chord : Math.asin(Math.min(1, chord));
  }

  /**
   * How a matrix changes under each of the turns that move x along an orthonormal basis of its
   * orbit.
   */
  private static double[][] turned(double[][] x, double[][] matrix) {
    Spectrum axes = Svd.of(x).leftSquare();
    double[][] rows = Matrices.times(axes.vectors(), matrix);
    List<double[]> changes = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < i; j++) {
        double[][] plane = {axes.vectors()[i], Vectors.times(-1, axes.vectors()[j])};
        double[][] change =
            Matrices.times(Matrices.transposed(plane), new double[][] {rows[j], rows[i]});
        changes.add(
            Vectors.times(
                1 / Math.sqrt(axes.values()[i] + axes.values()[j]), Matrices.entries(change)));
      }
    }
    return changes.toArray(double[][]::new);
  }
}
