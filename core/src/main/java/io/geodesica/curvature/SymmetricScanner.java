package io.geodesica.curvature;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * The scanner of a symmetric space. There the Jacobi operator is constant along a geodesic, so the
 * field of an eigenvalue K has the norm |sin(t sqrt K)| / sqrt K.
 */
record SymmetricScanner(TangentSpace start, double greatestCurvature, double length)
    implements Scanner {
  private static final int BISECTIONS = 40;

  /** An eigenvalue below this fraction of the largest is rounding. */
  private static final double FLAT = 1e-13;

  /** A field's zero, so many half periods from the start. */
  private record Zero(double halfPeriod, int count) {
    double distance() {
      return count * halfPeriod;
    }
  }

  @Override
  public Scan scan(double[] direction) {
    Optional<String> obstacle = obstacle(direction, length);
    double extent = obstacle.isEmpty() ? length : extent(direction);
    Queue<Zero> zeros = new PriorityQueue<>(Comparator.comparingDouble(Zero::distance));
    Arrays.stream(curvatures(direction))
        .filter(curvature -> curvature > 0)
        .forEach(curvature -> zeros.add(new Zero(halfPeriod(curvature), 1)));
    List<Scan.Point> points = new ArrayList<>();
    while (!zeros.isEmpty() && isWithin(zeros.element().distance(), extent)) {
      Zero zero = zeros.remove();
      Scan.add(points, zero.distance(), () -> start.exp(Vectors.times(zero.distance(), direction)));
      zeros.add(new Zero(zero.halfPeriod, zero.count + 1));
    }
    return new Scan(points, extent, obstacle);
  }

  @Override
  public Profile profile(double[] direction, int steps, double extent) {
    double[] curvatures = Arrays.stream(curvatures(direction)).distinct().toArray();
    double[] least = new double[steps + 1];
    double[] greatest = new double[steps + 1];
    int count = 0;
    for (; count <= steps; count++) {
      double t = length * ((double) count / steps);
      least[count] = Double.POSITIVE_INFINITY;
      for (double curvature : curvatures) {
        double norm = norm(curvature, t);
        least[count] = Math.min(least[count], norm);
        greatest[count] = Math.max(greatest[count], norm);
      }
      if (t > extent || !Double.isFinite(greatest[count])) {
        break;
      }
    }
    return new Profile(Arrays.copyOf(least, count), Arrays.copyOf(greatest, count));
  }

  /** The nearest conjugate point lies along the plane of greatest curvature. */
  @Override
  public Bound bound(double[][] directions, List<Scan> scans) {
    double extent = scans.stream().mapToDouble(Scan::extent).max().orElseThrow();
    boolean found = greatestCurvature > 0 && isWithin(halfPeriod(greatestCurvature), extent);
    return new Bound(found ? halfPeriod(greatestCurvature) : Double.POSITIVE_INFINITY, true);
  }

  /** The Jacobi operator's eigenvalues, without the 0 of the direction itself. */
  private double[] curvatures(double[] direction) {
    double[] all = start.jacobiEigenvalues(direction);
    double noise = FLAT * Arrays.stream(all).map(Math::abs).max().orElseThrow();
    return Arrays.stream(all)
        .mapToObj(value -> Math.abs(value) <= noise ? 0 : value)
        .sorted(Comparator.comparingDouble(Math::abs))
        .skip(1)
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  private double extent(double[] direction) {
    double reached = 0;
    double failed = length;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (reached + failed) / 2;
      if (obstacle(direction, middle).isEmpty()) {
        reached = middle;
      } else {
        failed = middle;
      }
    }
    return reached;
  }

  private Optional<String> obstacle(double[] direction, double distance) {
    try {
      double[] end = start.exp(Vectors.times(distance, direction));
      return Vectors.isFinite(end) ? Optional.empty() : Optional.of(Walk.OVERFLOW);
    } catch (GeometryException e) {
      return Optional.of(e.reason());
    }
  }

  private static boolean isWithin(double distance, double extent) {
    return distance <= (1 + Scan.TIE) * extent;
  }

  private static double halfPeriod(double curvature) {
    return Math.PI / Math.sqrt(curvature);
  }

  private static double norm(double curvature, double t) {
    double root = Math.sqrt(Math.abs(curvature));
    if (root == 0) {
      return t;
    }
    return (curvature > 0 ? Math.abs(Math.sin(root * t)) : Math.sinh(root * t)) / root;
  }
}
