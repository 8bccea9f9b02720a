package io.geodesica.manifold.quotient;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Svd;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Integrator;
import io.geodesica.numerics.OdeSystem;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * Parallel transport in the quotient. The lift W of a parallel field changes only by the vertical
 * vector that keeps it horizontal (Le 2003): {@code W' = B X - K <W, X'> X}, with B from {@link
 * Lyapunov} for X' and W, and K the curvature above. The state is W and then the time.
 */
final class ParallelTransport implements OdeSystem {
  private static final double TOLERANCE = 1e-12;

  private final HorizontalSpace start;
  private final double[] velocity;

  ParallelTransport(HorizontalSpace start, double[][] velocity) {
    this.start = start;
    this.velocity = start.up(velocity);
  }

  double[][] of(double[][] lift) {
    double[] state = Vectors.joined(Matrices.entries(lift), new double[1]);
    if (Integrator.advance(this, state, TOLERANCE) != Integrator.Outcome.ARRIVED) {
      throw new GeometryException("The geodesic passes too near a singular point");
    }
    return field(state);
  }

  @Override
  public void rates(double[] state, double[] rates) {
    int last = state.length - 1;
    Geodesic part = start.above.geodesic(Vectors.times(state[last], velocity));
    double[][] x = start.space.matrix(part.end().point());
    double[][] heading =
        start.space.matrix(part.end().tangent(part.transport(List.of(velocity)).get(0)));
    double[][] w = field(state);
    double[][] vertical = Matrices.times(new Lyapunov(Svd.of(x).leftSquare()).solve(heading, w), x);
    double[][] rate =
        Matrices.plus(vertical, -start.space.curvature * Matrices.inner(w, heading), x);
    System.arraycopy(Matrices.entries(rate), 0, rates, 0, last);
    rates[last] = 1;
  }

  @Override
  public double stepLimit(double[] state) {
    return 1;
  }

  @Override
  public double frequency(double[] state, double[] rates) {
    return Math.sqrt(squaredError(rates, state));
  }

  @Override
  public double squaredError(double[] error, double[] state) {
    double[][] miss = field(error);
    double[][] w = field(state);
    return Matrices.inner(miss, miss) / (Matrices.inner(w, w) + Double.MIN_NORMAL);
  }

  private double[][] field(double[] state) {
    return start.space.matrix(Arrays.copyOf(state, state.length - 1));
  }
}
