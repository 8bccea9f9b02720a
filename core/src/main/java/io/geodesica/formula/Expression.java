package io.geodesica.formula;

import java.util.List;

/** A node of a {@link Graph}. Equal subexpressions are the same object. */
public final class Expression {
  private final Graph graph;

  /** Greater than that of every operand, so that ascending order is an order of evaluation. */
  final int id;

  final Operation operation;
  final List<Expression> operands;

  /** A constant's value, or a variable's index in its block. */
  final double value;

  /** The highest block among the variables on which this depends; 0 for a constant. */
  final int block;

  Expression(
      Graph graph,
      int id,
      Operation operation,
      List<Expression> operands,
      double value,
      int block) {
    this.graph = graph;
    this.id = id;
    this.operation = operation;
    this.operands = operands;
    this.value = value;
    this.block = block;
  }

  public Graph graph() {
    return graph;
  }

  public boolean isConstant() {
    return operation == Operation.CONSTANT;
  }

  /** The value of a constant. */
  public double value() {
    return value;
  }

  public Expression plus(Expression other) {
    if (is(0) || other.is(0)) {
      return is(0) ? other : this;
    }
    if (other.isNegation()) {
      return minus(other.negated());
    }
    return isNegation() ? other.minus(negated()) : commuting(Operation.ADD, other);
  }

  public Expression minus(Expression other) {
    if (is(0) || other.isNegation()) {
      return plus(other.negated());
    }
    if (equals(other)) {
      return graph.constant(0);
    }
    return other.is(0) ? this : graph.node(Operation.SUBTRACT, this, other);
  }

  public Expression times(Expression other) {
    if (other.isConstant() && !isConstant()) {
      return other.times(this);
    }
    if (is(0)) {
      return this;
    }
    if (is(1) || is(-1)) {
      return is(1) ? other : other.negated();
    }
    // Signs move outwards, where sums absorb them.
    if (isNegation()) {
      return negated().times(other).negated();
    }
    return other.isNegation()
        ? times(other.negated()).negated()
        : commuting(Operation.MULTIPLY, other);
  }

  public Expression times(double factor) {
    return graph.constant(factor).times(this);
  }

  public Expression over(Expression other) {
    // As a product, so that one division serves the quotient and all its derivatives.
    return other.isConstant() && isConstant()
        ? graph.constant(value / other.value)
        : times(other.reciprocal());
  }

  public Expression negated() {
    return isNegation() ? operands.get(0) : graph.node(Operation.NEGATE, this);
  }

  Expression reciprocal() {
    return graph.node(Operation.DIVIDE, graph.constant(1), this);
  }

  Expression power(Expression exponent) {
    if (exponent.isConstant() && !isConstant()) {
      double n = exponent.value;
      if (n == Math.rint(n)) {
        // Products are exact where pow is slow, and have derivatives at zero.
        return n < 0 ? power((long) -n).reciprocal() : power((long) n);
      }
      if (Math.abs(n) == 0.5) {
        return n > 0 ? apply(Operation.SQRT) : apply(Operation.SQRT).reciprocal();
      }
    }
    return graph.node(Operation.POW, this, exponent);
  }

  Expression apply(Operation function) {
    return graph.node(function, this);
  }

  Expression polygamma(int order) {
    return graph.node(Operation.POLYGAMMA, graph.constant(order), this);
  }

  boolean is(double constant) {
    return isConstant() && value == constant;
  }

  private Expression power(long n) {
    if (n == 0) {
      return graph.constant(1);
    }
    Expression half = power(n / 2);
    return n % 2 == 0 ? half.times(half) : half.times(half).times(this);
  }

  private boolean isNegation() {
    return operation == Operation.NEGATE;
  }

  private Expression commuting(Operation commutative, Expression other) {
    return id <= other.id
        ? graph.node(commutative, this, other)
        : graph.node(commutative, other, this);
  }
}
