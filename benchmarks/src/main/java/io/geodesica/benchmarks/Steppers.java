package io.geodesica.benchmarks;

import io.geodesica.numerics.Integrator;
import io.geodesica.numerics.OdeSystem;
import io.geodesica.numerics.Vectors;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The core's stepper beside Hipparchus', on the same hand-written equation and tolerance. */
@State(Scope.Thread)
public class Steppers {
  private static final double TOLERANCE = 1e-10;

  private final double[] start = Vectors.joined(Kernels.POINT, Kernels.VELOCITY);
  private final Equation equation = new Equation();

  private final DormandPrince853Integrator rival =
      new DormandPrince853Integrator(1e-12, 1, TOLERANCE, TOLERANCE);

  @Benchmark
  public double[] stepper() {
    double[] state = start.clone();
    Integrator.advance(equation, state, TOLERANCE);
    return state;
  }

  @Benchmark
  public double[] stepperOfHipparchus() {
    return rival.integrate(equation, new ODEState(0, start), 1).getPrimaryState();
  }

  private static final class Equation implements OdeSystem, OrdinaryDifferentialEquation {
    @Override
    public void rates(double[] state, double[] rates) {
      Yardstick.rates(state, rates);
    }

    @Override
    public double stepLimit(double[] state) {
      return 1;
    }

    @Override
    public double frequency(double[] state, double[] rates) {
      return Vectors.norm(rates) / Vectors.norm(state);
    }

    @Override
    public double squaredError(double[] error, double[] state) {
      return Vectors.dot(error, error) / Vectors.dot(state, state);
    }

    @Override
    public int getDimension() {
      return 6;
    }

    @Override
    public double[] computeDerivatives(double time, double[] state) {
      double[] rates = new double[state.length];
      rates(state, rates);
      return rates;
    }
  }
}
