package io.geodesica.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Tells whether a box may hide a narrow feature of some formulas, such as the ridge exp(-(x/w)^2),
 * which values at a few points would miss. Safe for many threads.
 *
 * <p>A feature arises where a function that is otherwise level, like exp of a very negative number
 * or the reciprocal of a huge one, briefly has an argument at which it is not. So the arguments of
 * such functions are bounded over the box, and may cover only so much of their active range.
 */
public final class Features {
  /** Beyond this argument, exp is lost beside 1 or has swamped it. */
  private static final double ACTIVE = 30;

  /** The change of an exponent that sampling follows safely. */
  private static final double EXPONENT_STEP = 10;

  /** The same for the logarithm of what is divided by, or raised to a power. */
  private static final double MAGNITUDE_STEP = Math.log(100);

  /** The same for the argument of erf. */
  private static final double ERF_STEP = 3;

  /** An argument, and the number of safe steps that a range of it amounts to. */
  private record Watch(Expression argument, ToDoubleFunction<Interval> steps) {}

  private final List<Watch> watches = new ArrayList<>();
  private final Bounds bounds;

  /** The features of functions of so many variables of block 0. */
  public Features(List<Expression> formulas, int variables) {
    Bounds all = new Bounds(formulas);
    double[] high = new double[variables];
    double[] low = new double[variables];
    Arrays.fill(high, Interval.ALL.high());
    Arrays.fill(low, Interval.ALL.low());
    Interval[] ranges = all.over(low, high);
    Map<Expression, Interval> everywhere = new HashMap<>();
    for (int i = 0; i < ranges.length; i++) {
      everywhere.put(all.nodes().get(i), ranges[i]);
    }
    for (Expression node : all.nodes()) {
      if (!node.operands.isEmpty()) {
        boolean second =
            node.operation == Operation.DIVIDE || node.operation == Operation.POLYGAMMA;
        Expression argument = node.operands.get(second ? 1 : 0);
        Interval range = requireNonNull(everywhere.get(argument));
        measure(node.operation, range)
            .filter(steps -> steps.applyAsDouble(range) > 1)
            .ifPresent(steps -> watches.add(new Watch(argument, steps)));
      }
    }
    bounds = new Bounds(watches.stream().map(Watch::argument).toList());
  }

  /** Whether the formulas are of a kind that has no narrow features, as polynomials are. */
  public boolean isEmpty() {
    return watches.isEmpty();
  }

  /** The box's size over that which is safe to sample: up to 1, nothing hides in it. */
  public double roughness(double[] low, double[] high) {
    Interval[] ranges = bounds.over(low, high);
    double roughness = 0;
    for (int i = 0; i < watches.size(); i++) {
      roughness = Math.max(roughness, watches.get(i).steps.applyAsDouble(ranges[bounds.root(i)]));
    }
    return roughness;
  }

  private static Optional<ToDoubleFunction<Interval>> measure(Operation function, Interval range) {
    double least = range.magnitude().low();
    return switch (function) {
      case EXP, SINH, COSH -> Optional.of(x -> x.within(-ACTIVE, ACTIVE).width() / EXPONENT_STEP);
      case TANH -> Optional.of(x -> 2 * x.within(-ACTIVE / 2, ACTIVE / 2).width() / EXPONENT_STEP);
      // Its slope is exp(-x^2), so it is level beyond the root of the range in which exp is active.
      case ERF, ERFC ->
          Optional.of(x -> x.within(-Math.sqrt(ACTIVE), Math.sqrt(ACTIVE)).width() / ERF_STEP);
      case ATAN, ASINH -> Optional.of(x -> magnitudeSteps(x, 1));
      // An argument that reaches zero makes a pole, which shows from afar, or a mere 0/0.
      case DIVIDE, POW, SQRT, CBRT, LOG, LGAMMA, POLYGAMMA ->
          least > 0 ? Optional.of(x -> magnitudeSteps(x, least)) : Optional.empty();
      default -> Optional.empty();
    };
  }

  private static double magnitudeSteps(Interval argument, double least) {
    Interval size = argument.magnitude().within(least, least * Math.exp(ACTIVE));
    return Math.log(size.high() / size.low()) / MAGNITUDE_STEP;
  }
}
