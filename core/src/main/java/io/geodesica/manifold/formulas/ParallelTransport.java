package io.geodesica.manifold.formulas;

import io.geodesica.numerics.Integrator;
import io.geodesica.numerics.OdeSystem;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Parallel transport, {@code u' = -Gamma(v, u)}, integrated together with its geodesic. The state
 * is q and v, and then each u. For one thread.
 */
final class ParallelTransport implements OdeSystem {
  private final Spray spray;
  private final Flow geodesic;

  private ParallelTransport(Spray spray) {
    this.spray = spray;
    this.geodesic = new Flow(spray, 0, List.of());
  }

  /** The tangents at time 1 of the geodesic that starts with this block (q, v). */
  static List<double[]> along(
      Spray spray, double[] start, List<double[]> tangents, double tolerance) {
    ParallelTransport system = new ParallelTransport(spray);
    double[] state = tangents.stream().reduce(start.clone(), Vectors::joined);
    if (Integrator.advance(system, state, tolerance) != Integrator.Outcome.ARRIVED) {
      throw Flow.singular();
    }
    return IntStream.range(0, tangents.size())
        .mapToObj(i -> system.part(state, (2 + i) * spray.size))
        .toList();
  }

  @Override
  public void rates(double[] state, double[] rates) {
    geodesic.rates(state, rates);
    Spray.At at = spray.at(state);
    for (int first = 2 * spray.size; first < state.length; first += spray.size) {
      double[] rate = Vectors.times(-1, at.christoffel(part(state, first)));
      System.arraycopy(rate, 0, rates, first, spray.size);
    }
  }

  @Override
  public double stepLimit(double[] state) {
    return geodesic.stepLimit(state);
  }

  @Override
  public double frequency(double[] state, double[] rates) {
    return geodesic.frequency(state, rates);
  }

  @Override
  public double roughness(double[] from, double[] to, double step) {
    return geodesic.roughness(from, to, step);
  }

  @Override
  public double squaredError(double[] error, double[] state) {
    double[] weights = spray.weights(part(state, 0));
    double worst = geodesic.squaredError(error, state);
    for (int first = 2 * spray.size; first < state.length; first += spray.size) {
      double length = squaredLength(part(state, first), weights) + Double.MIN_NORMAL;
      worst = Math.max(worst, squaredLength(part(error, first), weights) / length);
    }
    return worst;
  }

  private double[] part(double[] state, int first) {
    return Arrays.copyOfRange(state, first, first + spray.size);
  }

  private static double squaredLength(double[] tangent, double[] weights) {
    return IntStream.range(0, tangent.length)
        .mapToDouble(i -> weights[i] * tangent[i] * tangent[i])
        .sum();
  }
}
