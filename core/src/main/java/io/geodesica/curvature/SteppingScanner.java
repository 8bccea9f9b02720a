package io.geodesica.curvature;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.JacobiField;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** The scanner of any manifold, which carries the Jacobi fields along in {@link Stride}s. */
record SteppingScanner(TangentSpace start, double length, Work work) implements Scanner {
  private static final int FEWEST_STRIDES = 8;
  private static final int MOST_STRIDES = 5000;

  /** After so many, a scan whose pace will not do is refused at once. */
  private static final int TRIAL_STRIDES = 500;

  /** A geodesic has ended if it allows no stride of this fraction of the distance so far. */
  private static final double SHORTEST_STRIDE = 1e-9;

  private static final int MOST_FAILURES_IN_A_ROW = 100;
  private static final int MOST_ROOT_EVALUATIONS = 200;

  @Override
  public Scan scan(double[] direction) {
    return scan(direction, length, Integer.MAX_VALUE);
  }

  @Override
  public Profile profile(double[] direction, int steps, double extent) {
    double[] least = new double[steps + 1];
    double[] greatest = new double[steps + 1];
    Walk walk = leaving(direction, Bases.across(direction));
    int count = 1;
    for (; count <= steps && length * ((double) count / steps) <= extent; count++) {
      work.checkCancelled();
      try {
        walk = walk.after(length / steps);
      } catch (GeometryException e) {
        break;
      }
      double[] norms = SingularOps_DDRM.singularValues(new DMatrixRMaj(walk.values()));
      least[count] = Arrays.stream(norms).min().orElseThrow();
      greatest[count] = Arrays.stream(norms).max().orElseThrow();
    }
    return new Profile(Arrays.copyOf(least, count), Arrays.copyOf(greatest, count));
  }

  @Override
  public Bound bound(double[][] directions, List<Scan> scans) {
    return new BoundSearch(
            (direction, limit) -> scan(direction, limit, 1).first(), directions[0].length)
        .from(directions, scans.stream().mapToDouble(Scan::first).toArray());
  }

  /** Scans up to a limit, or until it has found enough points. */
  private Scan scan(double[] direction, double limit, int enough) {
    // A conjugate point at the very end counts, on whichever side of it rounding falls.
    double end = (1 + Scan.TIE) * limit;
    List<Scan.Point> points = new ArrayList<>();
    Walk walk = leaving(direction, Bases.standard(direction.length));
    double done = 0;
    double step = end;
    int failures = 0;
    for (int count = 0; count < TRIAL_STRIDES || count < MOST_STRIDES * (done / end); count++) {
      work.checkCancelled();
      step = Math.min(step, limit / FEWEST_STRIDES);
      boolean last = 1.1 * step >= end - done;
      step = last ? end - done : step;
      String obstacle = "The geodesic meets a point of unbounded curvature";
      try {
        Walk from = Stride.balanced(walk, step);
        Stride stride = new Stride(from, step);
        if (stride.isShort() && (last || stride.endsClearOfConjugatePoints())) {
          // The first stride has none, and its index form is zero throughout.
          if (done > 0) {
            locate(from, stride, step, done, points);
          }
          if (last || points.size() >= enough) {
            return new Scan(points, last ? limit : done + step, Optional.empty());
          }
          walk = stride.end();
          done += step;
          step *= 1.25;
          failures = 0;
          continue;
        }
      } catch (GeometryException e) {
        obstacle = e.reason();
      }
      step *= 0.6;
      if (step < SHORTEST_STRIDE * done || ++failures > MOST_FAILURES_IN_A_ROW) {
        return new Scan(points, Math.min(done, limit), Optional.of(obstacle));
      }
    }
    throw Scan.tooLong("would need more than " + MOST_STRIDES + " steps");
  }

  /** Adds the points within a stride: the zeros of the eigenvalues that have turned negative. */
  private static void locate(
      Walk from, Stride stride, double step, double done, List<Scan.Point> points) {
    double[] after = stride.indices();
    double[] zeros = new double[(int) Arrays.stream(after).filter(index -> index < 0).count()];
    for (int k = 0; k < zeros.length; k++) {
      int rank = k;
      UnivariateFunction index =
          t -> (t == 0 ? stride.indicesAtStart() : new Stride(from, t).indices())[rank];
      zeros[k] =
          new BrentSolver(1e-12, 1e-12 * step, 0).solve(MOST_ROOT_EVALUATIONS, index, 0, step);
    }
    for (double zero : zeros) {
      Scan.add(points, done + zero, () -> from.space().exp(Vectors.times(zero, from.velocity())));
    }
  }

  private Walk leaving(double[] direction, double[][] rates) {
    return new Walk(start, direction, Arrays.stream(rates).map(JacobiField::ofVelocity).toList());
  }
}
