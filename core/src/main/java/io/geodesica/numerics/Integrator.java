package io.geodesica.numerics;

import java.util.Arrays;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * Dormand and Prince's adaptive 8(5,3) method (Hairer, Norsett and Wanner, <i>Solving Ordinary
 * Differential Equations I</i>), with Hipparchus' tableau. Unlike Hipparchus' own stepper it has no
 * events or dense output, and allocates nothing per step.
 */
public final class Integrator {
  /** How an integration ended. */
  public enum Outcome {
    ARRIVED,
    /** The steps shrank to nothing, as they do before a singularity. */
    STUCK,
    TOO_MANY_STEPS
  }

  public static final int MOST_STEPS = 2000;

  private static final double SMALLEST_STEP = 1e-11;
  private static final int STAGES = 12;
  private static final DormandPrince853Integrator TABLEAU =
      new DormandPrince853Integrator(0, 1, 1, 1);
  private static final StageSum[] A =
      Arrays.stream(TABLEAU.getA(), 0, STAGES - 1).map(StageSum::new).toArray(StageSum[]::new);
  private static final double[] B = Arrays.copyOf(TABLEAU.getB(), STAGES);
  private static final StageSum EIGHTH = new StageSum(B);

  // The embedded error estimates of orders 5 and 3, which Hipparchus keeps private.
  private static final StageSum FIFTH =
      new StageSum(
          new double[] {
            0.01312004499419488,
            0,
            0,
            0,
            0,
            -1.2251564463762044,
            -0.4957589496572502,
            1.6643771824549864,
            -0.35032884874997366,
            0.3341791187130175,
            0.08192320648511571,
            -0.022355307863886294
          });
  private static final StageSum THIRD =
      new StageSum(
          Vectors.minus(
              B,
              new double[] {
                0.2440944881889764,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0.7338466882816118,
                0,
                0,
                0.022058823529411766
              }));

  /** Each thread keeps the arrays of short states, which cost as much to make as to use. */
  private static final ThreadLocal<double[][][]> KEPT =
      ThreadLocal.withInitial(() -> new double[128][0][]);

  private final OdeSystem system;
  private final double[][] rates;
  private final double[] trial;
  private final double[] error;
  private final double[] zero;

  private Integrator(OdeSystem system, int size) {
    this.system = system;
    rates = arrays(size);
    trial = rates[STAGES];
    error = rates[STAGES + 1];
    zero = rates[STAGES + 2];
  }

  /** Advances the state, in place, from time 0 to time 1. The system must not itself integrate. */
  public static Outcome advance(OdeSystem system, double[] state, double tolerance) {
    return new Integrator(system, state.length).advance(state, tolerance);
  }

  private static double[][] arrays(int size) {
    double[][][] kept = KEPT.get();
    if (size >= kept.length) {
      return new double[STAGES + 3][size];
    }
    if (kept[size].length == 0) {
      kept[size] = new double[STAGES + 3][size];
    }
    return kept[size];
  }

  private Outcome advance(double[] state, double tolerance) {
    double limit = system.stepLimit(state);
    system.rates(state, rates[0]);
    double step = 4 * eighthRoot(tolerance) / system.frequency(state, rates[0]);
    double left = 1;
    for (int count = 0; count < MOST_STEPS; count++) {
      step = Math.min(step, limit);
      if (!(step > SMALLEST_STEP)) {
        return Outcome.STUCK;
      }
      // Equal steps over what is left, so that the last is no sliver.
      double steps = Math.max(1, Math.ceil(left / step));
      step = left / steps;
      double excess = attempt(state, step) / tolerance;
      double roughness = excess <= 1 ? system.roughness(state, trial, step) : 0;
      if (excess <= 1 && roughness <= 1) {
        System.arraycopy(trial, 0, state, 0, state.length);
        limit = system.stepLimit(state);
        if (steps == 1) {
          return Outcome.ARRIVED;
        }
        left -= step;
        system.rates(state, rates[0]);
      }
      double growth = 0.9 / Math.max(eighthRoot(excess), roughness);
      step *= Double.isNaN(growth) ? 0.2 : Math.max(0.1, Math.min(6, growth));
    }
    return Outcome.TOO_MANY_STEPS;
  }

  /** Leaves one step's result in the trial state, and gives its error, or NaN. */
  private double attempt(double[] state, double step) {
    for (int stage = 1; stage < STAGES; stage++) {
      A[stage - 1].apply(state, step, rates, trial);
      system.rates(trial, rates[stage]);
    }
    EIGHTH.apply(state, step, rates, trial);
    double fifth = estimate(step, FIFTH);
    double third = estimate(step, THIRD);
    return fifth == 0 ? 0 : fifth / Math.sqrt(fifth + 0.01 * third);
  }

  private double estimate(double step, StageSum sum) {
    sum.apply(zero, step, rates, error);
    return system.squaredError(error, trial);
  }

  private static double eighthRoot(double x) {
    return Math.sqrt(Math.sqrt(Math.sqrt(x)));
  }
}
