package io.geodesica.manifold.formulas;

import io.geodesica.formula.Kernel;
import io.geodesica.formula.Program;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Integrator;
import io.geodesica.numerics.OdeSystem;
import java.util.Arrays;
import java.util.List;

/**
 * One geodesic with its variations, integrated together. Its state is a row of blocks (q, v): the
 * geodesic, each first variation, and the second variation of each pair. For one thread.
 *
 * <p>A first variation that starts at (0, w) ends at {@code dExp_v w}: equation 3 of Sommer, Lauze
 * and Nielsen.
 */
final class Flow implements OdeSystem {
  /** Two first variations, by their indices, whose mixed second variation is wanted. */
  record Pair(int first, int second) {}

  /** A step may go a little past where a margin is heading for zero, so that it sees the exit. */
  private static final double OVERSHOOT = 1.25;

  private final Spray spray;
  private final int size;
  private final int fields;
  private final Pair[] pairs;
  private final Kernel equation;
  private final Kernel firstVariation;
  private final Kernel secondVariation;
  private final double[] memory;
  private final double[] watchMemory;
  private final double[] watched;
  private final double[] state;

  Flow(Spray spray, int fields, List<Pair> pairs) {
    this.spray = spray;
    this.size = spray.size;
    this.fields = fields;
    this.pairs = pairs.toArray(new Pair[0]);
    Program program = pairs.isEmpty() ? spray.firstOrder : spray.secondOrder;
    equation = program.stage(0);
    firstVariation = program.stage(1);
    secondVariation = spray.secondOrder.stage(2);
    memory = program.newMemory();
    watchMemory = spray.watch.newMemory();
    watched = new double[size + 2 * (spray.margins + spray.pivots)];
    state = new double[offset(fields + pairs.size())];
  }

  /**
   * Follows the geodesic to time 1.
   *
   * @param variations for each field, the change of the velocity, or a block with both changes
   */
  End follow(double[] point, double[] velocity, double[][] variations, double tolerance) {
    Arrays.fill(state, 0);
    System.arraycopy(point, 0, state, 0, size);
    System.arraycopy(velocity, 0, state, size, size);
    for (int i = 0; i < fields; i++) {
      int length = variations[i].length;
      System.arraycopy(variations[i], 0, state, offset(i + 1) - length, length);
    }
    return switch (Integrator.advance(this, state, tolerance)) {
      case ARRIVED -> new End(state.clone(), size, fields);
      case STUCK -> throw singular();
      case TOO_MANY_STEPS ->
          throw new GeometryException(
              "The geodesic needs more than " + Integrator.MOST_STEPS + " integration steps");
    };
  }

  @Override
  public void rates(double[] at, double[] rates) {
    equation.evaluate(at, 0, 0, 0, rates, 0, memory);
    for (int i = 0; i < fields; i++) {
      firstVariation.evaluate(at, offset(i), 0, 0, rates, offset(i), memory);
    }
    for (int i = 0; i < pairs.length; i++) {
      int mixed = offset(fields + i);
      secondVariation.evaluate(
          at, offset(pairs[i].first), offset(pairs[i].second), mixed, rates, mixed, memory);
    }
  }

  @Override
  public double stepLimit(double[] at) {
    spray.watch.stage(0).evaluate(at, 0, 0, 0, watched, 0, watchMemory);
    int count = spray.margins + spray.pivots;
    double limit = 1;
    for (int i = 0; i < count; i++) {
      double margin = watched[size + i];
      double fall = -watched[size + count + i];
      if (!(margin > 0)) {
        throw i < spray.margins
            ? new GeometryException("The geodesic leaves the domain")
            : singular();
      }
      if (fall > 0) {
        limit = Math.min(limit, OVERSHOOT * margin / fall);
      }
    }
    return limit;
  }

  @Override
  public double frequency(double[] at, double[] rates) {
    return Math.sqrt(squaredLength(rates, size) / (squaredLength(at, size) + Double.MIN_NORMAL));
  }

  @Override
  public double roughness(double[] from, double[] to, double step) {
    if (spray.features.isEmpty()) {
      return 0;
    }
    double[] low = new double[size];
    double[] high = new double[size];
    for (int i = 0; i < size; i++) {
      double before = from[size + i];
      double after = to[size + i];
      // A coordinate that turns back has gone beyond both ends; this is twice a parabola's way.
      double beyond = before * after < 0 ? step * before * after / (after - before) : 0;
      low[i] = Math.min(from[i], to[i]) + Math.min(0, beyond);
      high[i] = Math.max(from[i], to[i]) + Math.max(0, beyond);
    }
    return spray.features.roughness(low, high);
  }

  /** Second variations start at zero and may stay there, so they have no relative error. */
  @Override
  public double squaredError(double[] error, double[] at) {
    double worst = squaredBlock(error, 0) / (squaredLength(at, size) + Double.MIN_NORMAL);
    for (int i = 0; i < fields; i++) {
      double length = squaredBlock(at, offset(i)) + Double.MIN_NORMAL;
      worst = Math.max(worst, squaredBlock(error, offset(i)) / length);
    }
    return worst;
  }

  private double squaredBlock(double[] values, int start) {
    return squaredLength(values, start) + squaredLength(values, start + size);
  }

  private double squaredLength(double[] values, int start) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += watched[i] * values[start + i] * values[start + i];
    }
    return sum;
  }

  private int offset(int variation) {
    return 2 * size * (variation + 1);
  }

  static GeometryException singular() {
    return new GeometryException("The geodesic meets a singular point or the edge of the manifold");
  }

  /** The state at time 1. */
  @SuppressWarnings("ArrayRecordComponent")
  record End(double[] state, int size, int fields) {
    double[] point() {
      return part(0);
    }

    double[] velocity() {
      return part(1);
    }

    double[] field(int index) {
      return part(2 * index + 2);
    }

    /** The plain, not the covariant, derivative of a field. */
    double[] fieldRate(int index) {
      return part(2 * index + 3);
    }

    double[] secondVariation(int pair) {
      return field(fields + pair);
    }

    private double[] part(int index) {
      return Arrays.copyOfRange(state, index * size, (index + 1) * size);
    }
  }
}
