package io.geodesica.manifold.format;

import io.geodesica.manifold.geometry.Conventions;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The leading eigenvector of the scatter matrix of some directions, from a few hundred of them.
 *
 * @param direction the end to which most of them point
 * @param cosines those of their angles with it
 */
@SuppressWarnings("ArrayRecordComponent")
record PrincipalAxis(double[] direction, double[] cosines) {
  private static final int MOST_ROWS = 500;
  private static final int POWER_STEPS = 30;
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

  /** A direction within 40 degrees of an end of the axis belongs to its cluster. */
  private static final double CLUSTER = Math.cos(Math.toRadians(40));

  static PrincipalAxis of(double[][] rows, UnaryOperator<double[]> unitVector) {
    // Places that follow no period, since signs may well alternate.
    double[][] some =
        IntStream.range(0, Math.min(rows.length, MOST_ROWS))
            .mapToObj(
                i ->
                    rows[rows.length <= MOST_ROWS ? i : (int) (i * GOLDEN_RATIO % 1 * rows.length)])
            .map(unitVector)
            .toArray(double[][]::new);
    double[] axis = some[0];
    for (int i = 0; i < POWER_STEPS; i++) {
      axis = Vectors.normalized(Vectors.combine(some, Vectors.dots(some, axis)));
    }
    double[] cosines = Vectors.dots(some, axis);
    double sign = Arrays.stream(cosines).map(Math::signum).sum() < 0 ? -1 : 1;
    return new PrincipalAxis(Vectors.times(sign, axis), Vectors.times(sign, cosines));
  }

  /** A warning if the directions form two opposite clusters, which names the manifold for axes. */
  static Optional<String> doubt(
      double[][] rows, UnaryOperator<double[]> unitVector, String forAxes) {
    return rows.length > 0 && of(rows, unitVector).isBipolar()
        ? Optional.of(
            Conventions.OPPOSITE_CLUSTERS
                + ", so their mean may lie in neither. If a direction and its opposite are the same, use "
                + forAxes
                + ".")
        : Optional.empty();
  }

  private boolean isBipolar() {
    long ahead = Arrays.stream(cosines).filter(cosine -> cosine > CLUSTER).count();
    long behind = Arrays.stream(cosines).filter(cosine -> cosine < -CLUSTER).count();
    return Math.min(ahead, behind) >= Math.max(2, 0.05 * cosines.length)
        && ahead + behind >= 0.8 * cosines.length;
  }
}
