package io.geodesica.formula;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The functions that a formula may call. All are smooth, since geodesics need derivatives. */
final class Functions {
  /** How far the argument reaches if it has no brackets. */
  enum Reach {
    /** It needs brackets. */
    NONE,
    /** One name or number, as in ln x. */
    ATOM,
    /** Also a multiple, as in sin 2x. */
    MULTIPLE
  }

  record Definition(
      String name, int arity, Reach reach, Function<List<Expression>, Expression> call) {}

  /** By name in lower case. */
  static final Map<String, Definition> ALL = Collections.unmodifiableMap(new Functions().table);

  static final Set<String> NOT_SMOOTH =
      Set.of("abs", "fabs", "min", "max", "sign", "sgn", "floor", "ceil", "round", "mod");

  private static final double DEGREE = Math.PI / 180;

  private final Map<String, Definition> table = new TreeMap<>();

  private Functions() {
    addPowersAndLogarithms();
    addTrigonometric();
    addSpecial();
  }

  /** A function by any spelling. A small gamma is none, but a constant that was not defined. */
  static Optional<Definition> find(String name) {
    return name.equals("γ") || name.equals("\\gamma") || name.equals("\\[Gamma]")
        ? Optional.empty()
        : Optional.ofNullable(ALL.get(Names.folded(name)));
  }

  static Definition named(String name) {
    return requireNonNull(ALL.get(name));
  }

  private void addPowersAndLogarithms() {
    unary("sqrt", Reach.ATOM, x -> x.apply(Operation.SQRT));
    unary("cbrt cuberoot", Reach.ATOM, x -> x.apply(Operation.CBRT));
    unary("exp", Reach.MULTIPLE, x -> x.apply(Operation.EXP));
    unary("ln log", Reach.ATOM, x -> x.apply(Operation.LOG));
    unary("log10", Reach.ATOM, x -> x.apply(Operation.LOG).times(1 / Math.log(10)));
    unary("log2", Reach.ATOM, x -> x.apply(Operation.LOG).times(1 / Math.log(2)));
    unary("square", Reach.NONE, x -> x.times(x));
    binary("pow power", Expression::power);
    binary("rational", Expression::over);
    binary("hypot", (x, y) -> x.times(x).plus(y.times(y)).apply(Operation.SQRT));
  }

  private void addTrigonometric() {
    for (String name : List.of("SIN", "COS", "TAN", "SINH", "COSH", "TANH")) {
      Operation function = Operation.valueOf(name);
      Operation inverse = Operation.valueOf("A" + name);
      String word = function.method();
      unary(word, Reach.MULTIPLE, x -> x.apply(function));
      if (word.endsWith("h")) {
        unary("arc%s a%<s ar%<s".formatted(word), Reach.MULTIPLE, x -> x.apply(inverse));
      } else {
        unary("arc%s a%<s".formatted(word), Reach.MULTIPLE, x -> x.apply(inverse));
        unary(word + "d", Reach.NONE, x -> x.times(DEGREE).apply(function));
      }
    }
    unary("sec", Reach.MULTIPLE, x -> x.apply(Operation.COS).reciprocal());
    unary("csc cosec", Reach.MULTIPLE, x -> x.apply(Operation.SIN).reciprocal());
    unary("cot", Reach.MULTIPLE, x -> x.apply(Operation.COS).over(x.apply(Operation.SIN)));
    unary("sech", Reach.MULTIPLE, x -> x.apply(Operation.COSH).reciprocal());
    unary("csch", Reach.MULTIPLE, x -> x.apply(Operation.SINH).reciprocal());
    unary("coth", Reach.MULTIPLE, x -> x.apply(Operation.TANH).reciprocal());
    unary("radians deg2rad", Reach.NONE, x -> x.times(DEGREE));
    binary("atan2 arctan2", (y, x) -> y.graph().node(Operation.ATAN2, y, x));
  }

  private void addSpecial() {
    unary("erf", Reach.NONE, x -> x.apply(Operation.ERF));
    unary("erfc", Reach.NONE, x -> x.apply(Operation.ERFC));
    unary("gamma", Reach.NONE, x -> x.apply(Operation.LGAMMA).apply(Operation.EXP));
    unary("lgamma loggamma gammaln", Reach.NONE, x -> x.apply(Operation.LGAMMA));
    unary("digamma psi psi0", Reach.NONE, x -> x.polygamma(0));
    unary("trigamma psi1 psi' psi′", Reach.NONE, x -> x.polygamma(1));
    binary("polygamma", (order, x) -> x.polygamma((int) order.value));
  }

  private void unary(String names, Reach reach, UnaryOperator<Expression> function) {
    add(names, 1, reach, x -> function.apply(x.get(0)));
  }

  private void binary(String names, BinaryOperator<Expression> function) {
    add(names, 2, Reach.NONE, x -> function.apply(x.get(0), x.get(1)));
  }

  /** The names are between blanks, and the first is the one that is shown. */
  private void add(
      String names, int arity, Reach reach, Function<List<Expression>, Expression> call) {
    List<String> all = List.of(names.split(" "));
    all.forEach(name -> table.put(name, new Definition(all.get(0), arity, reach, call)));
  }
}
