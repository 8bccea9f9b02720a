package io.geodesica.formula;

import io.geodesica.BadInputException;
import io.geodesica.formula.Tokens.Kind;
import io.geodesica.formula.Tokens.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Reads one line of formulas by recursive descent.
 *
 * <pre>
 * sum     = product (("+" | "-") product)*
 * product = signed (("*" | "/") signed | power)*    the bare power only after a number: 2x
 * signed  = ("+" | "-") signed | power
 * power   = atom ("^" signed)?
 * atom    = number | name | name "(" sum ("," sum)* ")" | "(" sum ")"
 * </pre>
 */
public final class Parser {
  /** Leaves room on a thread with a stack of 256 kB. */
  private static final int DEEPEST = 100;

  private static final int LARGEST_EXPONENT = 1000;
  private static final String AND = "and";
  private static final Set<String> OTHER_BRACKETS = Set.of("[", "]", "{", "}");
  private static final Set<String> NOT_SMOOTH =
      Set.of("abs", "min", "max", "sign", "floor", "ceil", "round", "mod");

  private final Scope scope;
  private final Tokens tokens;
  private int depth;

  /** The place is how messages name the line, such as "Equation 2". */
  public Parser(Scope scope, String place, String text) {
    this.scope = scope;
    this.tokens = new Tokens(place, text);
  }

  public Expression formula() {
    return whole(sum());
  }

  /** A formula that may have a new name before it, as in {@code z = u*v}. */
  public Expression labelled() {
    Token first = tokens.peek();
    if (first.kind() == Kind.NAME
        && tokens.afterNext().is("=")
        && scope.find(first.text()).isEmpty()) {
      tokens.take();
      tokens.take();
    }
    return formula();
  }

  /** Formulas between commas. */
  public List<Expression> list() {
    return whole(sums());
  }

  /** The function that is zero where {@code a = b}, or a bare {@code a}, holds. */
  public Expression equation() {
    Expression left = sum();
    return whole(tokens.skip("=") ? left.minus(sum()) : left);
  }

  /** Functions that are positive where chains such as {@code 0 < s < 1, t > 0} hold. */
  public List<Expression> inequalities() {
    List<Expression> margins = new ArrayList<>(chain());
    while (atAnd() || (tokens.peek().is(",") && !tokens.atDecimalComma())) {
      tokens.take();
      margins.addAll(chain());
    }
    return whole(margins);
  }

  private boolean atAnd() {
    return tokens.peek().text().equals(AND) && scope.find(AND).isEmpty();
  }

  private List<Expression> chain() {
    List<Expression> margins = new ArrayList<>();
    Expression left = sum();
    while (tokens.peek().is("<") || tokens.peek().is(">")) {
      boolean rising = tokens.take().is("<");
      Expression right = sum();
      margins.add(rising ? right.minus(left) : left.minus(right));
      left = right;
    }
    if (margins.isEmpty()) {
      throw unexpected("Write an inequality, such as s > 0.");
    }
    return margins;
  }

  private <T> T whole(T result) {
    if (tokens.peek().kind() != Kind.END) {
      throw unexpected("Remove it, or check the operators and brackets before it.");
    }
    return result;
  }

  private List<Expression> sums() {
    List<Expression> sums = new ArrayList<>();
    do {
      sums.add(sum());
    } while (tokens.skip(","));
    return sums;
  }

  private Expression sum() {
    Expression sum = product();
    while (tokens.peek().is("+") || tokens.peek().is("-")) {
      Token sign = tokens.take();
      sum = finite(sign, sign.is("+") ? sum.plus(product()) : sum.minus(product()));
    }
    return sum;
  }

  private Expression product() {
    Expression product = factor(false);
    while (tokens.peek().is("*") || tokens.peek().is("/")) {
      Token sign = tokens.take();
      Expression factor = factor(sign.is("/"));
      if (sign.is("/") && factor.is(0)) {
        throw tokens.error(sign, "this divides by zero. Check the divisor and its constants.");
      }
      product = finite(sign, sign.is("*") ? product.times(factor) : product.over(factor));
    }
    return product;
  }

