package io.geodesica.benchmarks;

import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * A geodesic of the hyperboloid with two Jacobi fields, as a Java user would get it from the
 * equation alone: DerivativeStructure for the derivatives, and Hipparchus' integrator.
 */
final class HipparchusJacobi implements OrdinaryDifferentialEquation {
  private final DSFactory thirdOrder = new DSFactory(3, 3);
  private final DormandPrince853Integrator integrator;

  HipparchusJacobi(double tolerance) {
    integrator = new DormandPrince853Integrator(1e-12, 1, tolerance, tolerance);
  }

  /** Both fields at time 1, one after the other, for these two changes of the velocity. */
  double[] fields(double[] point, double[] velocity, double[] first, double[] second) {
    double[] state = new double[getDimension()];
    System.arraycopy(point, 0, state, 0, 3);
    System.arraycopy(velocity, 0, state, 3, 3);
    System.arraycopy(first, 0, state, 9, 3);
    System.arraycopy(second, 0, state, 15, 3);
    double[] end = integrator.integrate(this, new ODEState(0, state), 1).getPrimaryState();
    return Vectors.joined(part(end, 6), part(end, 12));
  }

  @Override
  public int getDimension() {
    return 18;
  }

  /** With g = F', the acceleration is -g F''(v, v) / g.g; the fields obey its variation. */
  @Override
  public double[] computeDerivatives(double time, double[] state) {
    DerivativeStructure x = thirdOrder.variable(0, state[0]);
    DerivativeStructure y = thirdOrder.variable(1, state[1]);
    DerivativeStructure z = thirdOrder.variable(2, state[2]);
    DerivativeStructure equation = y.square().add(z.square()).subtract(x.square()).subtract(1);
    double[] v = part(state, 3);
    double[] g = new double[3];
    double[][] hessian = new double[3][3];
    double[] third = new double[3];
    for (int i = 0; i < 3; i++) {
      g[i] = partial(equation, i);
      for (int j = 0; j < 3; j++) {
        hessian[i][j] = partial(equation, i, j);
        for (int k = 0; k < 3; k++) {
          third[i] += partial(equation, i, j, k) * v[j] * v[k];
        }
      }
    }
    double[] turn = Vectors.dots(hessian, v);
    double square = Vectors.dot(g, g);
    double bend = Vectors.dot(turn, v) / square;
    double[] rates = new double[state.length];
    System.arraycopy(v, 0, rates, 0, 3);
    System.arraycopy(Vectors.times(-bend, g), 0, rates, 3, 3);
    for (int at = 6; at < state.length; at += 6) {
      double[] dq = part(state, at);
      double[] dv = part(state, at + 3);
      double[] dg = Vectors.dots(hessian, dq);
      double change =
          (Vectors.dot(third, dq) + 2 * Vectors.dot(turn, dv) - 2 * bend * Vectors.dot(g, dg))
              / square;
      System.arraycopy(dv, 0, rates, at, 3);
      System.arraycopy(Vectors.plus(Vectors.times(-bend, dg), -change, g), 0, rates, at + 3, 3);
    }
    return rates;
  }

  private static double partial(DerivativeStructure function, int... variables) {
    int[] orders = new int[3];
    for (int variable : variables) {
      orders[variable]++;
    }
    return function.getPartialDerivative(orders);
  }

  private static double[] part(double[] state, int start) {
    return Arrays.copyOfRange(state, start, start + 3);
  }
}
