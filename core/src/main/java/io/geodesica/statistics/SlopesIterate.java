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
import io.geodesica.numerics.Minimizer;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.StoppingRule;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A candidate for the model Exp_p(sum t_j v_j), whose predictors t are orthonormal. Its vectors are
 * a change of p followed by one of each v, and its gradient is as in {@link GeodesicIterate}.
 */
final class SlopesIterate implements Iterate<SlopesIterate> {
  /**
   * What all candidates of a search share.
   *
   * @param times for each row, its predictors
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Problem(Logs logs, double[][] times, Effort effort, Work work) {
    private static final int MOST_EVALUATIONS = 400;

    /** Throws {@link RowFailures} if some rows have no fitted point, or no way to that point. */
    SlopesIterate at(TangentSpace base, double[][] slopes) {
      return new SlopesIterate(this, base, slopes, logs.hints());
    }

    Result<SlopesIterate> descend(SlopesIterate start) {
      return Minimizer.minimize(
          start,
          new StoppingRule(
              logs.error(effort), logs.spread() / 2, logs.noise(effort), MOST_EVALUATIONS));
    }
  }

  final TangentSpace base;
  final double[][] slopes;
  final double[][] fitted;
  final double[] distances;

  private final Problem problem;
  private final Hint[] hints;
  private final double[] gradient;
  private final double value;

  private SlopesIterate(Problem problem, TangentSpace base, double[][] slopes, Hint[] starts) {
    this.problem = problem;
    this.base = base;
    this.slopes = slopes;
    hints = starts.clone();
    fitted = new double[hints.length][];
    distances = new double[hints.length];
    int size = (1 + slopes.length) * slopes[0].length;
    double[] sums = RowFailures.sum(problem.work.nextPass(), hints.length, size + 1, this::add);
    gradient = Arrays.copyOf(sums, size);
    value = sums[size];
  }

  /** The root mean squared length of the geodesics to the fitted points. */
  double speed() {
    return Vectors.norm(joined(List.of(slopes)));
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double[] gradient() {
    return gradient;
  }

  /** With orthonormal predictors, flat space's Hessian is twice the identity. */
  @Override
  public double[] precondition(double[] vector) {
    return Vectors.times(0.5, vector);
  }

  @Override
  public Optional<Move<SlopesIterate>> move(double[] step) {
    List<double[]> changes = split(step, slopes[0].length);
    try {
      Geodesic way = base.geodesic(changes.get(0));
      List<double[]> changed =
          IntStream.range(0, slopes.length)
              .mapToObj(j -> Vectors.plus(slopes[j], 1, changes.get(j + 1)))
              .toList();
      double[][] moved = way.transport(changed).toArray(double[][]::new);
      return Optional.of(new Along(way, new SlopesIterate(problem, way.end(), moved, hints)));
    } catch (GeometryException | RowFailures e) {
      return Optional.empty();
    }
  }

  private void add(double[] sum, int row) {
    Sample sample = problem.logs.sample();
    double weight = sample.weights()[row];
    double[] times = problem.times[row];
    Geodesic way = base.geodesic(Vectors.combine(slopes, times));
    Effort effort = problem.effort.atScale(problem.logs.spread());
    Log log = Logs.way(way.end(), sample.points()[row], hints[row], effort);
    hints[row] = log.hint();
    fitted[row] = way.end().point();
    distances[row] = Vectors.norm(log.vector());
    JacobiField pull = way.pullBack(log.vector());
    Vectors.addTo(sum, -2 * weight, pull.value());
    int next = pull.value().length;
    for (double time : times) {
      for (double rate : pull.rate()) {
        sum[next++] -= 2 * weight * time * rate;
      }
    }
    sum[next] += weight * distances[row] * distances[row];
  }

  private static List<double[]> split(double[] whole, int length) {
    return IntStream.range(0, whole.length / length)
        .mapToObj(i -> Arrays.copyOfRange(whole, i * length, (i + 1) * length))
        .toList();
  }

  private static double[] joined(List<double[]> parts) {
    return parts.stream().flatMapToDouble(DoubleStream::of).toArray();
  }

  private record Along(Geodesic way, SlopesIterate destination) implements Move<SlopesIterate> {
    @Override
    public List<double[]> carry(List<double[]> vectors) {
      List<double[]> parts = split(joined(vectors), destination.slopes[0].length);
      return split(joined(VectorTransport.along(way, parts)), destination.gradient.length);
    }
  }
}
