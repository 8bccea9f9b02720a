package io.geodesica.curvature;

import io.geodesica.manifold.geometry.ConjugateLocus;
import io.geodesica.manifold.geometry.ConjugateLocus.Zeros;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleFunction;

/** The scanner of a geometry that knows its {@link ConjugateLocus}. */
record ClosedFormScanner(TangentSpace start, ConjugateLocus locus, double length, Work work)
    implements Scanner {
  private static final int BISECTIONS = 40;

  /** A field's zero, so many periods after its first. */
  private record Zero(Zeros all, int count) {
    double distance() {
      return count == 0 ? all.first() : all.first() + count * all.period();
    }
  }

  @Override
  public Scan scan(double[] direction) {
    Optional<String> obstacle = obstacle(direction, length);
    double extent = obstacle.isEmpty() ? length : extent(direction);
    Queue<Zero> zeros = new PriorityQueue<>(Comparator.comparingDouble(Zero::distance));
    locus.zeros(direction).forEach(all -> zeros.add(new Zero(all, 0)));
    List<Scan.Point> points = new ArrayList<>();
    // Fields also vanish at a singular point, which the geodesic does not reach.
    double last = obstacle.isEmpty() ? (1 + Scan.TIE) * extent : extent;
    while (!zeros.isEmpty() && zeros.element().distance() <= last) {
      Zero zero = zeros.remove();
      Scan.add(points, zero.distance(), () -> start.exp(Vectors.times(zero.distance(), direction)));
      zeros.add(new Zero(zero.all, zero.count + 1));
    }
    return new Scan(points, extent, obstacle);
  }

  @Override
  public Profile profile(double[] direction, int steps, double extent) {
    DoubleFunction<double[]> norms = locus.norms(direction);
    double[] least = new double[steps + 1];
    double[] greatest = new double[steps + 1];
    int count = 0;
    for (; count <= steps && length * ((double) count / steps) <= extent; count++) {
      work.checkCancelled();
      DoubleSummaryStatistics range =
          Arrays.stream(norms.apply(length * ((double) count / steps))).summaryStatistics();
      least[count] = range.getMin();
      greatest[count] = range.getMax();
      if (!Double.isFinite(greatest[count])) {
        break;
      }
    }
    return new Profile(Arrays.copyOf(least, count), Arrays.copyOf(greatest, count));
  }

  @Override
  public Bound bound(double[][] directions, List<Scan> scans) {
    double extent = scans.stream().mapToDouble(Scan::extent).max().orElseThrow();
    return new Bound(
        locus.nearest() <= (1 + Scan.TIE) * extent ? locus.nearest() : Double.POSITIVE_INFINITY,
        true);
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
}
