package io.geodesica.formula;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The functions that a formula may call. All are smooth, since geodesics need derivatives. */
final class Functions {
  record Definition(int arity, Function<List<Expression>, Expression> call) {}

  /** By name in lower case. */
  static final Map<String, Definition> ALL = Collections.unmodifiableMap(table());

  private Functions() {}

  private static Map<String, Definition> table() {
    Map<String, Definition> table = new TreeMap<>();
    for (Operation operation : Operation.values()) {
      if (operation.arity() == 1 && operation != Operation.NEGATE) {
        table.put(operation.method(), unary(x -> x.apply(operation)));
      }
    }
    for (String name : List.of("sin", "cos", "tan", "sinh", "cosh", "tanh")) {
      table.put("arc" + name, table.get("a" + name));
    }
    table.put("ln", unary(x -> x.apply(Operation.LOG)));
    table.put("log10", unary(x -> x.apply(Operation.LOG).times(1 / Math.log(10))));
    table.put("log2", unary(x -> x.apply(Operation.LOG).times(1 / Math.log(2))));
    table.put("sec", reciprocalOf(Operation.COS));
    table.put("csc", reciprocalOf(Operation.SIN));
    table.put("cot", unary(x -> x.apply(Operation.COS).over(x.apply(Operation.SIN))));
    table.put("sech", reciprocalOf(Operation.COSH));
    table.put("csch", reciprocalOf(Operation.SINH));
    table.put("coth", reciprocalOf(Operation.TANH));
    table.put("pow", new Definition(2, x -> x.get(0).power(x.get(1))));
    table.put(
        "atan2",
        new Definition(2, x -> x.get(0).graph().node(Operation.ATAN2, x.get(0), x.get(1))));
    return table;
  }

  private static Definition reciprocalOf(Operation function) {
    return unary(x -> x.apply(function).reciprocal());
  }

  private static Definition unary(UnaryOperator<Expression> function) {
    return new Definition(1, arguments -> function.apply(arguments.get(0)));
  }
}
