package io.geodesica.formula;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** An expression, with its text in plain notation, which shows the user how it was understood. */
public final class Formula {
  /** The outermost operation of the text, from the loosest to the tightest. */
  private enum Binding {
    SUM,
    SIGN,
    QUOTIENT,
    PRODUCT,
    POWER,
    ATOM
  }

  private final Expression expression;
  private final String text;
  private final Binding binding;

  private Formula(Expression expression, String text, Binding binding) {
    this.expression = expression;
    this.text = text;
    this.binding = binding;
  }

  /** A number or a name. */
  static Formula atom(String text, Expression expression) {
    return new Formula(expression, text, Binding.ATOM);
  }

  static Formula whole(Graph graph, int number) {
    return atom(Integer.toString(number), graph.constant(number));
  }

  static Formula call(String function, List<Formula> arguments, Expression result) {
    return atom(function + "(" + listed(arguments) + ")", result);
  }

  static String listed(List<Formula> formulas) {
    return formulas.stream().map(Formula::text).collect(joining(", "));
  }

  public Expression expression() {
    return expression;
  }

  public String text() {
    return text;
  }

  boolean isConstant() {
    return expression.isConstant();
  }

  Formula plus(Formula other) {
    return new Formula(
        expression.plus(other.expression), text + " + " + other.asTerm(), Binding.SUM);
  }

  Formula minus(Formula other) {
    return new Formula(
        expression.minus(other.expression), text + " - " + other.asTerm(), Binding.SUM);
  }

  Formula negated() {
    return new Formula(expression.negated(), "-" + asTerm(), Binding.SIGN);
  }

  Formula times(Formula other) {
    // A reader may stumble over 1/2*x, but not over (1/2)*x.
    String left = binding == Binding.SIGN ? text : atLeast(Binding.PRODUCT);
    return new Formula(
        expression.times(other.expression),
        left + "*" + other.atLeast(Binding.PRODUCT),
        binding == Binding.SIGN ? Binding.SIGN : Binding.PRODUCT);
  }

  Formula over(Formula other) {
    return new Formula(
        expression.over(other.expression),
        atLeast(Binding.SIGN) + "/" + other.atLeast(Binding.POWER),
        Binding.QUOTIENT);
  }

  Formula power(Formula exponent) {
    return new Formula(expression.power(exponent.expression), powerText(exponent), Binding.POWER);
  }

  /** The text of a power that is only shown, so that its exponent may be of any size. */
  String powerText(Formula exponent) {
    return atLeast(Binding.ATOM) + "^" + exponent.atLeast(Binding.ATOM);
  }

  private String asTerm() {
    return atLeast(Binding.QUOTIENT);
  }

  private String atLeast(Binding needed) {
    return binding.compareTo(needed) >= 0 ? text : "(" + text + ")";
  }
}
