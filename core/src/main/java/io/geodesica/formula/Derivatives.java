package io.geodesica.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Differentiates expression graphs in forward mode. */
public final class Derivatives {
  private Derivatives() {}

  /** How fast each function changes when the variables change at these rates. */
  public static List<Expression> along(
      List<Expression> functions, List<Expression> variables, List<Expression> rates) {
    Graph graph = variables.get(0).graph();
    Expression zero = graph.constant(0);
    Map<Expression, Expression> changes = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      changes.put(variables.get(i), rates.get(i));
    }
    for (Expression node : graph.ordered(functions)) {
      Expression change = zero;
      for (int i = 0; i < node.operands.size(); i++) {
        Expression inner = changes.getOrDefault(node.operands.get(i), zero);
        if (inner.is(0)) {
          continue;
        }
        if (node.operation == Operation.MULTIPLY && isSquare(node)) {
          change = node.operands.get(0).times(2).times(inner);
          break;
        }
        change = change.plus(partial(node, i).times(inner));
      }
      if (!change.is(0)) {
        changes.put(node, change);
      }
    }
    return functions.stream().map(function -> changes.getOrDefault(function, zero)).toList();
  }

  /** For each variable, the derivatives of all functions: the Jacobian's columns. */
  public static List<List<Expression>> byVariable(
      List<Expression> functions, List<Expression> variables) {
    return variables.stream()
        .map(x -> along(functions, List.of(x), List.of(x.graph().constant(1))))
        .toList();
  }

  /** For each function, its gradient: the Jacobian's rows. */
  public static List<List<Expression>> byFunction(
      List<Expression> functions, List<Expression> variables) {
    List<List<Expression>> columns = byVariable(functions, variables);
    return IntStream.range(0, functions.size())
        .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
        .toList();
  }

  private static boolean isSquare(Expression product) {
    return product.operands.get(0).equals(product.operands.get(1));
  }

  /** The derivative of a node by one of its operands. */
  private static Expression partial(Expression node, int operand) {
    Expression one = node.graph().constant(1);
    Expression x = node.operands.get(0);
    Expression y = node.operands.get(node.operands.size() - 1);
    boolean first = operand == 0;
    return switch (node.operation) {
      case ADD -> one;
      case SUBTRACT -> first ? one : one.negated();
      case MULTIPLY -> first ? y : x;
      case DIVIDE -> first ? y.reciprocal() : node.over(y).negated();
      case NEGATE -> one.negated();
      case POW -> first ? y.times(x.power(y.minus(one))) : node.times(x.apply(Operation.LOG));
      case ATAN2 -> (first ? y : x.negated()).over(x.times(x).plus(y.times(y)));
      case SQRT -> node.times(2).reciprocal();
      case CBRT -> node.times(node).times(3).reciprocal();
      case EXP -> node;
      case LOG -> x.reciprocal();
      case SIN -> x.apply(Operation.COS);
      case COS -> x.apply(Operation.SIN).negated();
      case TAN -> one.plus(node.times(node));
      case ASIN -> inverseRoot(one.minus(x.times(x)));
      case ACOS -> inverseRoot(one.minus(x.times(x))).negated();
      case ATAN -> one.plus(x.times(x)).reciprocal();
      case SINH -> x.apply(Operation.COSH);
      case COSH -> x.apply(Operation.SINH);
      case TANH -> one.minus(node.times(node));
      case ASINH -> inverseRoot(x.times(x).plus(one));
      case ACOSH -> inverseRoot(x.times(x).minus(one));
      case ATANH -> one.minus(x.times(x)).reciprocal();
      case ERF -> bell(x);
      case ERFC -> bell(x).negated();
      case LGAMMA -> x.polygamma(0);
      case POLYGAMMA -> y.polygamma((int) x.value + 1);
      case CONSTANT, VARIABLE -> throw new IllegalArgumentException("A leaf has no operands");
    };
  }

  private static Expression bell(Expression x) {
    return x.times(x).negated().apply(Operation.EXP).times(2 / Math.sqrt(Math.PI));
  }

  private static Expression inverseRoot(Expression x) {
    return x.apply(Operation.SQRT).reciprocal();
  }
}
