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
  enum Binding {
    /** It needs brackets. */
    NONE,
    /** One name or number, as in ln x. */
    ATOM,
    /** Also a multiple, as in sin 2x. */
    MULTIPLE
  }

  record Definition(
      String name, int arity, Binding binding, Function<List<Expression>, Expression> call) {}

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
    unary("sqrt", Binding.ATOM, x -> x.apply(Operation.SQRT));
    unary("cbrt cuberoot", Binding.ATOM, x -> x.apply(Operation.CBRT));
    unary("exp", Binding.MULTIPLE, x -> x.apply(Operation.EXP));
    unary("ln log", Binding.ATOM, x -> x.apply(Operation.LOG));
    unary("log10", Binding.ATOM, x -> x.apply(Operation.LOG).times(1 / Math.log(10)));
    unary("log2", Binding.ATOM, x -> x.apply(Operation.LOG).times(1 / Math.log(2)));
    unary("square", Binding.NONE, x -> x.times(x));
    binary("pow power", Expression::power);
    binary("rational", Expression::over);
    binary("hypot", (x, y) -> x.times(x).plus(y.times(y)).apply(Operation.SQRT));
  }

  private void addTrigonometric() {
    for (String name : List.of("SIN", "COS", "TAN", "SINH", "COSH", "TANH")) {
      Operation function = Operation.valueOf(name);
      Operation inverse = Operation.valueOf("A" + name);
      String word = function.method();
      unary(word, Binding.MULTIPLE, x -> x.apply(function));
      if (word.endsWith("h")) {
        unary("arc%s a%<s ar%<s".formatted(word), Binding.MULTIPLE, x -> x.apply(inverse));
      } else {
        unary("arc%s a%<s".formatted(word), Binding.MULTIPLE, x -> x.apply(inverse));
        unary(word + "d", Binding.NONE, x -> x.times(DEGREE).apply(function));
      }
    }
    unary("sec", Binding.MULTIPLE, x -> x.apply(Operation.COS).reciprocal());
    unary("csc cosec", Binding.MULTIPLE, x -> x.apply(Operation.SIN).reciprocal());
    unary("cot", Binding.MULTIPLE, x -> x.apply(Operation.COS).over(x.apply(Operation.SIN)));
    unary("sech", Binding.MULTIPLE, x -> x.apply(Operation.COSH).reciprocal());
    unary("csch", Binding.MULTIPLE, x -> x.apply(Operation.SINH).reciprocal());
    unary("coth", Binding.MULTIPLE, x -> x.apply(Operation.TANH).reciprocal());
    unary("radians deg2rad", Binding.NONE, x -> x.times(DEGREE));
    binary("atan2 arctan2", (y, x) -> y.graph().node(Operation.ATAN2, y, x));
  }

  private void addSpecial() {
    unary("erf", Binding.NONE, x -> x.apply(Operation.ERF));
    unary("erfc", Binding.NONE, x -> x.apply(Operation.ERFC));
    unary("gamma", Binding.NONE, x -> x.apply(Operation.LGAMMA).apply(Operation.EXP));
    unary("lgamma loggamma gammaln", Binding.NONE, x -> x.apply(Operation.LGAMMA));
    unary("digamma psi psi0", Binding.NONE, x -> x.polygamma(0));
    unary("trigamma psi1 psi' psi′", Binding.NONE, x -> x.polygamma(1));
    binary("polygamma", (order, x) -> x.polygamma((int) order.value));
  }

  private void unary(String names, Binding binding, UnaryOperator<Expression> function) {
    add(names, 1, binding, x -> function.apply(x.get(0)));
  }

  private void binary(String names, BinaryOperator<Expression> function) {
    add(names, 2, Binding.NONE, x -> function.apply(x.get(0), x.get(1)));
  }

  /** The names are between blanks, and the first is the one that is shown. */
  private void add(
      String names, int arity, Binding binding, Function<List<Expression>, Expression> call) {
    List<String> all = List.of(names.split(" "));
    all.forEach(name -> table.put(name, new Definition(all.get(0), arity, binding, call)));
  }
}
