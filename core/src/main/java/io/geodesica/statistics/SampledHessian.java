package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The Hessian of a mean over many rows, by differences of the gradient on a few. With it, each pass
 * through all rows makes nearly a Newton step (Roosta-Khorasani and Mahoney 2019).
 *
 * <p>It is given as secants: each eigenvector followed by its image, or nothing where that would
 * not pay.
 */
final class SampledHessian {
  private static final int ROWS = 2048;
  private static final int MOST_DIMENSIONS = 8;

  /** The differences may cost one pass in so many. */
  private static final int THRIFT = 4;

  /** As a share of the spread, or in radians. */
  private static final double STEP = 1e-3;

  private SampledHessian() {}

  /** For the mean squared distance. */
  static List<double[]> secants(Logs logs, Work work) {
    if (!pays(logs) || logs.reachesRightAngle()) {
      return List.of();
    }
    try {
      Logs few = Logs.cold(logs.sample().thinned(ROWS), logs.base(), Effort.FINE, false, work);
      double step = STEP * logs.spread();
      return secants(
          across(new double[0][], logs.mean().length),
          axis -> {
            Geodesic way = logs.base().geodesic(Vectors.times(step, axis));
            double[] moved = few.from(way.end(), Effort.FINE, logs.spread(), work).mean();
            return Vectors.times(2 / step, Vectors.minus(few.mean(), way.pullBack(moved).rate()));
          });
    } catch (RowFailures | GeometryException e) {
      return List.of();
    }
  }

  /** For the loss of a direction. */
  static List<double[]> secants(NextDirection problem, double[] direction, Work work) {
    if (!pays(problem.logs()) || problem.freedom() <= 1) {
      return List.of();
    }
    DirectionIterate few =
        new DirectionIterate(problem.thinned(ROWS), direction, Effort.FINE, new BitSet(), work);
    return secants(
        across(problem.with(direction), direction.length),
        axis -> {
          DirectionIterate moved = few.move(Vectors.times(STEP, axis)).orElseThrow().destination();
          return Vectors.times(1 / STEP, Vectors.minus(moved.gradient(), few.gradient()));
        });
  }

  private static boolean pays(Logs logs) {
    int dimension = logs.mean().length;
    return dimension <= MOST_DIMENSIONS
        && THRIFT * (dimension + 1) * ROWS <= logs.sample().size()
        && !logs.sample().wavy()
        && logs.spreads();
  }

  private static List<double[]> secants(double[][] basis, UnaryOperator<double[]> times) {
    double[][] matrix = new double[basis.length][];
    Arrays.setAll(matrix, i -> Vectors.dots(basis, times.apply(basis[i])));
    Spectrum hessian = Spectrum.of(matrix);
    List<double[]> secants = new ArrayList<>();
    for (int i = 0; i < basis.length && hessian.least() > 0; i++) {
      double[] axis = Vectors.combine(basis, hessian.vectors()[i]);
      secants.add(axis);
      secants.add(Vectors.times(hessian.values()[i], axis));
    }
    return secants;
  }

  /** An orthonormal basis of all that is orthogonal to these directions. */
  private static double[][] across(double[][] directions, int dimension) {
    double[][] rejector = new double[dimension][];
    Arrays.setAll(rejector, i -> Vectors.rejection(Vectors.axis(dimension, i), directions));
    return Arrays.copyOf(Spectrum.of(rejector).vectors(), dimension - directions.length);
  }
}
