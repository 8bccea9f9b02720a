package io.geodesica.benchmarks;

/** The unit of time across machines: a geodesic of -x^2 + y^2 + z^2 = 1 by 400 plain RK4 steps. */
final class Yardstick {
  private static final int STEPS = 400;

  private Yardstick() {}

  /** The position and velocity at time 1. */
  static double[] geodesic(double[] start) {
    double[] state = start.clone();
    double[] trial = new double[6];
    double[][] rates = new double[4][6];
    double step = 1.0 / STEPS;
    for (int n = 0; n < STEPS; n++) {
      rates(state, rates[0]);
      for (int stage = 1; stage < 4; stage++) {
        double reach = stage == 3 ? step : step / 2;
        for (int i = 0; i < 6; i++) {
          trial[i] = state[i] + reach * rates[stage - 1][i];
        }
        rates(trial, rates[stage]);
      }
      for (int i = 0; i < 6; i++) {
        state[i] += step / 6 * (rates[0][i] + 2 * rates[1][i] + 2 * rates[2][i] + rates[3][i]);
      }
    }
    return state;
  }

  static void rates(double[] s, double[] rates) {
    double bend =
        (s[3] * s[3] - s[4] * s[4] - s[5] * s[5]) / (s[0] * s[0] + s[1] * s[1] + s[2] * s[2]);
    rates[0] = s[3];
    rates[1] = s[4];
    rates[2] = s[5];
    rates[3] = -bend * s[0];
    rates[4] = bend * s[1];
    rates[5] = bend * s[2];
  }
}
