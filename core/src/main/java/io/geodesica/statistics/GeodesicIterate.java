package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.JacobiField;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Iterate;
import io.geodesica.numerics.Iterate.Move;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A candidate geodesic Exp_p(t v). Its vectors are a change of p followed by one of v, and its
 * gradient is each row's pull, carried back to p by a Jacobi field.
 *
 * <p>The gradient of {@code d(Exp_p(t v), x)^2} is {@code -2 (dExp)* Log x}, with the adjoint of
 * dExp by p and by v (Fletcher 2013).
 */
final class GeodesicIterate implements Iterate<GeodesicIterate> {
  private static final double APART = 0.02;
  private static final double CLEARLY_APART = 0.2;
  private static final int COMPARED_ROWS = 32;

  /** A rough end on a few rows may be this many times the best, and still win on all. */
  private static final double ALLOWANCE = 1.1;

  final TangentSpace base;
  final double[] velocity;

  /** For each row, its point on the geodesic and its distance from there. */
  final double[][] fitted;

  final double[] distances;

  private final GeodesicProblem problem;
  private final Hint[] hints;
  private final double[] gradient;
  private final double value;
  private final double meanTime;
  private final double timeVariance;

  GeodesicIterate(GeodesicProblem problem, TangentSpace base, double[] velocity, Hint[] starts) {
    this.problem = problem;
    this.base = base;
    this.velocity = velocity;
    hints = starts.clone();
    fitted = new double[hints.length][];
    distances = new double[hints.length];
    Effort effort = problem.effort().atScale(problem.logs().spread());
    Timing.Feet feet = problem.timing().along(base, velocity, effort);
    int size = 2 * velocity.length;
    double[] sums =
        RowFailures.sum(
            problem.work().nextPass(),
            hints.length,
            size + 3,
            (sum, row) -> add(sum, row, feet.of(row, hints[row]), effort));
    gradient = Arrays.copyOf(sums, size);
    value = sums[size];
    meanTime = sums[size + 1];
    timeVariance = Math.max(sums[size + 2] - meanTime * meanTime, 1e-12);
  }

  /** The first few of these ends that differ and may yet be the best, given the best first. */
  static List<GeodesicIterate> promising(List<GeodesicIterate> ends, int most) {
    List<GeodesicIterate> chosen = new ArrayList<>();
    for (GeodesicIterate end : ends) {
      if (chosen.size() < most
          && end.value <= ALLOWANCE * ends.get(0).value
          && chosen.stream()
              .allMatch(known -> differ(end.problem.logs(), known.fitted, end.fitted, APART))) {
        chosen.add(end);
      }
    }
    return chosen;
  }

  /** Whether another geodesic for the same rows is clearly different, and nearly as good. */
  boolean hasRival(GeodesicIterate other) {
    return Verdict.isClose(other.value, value)
        && areClearlyApart(problem.logs(), fitted, other.fitted);
  }

  /** Whether two fits of the same rows are clearly different. */
  static boolean areClearlyApart(Logs logs, double[][] one, double[][] other) {
    return differ(logs, one, other, CLEARLY_APART);
  }

  /** Whether the rows' points on the two lie this share of the spread apart, in the mean square. */
  private static boolean differ(Logs logs, double[][] one, double[][] other, double share) {
    Sample sample = logs.sample();
    double sum = 0;
    try {
      for (int row : sample.representatives(COMPARED_ROWS)) {
        double[] way =
            sample.manifold().at(one[row]).log(other[row], Hint.NONE, Effort.ROUGH).vector();
        sum += Vectors.dot(way, way);
      }
    } catch (GeometryException e) {
      return true;
    }
    return sum / COMPARED_ROWS > share * share * logs.variance();
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double[] gradient() {
    return gradient;
  }

  /** Solves flat space's normal equations. */
  @Override
  public double[] precondition(double[] vector) {
    double[] byPoint = half(vector, 0);
    double[] slope =
        Vectors.times(0.5 / timeVariance, Vectors.plus(half(vector, 1), -meanTime, byPoint));
    return Vectors.joined(Vectors.plus(Vectors.times(0.5, byPoint), -meanTime, slope), slope);
  }

  @Override
  public Optional<Move<GeodesicIterate>> move(double[] step) {
    try {
      Geodesic way = base.geodesic(half(step, 0));
      double[] moved = way.dExp(Vectors.plus(velocity, 1, half(step, 1)));
      return Optional.of(new Along(way, new GeodesicIterate(problem, way.end(), moved, hints)));
    } catch (GeometryException | RowFailures e) {
      return Optional.empty();
    }
  }

  private void add(double[] sum, int row, Timing.Foot foot, Effort effort) {
    Sample sample = problem.logs().sample();
    double weight = sample.weights()[row];
    double time = foot.time();
    Geodesic way = base.geodesic(Vectors.times(time, velocity));
    Log log = Logs.way(way.end(), sample.points()[row], foot.hint(), effort);
    hints[row] = log.hint();
    fitted[row] = way.end().point();
    distances[row] = Vectors.norm(log.vector());
    double[] tug = log.vector();
    for (Wall wall : foot.walls()) {
      // The inverse adjoint of dExp, which is dLog on the way back, gives the edge's own normal.
      Geodesic back = way.end().geodesic(Vectors.times(-1, way.endVelocity()));
      tug = Vectors.plus(tug, -wall.force() / 2, back.dLog(wall.normal()));
    }
    JacobiField pull = way.pullBack(tug);
    Vectors.addTo(sum, -2 * weight, Vectors.joined(pull.value(), Vectors.times(time, pull.rate())));
    int size = 2 * velocity.length;
    sum[size] += weight * distances[row] * distances[row];
    sum[size + 1] += weight * time;
    sum[size + 2] += weight * time * time;
  }

  private static double[] half(double[] vector, int which) {
    int size = vector.length / 2;
    return Arrays.copyOfRange(vector, which * size, (which + 1) * size);
  }

  private record Along(Geodesic way, GeodesicIterate destination) implements Move<GeodesicIterate> {
    @Override
    public List<double[]> carry(List<double[]> vectors) {
      List<double[]> halves = new ArrayList<>();
      for (double[] vector : vectors) {
        halves.add(half(vector, 0));
        halves.add(half(vector, 1));
      }
      List<double[]> carried = VectorTransport.along(way, halves);
      return IntStream.range(0, vectors.size())
          .mapToObj(i -> Vectors.joined(carried.get(2 * i), carried.get(2 * i + 1)))
          .toList();
    }
  }
}
