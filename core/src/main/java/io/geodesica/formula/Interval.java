package io.geodesica.formula;

/**
 * The values that an expression can take over a box, by interval arithmetic (Moore, <i>Interval
 * Analysis</i>). Rounding is not directed, since the bounds only size steps.
 */
record Interval(double low, double high) {
  static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Where the gamma function is least. */
  private static final double LEAST_GAMMA = 1.4616321449683622;

  /** The result of an operation. One with a single operand ignores the second. */
  static Interval of(Operation operation, Interval x, Interval y) {
    Interval result =
        switch (operation) {
          case ADD -> new Interval(x.low + y.low, x.high + y.high);
          case SUBTRACT -> new Interval(x.low - y.high, x.high - y.low);
          case MULTIPLY -> x.times(y);
          case DIVIDE -> y.holds(0) ? ALL : x.times(new Interval(1 / y.high, 1 / y.low));
          case POW -> x.within(0, ALL.high).corners(operation, y);
          case ATAN2 ->
              x.holds(0) && y.low <= 0 ? new Interval(-Math.PI, Math.PI) : x.corners(operation, y);
          case NEGATE, CBRT, EXP, ATAN, SINH, TANH, ASINH, ERF, ERFC -> x.ends(operation);
          case SQRT, LOG -> x.within(0, ALL.high).ends(operation);
          case ASIN, ACOS, ATANH -> x.within(-1, 1).ends(operation);
          case ACOSH -> x.within(1, ALL.high).ends(operation);
          case COSH -> x.magnitude().ends(operation);
          case SIN -> x.wave(operation, Math.PI / 2);
          case COS -> x.wave(operation, 0);
          case TAN -> x.holds(Math.PI / 2, Math.PI) ? ALL : x.ends(operation);
          case LGAMMA ->
              x.within(Double.MIN_NORMAL, Double.MAX_VALUE).valley(operation, LEAST_GAMMA);
          case POLYGAMMA -> x.corners(operation, y.within(Double.MIN_NORMAL, ALL.high));
          case CONSTANT, VARIABLE -> throw new IllegalArgumentException("A leaf has no operands");
        };
    return result.low <= result.high ? result : ALL;
  }

  /** Tighter than the product with itself, which takes the two factors to be independent. */
  Interval squared() {
    Interval size = magnitude();
    return new Interval(size.low * size.low, size.high * size.high);
  }

  Interval magnitude() {
    return new Interval(Math.max(0, Math.max(low, -high)), Math.max(-low, high));
  }

  /** With both ends moved to lie between these bounds. */
  Interval within(double least, double most) {
    return new Interval(
        Math.min(most, Math.max(least, low)), Math.min(most, Math.max(least, high)));
  }

  double width() {
    return high - low;
  }

  private boolean holds(double value) {
    return low <= value && value <= high;
  }

  private boolean holds(double value, double period) {
    return !(value + period * Math.ceil((low - value) / period) > high);
  }

  private Interval times(Interval other) {
    return hull(
        product(low, other.low),
        product(low, other.high),
        product(high, other.low),
        product(high, other.high));
  }

  /** The range of a monotone function. */
  private Interval ends(Operation function) {
    double first = function.apply(low, 0);
    double last = function.apply(high, 0);
    return new Interval(Math.min(first, last), Math.max(first, last));
  }

  /** The range of a function that is monotone in each operand. */
  private Interval corners(Operation function, Interval other) {
    return hull(
        function.apply(low, other.low),
        function.apply(low, other.high),
        function.apply(high, other.low),
        function.apply(high, other.high));
  }

  /** The range of a function that falls up to this argument, and rises after it. */
  private Interval valley(Operation function, double bottom) {
    Interval ends = ends(function);
    return holds(bottom) ? new Interval(function.apply(bottom, 0), ends.high) : ends;
  }

  private Interval wave(Operation function, double crest) {
    Interval ends = ends(function);
    return new Interval(
        holds(crest + Math.PI, 2 * Math.PI) ? -1 : ends.low,
        holds(crest, 2 * Math.PI) ? 1 : ends.high);
  }

  private static Interval hull(double a, double b, double c, double d) {
    return new Interval(
        Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }

  /** An infinite bound stands for finite values, so zero times it is zero. */
  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }
}
