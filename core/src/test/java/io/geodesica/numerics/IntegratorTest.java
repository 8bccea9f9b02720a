package io.geodesica.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.UnaryOperator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntegratorTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-8, 1e-11})
  void keepsToHipparchusOnAnEccentricOrbit(double tolerance) {
    Plain kepler =
        new Plain(
            y -> {
              double pull = -4 / Math.pow(Math.hypot(y[0], y[1]), 3);
              return new double[] {4 * y[2], 4 * y[3], pull * y[0], pull * y[1]};
            },
            4);
    double[] state = {0.5, 0, 0, Math.sqrt(3)};
    double[] expected =
        new DormandPrince853Integrator(0, 1, 1e-14, 1e-14)
            .integrate(kepler, new ODEState(0, state), 1)
            .getPrimaryState();

    assertThat(Integrator.advance(kepler, state, tolerance)).isEqualTo(Integrator.Outcome.ARRIVED);
    assertThat(state).containsExactly(expected, within(20 * tolerance));
  }

  @Test
  void stopsBeforeABlowUp() {
    Plain square = new Plain(y -> new double[] {y[0] * y[0]}, 1);
    assertThat(Integrator.advance(square, new double[] {2}, 1e-10))
        .isEqualTo(Integrator.Outcome.STUCK);
  }

  @Test
  void boundsItsSteps() {
    Plain spin = new Plain(y -> new double[] {1e6 * y[1], -1e6 * y[0]}, 2);
    assertThat(Integrator.advance(spin, new double[] {1, 0}, 1e-10))
        .isEqualTo(Integrator.Outcome.TOO_MANY_STEPS);
  }

  private record Plain(UnaryOperator<double[]> function, int size)
      implements OdeSystem, OrdinaryDifferentialEquation {
    @Override
    public void rates(double[] state, double[] rates) {
      System.arraycopy(function.apply(state), 0, rates, 0, size);
    }

    @Override
    public double stepLimit(double[] state) {
      return 1;
    }

    @Override
    public double frequency(double[] state, double[] rates) {
      return 0;
    }

    @Override
    public double squaredError(double[] error, double[] state) {
      return Vectors.dot(error, error) / Vectors.dot(state, state);
    }

    @Override
    public int getDimension() {
      return size;
    }

    @Override
    public double[] computeDerivatives(double time, double[] state) {
      return function.apply(state);
    }
  }
}
