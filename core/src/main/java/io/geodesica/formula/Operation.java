package io.geodesica.formula;

import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.FastMath;

/** What a node of an expression graph does. */
@SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
enum Operation {
  CONSTANT(0, (a, b) -> Double.NaN),
  VARIABLE(0, (a, b) -> Double.NaN),
  ADD(2, (a, b) -> a + b),
  SUBTRACT(2, (a, b) -> a - b),
  MULTIPLY(2, (a, b) -> a * b),
  DIVIDE(2, (a, b) -> a / b),
  NEGATE(1, (a, b) -> -a),
  POW(2, Math::pow),
  ATAN2(2, Math::atan2),
  SQRT(1, (a, b) -> Math.sqrt(a)),
  CBRT(1, (a, b) -> Math.cbrt(a)),
  EXP(1, (a, b) -> Math.exp(a)),
  LOG(1, (a, b) -> Math.log(a)),
  SIN(1, (a, b) -> Math.sin(a)),
  COS(1, (a, b) -> Math.cos(a)),
  TAN(1, (a, b) -> Math.tan(a)),
  ASIN(1, (a, b) -> Math.asin(a)),
  ACOS(1, (a, b) -> Math.acos(a)),
  ATAN(1, (a, b) -> Math.atan(a)),
  SINH(1, (a, b) -> Math.sinh(a)),
  COSH(1, (a, b) -> Math.cosh(a)),
  TANH(1, (a, b) -> Math.tanh(a)),
  ASINH(1, (a, b) -> FastMath.asinh(a)),
  ACOSH(1, (a, b) -> FastMath.acosh(a)),
  ATANH(1, (a, b) -> FastMath.atanh(a)),
  ERF(1, (a, b) -> Erf.erf(a)),
  ERFC(1, (a, b) -> Erf.erfc(a)),
  LGAMMA(1, (a, b) -> Gamma.logGamma(a)),
  /** The first operand is the order, a constant. */
  POLYGAMMA(2, Polygamma::polygamma);

  private final int arity;
  private final DoubleBinaryOperator function;

  Operation(int arity, DoubleBinaryOperator function) {
    this.arity = arity;
    this.function = function;
  }

  int arity() {
    return arity;
  }

  /** The value on constants. An operation with one operand ignores the second. */
  double apply(double first, double second) {
    return function.applyAsDouble(first, second);
  }

  /** The class whose static method, named {@link #method}, computes a function. */
  Class<?> library() {
    return switch (this) {
      case ASINH, ACOSH, ATANH -> FastMath.class;
      case ERF, ERFC -> Erf.class;
      case LGAMMA -> Gamma.class;
      case POLYGAMMA -> Polygamma.class;
      default -> Math.class;
    };
  }

  String method() {
    return this == LGAMMA ? "logGamma" : name().toLowerCase(Locale.ROOT);
  }
}