  /** Reads 2x as 2*x, but not in 1/2x or 2^2x, which have two readings. */
  private Expression factor(boolean divisor) {
    Expression factor = signed();
    boolean touches = (tokens.peek().kind() == Kind.NAME && !atAnd()) || tokens.peek().is("(");
    return touches && !divisor && tokens.afterPlainNumber() ? factor.times(power()) : factor;
  }

  private Expression signed() {
    if (++depth > DEEPEST) {
      throw tokens.error(
          tokens.peek(), "the formula is nested more than " + DEEPEST + " deep. Flatten it.");
    }
    Expression signed =
        tokens.skip("-") ? signed().negated() : tokens.skip("+") ? signed() : power();
    depth--;
    return signed;
  }

  private Expression power() {
    Expression base = atom();
    Token sign = tokens.peek();
    return tokens.skip("^") ? raised(sign, base, signed()) : base;
  }

  private Expression raised(Token at, Expression base, Expression exponent) {
    if (exponent.isConstant() && Math.abs(exponent.value) > LARGEST_EXPONENT) {
      throw tokens.error(at, "the exponent is too large. Keep it within " + LARGEST_EXPONENT + ".");
    }
    return finite(at, base.power(exponent));
  }

  private Expression atom() {
    Token token = tokens.peek();
    if (token.kind() == Kind.NUMBER) {
      return finite(token, scope.graph().constant(Double.parseDouble(tokens.take().text())));
    }
    if (token.kind() == Kind.NAME) {
      return named(tokens.take());
    }
    if (tokens.skip("(")) {
      return closed(sum());
    }
    throw unexpected("Put a number, a name or a bracket here.");
  }

  private Expression named(Token name) {
    String folded = Tokens.plainLetters(name.text()).toLowerCase(Locale.ROOT);
    Functions.Definition function = Functions.ALL.get(folded);
    if (function == null || !tokens.skip("(")) {
      return scope.find(name.text()).orElseThrow(() -> tokens.error(name, unknown(name, folded)));
    }
    List<Expression> arguments = closed(function.arity() == 1 ? List.of(sum()) : sums());
    if (arguments.size() != function.arity()) {
      throw tokens.error(name, folded + " takes two arguments. Write " + folded + "(a, b).");
    }
    return folded.equals("pow")
        ? raised(name, arguments.get(0), arguments.get(1))
        : finite(name, function.call().apply(arguments));
  }

  private String unknown(Token name, String folded) {
    if (Functions.ALL.containsKey(folded)) {
      return folded + " is a function. Put its argument in brackets: " + folded + "(x).";
    }
    if (!tokens.peek().is("(")) {
      return Spelling.quoted(name.text())
          + " is neither a coordinate nor a constant."
          + scope.suggestion(name.text());
    }
    return NOT_SMOOTH.contains(folded)
        ? folded + " is not smooth, and geodesics need derivatives. Use a smooth formula."
        : Spelling.quoted(name.text())
            + " is not a function."
            + Spelling.suggestion(folded, Functions.ALL.keySet());
  }

  private <T> T closed(T content) {
    if (!tokens.skip(")")) {
      throw unexpected("Close the bracket with ).");
    }
    return content;
  }

  private Expression finite(Token at, Expression result) {
    if (result.isConstant() && !Double.isFinite(result.value)) {
      throw tokens.error(at, "this has no finite value. Check the numbers and constants in it.");
    }
    return result;
  }

  private BadInputException unexpected(String remedy) {
    Token token = tokens.peek();
    if (tokens.atDecimalComma()) {
      return tokens.error(token, "this looks like a decimal comma. Write a point, as in 0.5.");
    }
    if (OTHER_BRACKETS.contains(token.text())) {
      return tokens.error(
          token, "only round brackets are known. Use those, and none around a list.");
    }
    if (token.kind() == Kind.END) {
      return tokens.error(token, "the formula ends too soon. " + remedy);
    }
    return token.kind() != Kind.SYMBOL || token.is("(")
        ? tokens.error(token, "an operator is missing. Write * for a product.")
        : tokens.error(token, "'" + token.text() + "' is not expected. " + remedy);
  }
}
