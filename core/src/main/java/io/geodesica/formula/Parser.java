package io.geodesica.formula;

import io.geodesica.formula.Token.Kind;

/**
 * Reads one formula by recursive descent.
 *
 * <pre>
 * sum     = product (("+" | "-") product)*
 * product = factor (("*" | "/") factor)*
 * factor  = signed power*
 * signed  = ("+" | "-") signed | power
 * power   = atom ("^" signed)?
 * atom    = number | name | call | bracket sum bracket | "\frac" atom atom
 * </pre>
 *
 * <p>Factors side by side are a product. People disagree on whether such a product ends a divisor
 * or an exponent, as in 1/2x and e^2x, so there it is refused with both readings.
 */
public final class Parser {
  /** Leaves room on a thread with a stack of 256 kB. */
  private static final int DEEPEST = 100;

  private static final int LARGEST_EXPONENT = 1000;

  private final Phrase phrase;
  private final Scope scope;
  private final Cursor cursor;
  private final Calls calls;
  private int depth;

  private Parser(Phrase phrase, Scope scope) {
    this.phrase = phrase;
    this.scope = scope;
    this.cursor = new Cursor(phrase, scope);
    this.calls = new Calls(this, phrase, cursor, scope);
  }

  public static Formula parse(Phrase phrase, Scope scope) {
    Parser parser = new Parser(phrase, scope);
    Formula formula = parser.sum();
    if (parser.cursor.peek().kind() != Kind.END) {
      throw parser.cursor.unexpected("Remove it, or check the operators and brackets before it.");
    }
    return formula;
  }

  Formula sum() {
    Formula sum = product();
    while (cursor.peek().is("+") || cursor.peek().is("-")) {
      Token sign = cursor.take();
      sum = finite(sign, sign.is("+") ? sum.plus(product()) : sum.minus(product()));
    }
    return sum;
  }

  private Formula product() {
    Formula product = withFactors(signed());
    while (cursor.peek().is("*") || cursor.peek().is("/")) {
      Token sign = cursor.take();
      product =
          sign.is("*")
              ? finite(sign, product.times(withFactors(signed())))
              : divided(sign, product);
    }
    return product;
  }

  private Formula divided(Token sign, Formula dividend) {
    Formula divisor = signed();
    Formula quotient = quotient(sign, dividend, divisor);
    Token next = cursor.peek();
    if (cursor.atFactor() && !cursor.atDifferential() && !isMathematicasProduct()) {
      Formula factor = signed();
      throw phrase.twoReadings(
          next, quotient.times(factor).text(), dividend.over(divisor.times(factor)).text());
    }
    return withFactors(quotient);
  }

  private Formula withFactors(Formula first) {
    Formula product = first;
    while (cursor.atFactor()) {
      product = finite(cursor.peek(), product.times(signed()));
    }
    return product;
  }

  Formula signed() {
    descend();
    Formula signed = cursor.skip("-") ? signed().negated() : cursor.skip("+") ? signed() : power();
    depth--;
    return signed;
  }

  private Formula power() {
    Token first = cursor.peek();
    boolean capital = isCapitalE();
    Formula base = capital ? scope.find("e").orElseThrow() : atom();
    if (capital) {
      cursor.take();
    }
    Token sign = cursor.peek();
    if (!cursor.skip("^")) {
      return base;
    }
    Formula exponent = signed();
    if (capital && exponent.isConstant() && !phrase.isMathematica()) {
      throw calls.unknown(first);
    }
    Formula power = raised(sign, base, exponent);
    Token next = cursor.peek();
    if (cursor.atFactor() && !endsExponent(first, base, exponent)) {
      Formula factor = signed();
      throw phrase.twoReadings(
          next, power.times(factor).text(), base.powerText(exponent.times(factor)));
    }
    return power;
  }

  /** Mathematica and SymPy write E^x. Any other E is more likely a constant that was left out. */
  private boolean isCapitalE() {
    return cursor.peek().text().equals("E")
        && cursor.peek(1).is("^")
        && !scope.isOwn("E")
        && !scope.isOwn("e");
  }

  /** Whether no one would take the factor that follows for a part of this exponent. */
  private boolean endsExponent(Token first, Formula base, Formula exponent) {
    Token next = cursor.peek();
    if (cursor.peek(-1).closes()) {
      return !(first.isName() && cursor.atLoneBracket() && !next.spaced());
    }
    if (cursor.atDifferential() || isMathematicasProduct()) {
      return true;
    }
    boolean euler = base.expression().is(Math.E);
    if (next.spaced() || next.text().startsWith("\\")) {
      return !(euler && exponent.isConstant());
    }
    // As in 4R^2(x + y), r^2sin(t) and b^2x^2.
    return cursor.peek(-1).isNumber()
        && !euler
        && !first.isNumber()
        && (next.opens()
            ? !cursor.atLoneBracket()
            : cursor.atFunction(0) || cursor.peek(1).is("^"));
  }

  private boolean isMathematicasProduct() {
    return phrase.isMathematica() && cursor.peek().spaced();
  }

  /** An atom within another, as the argument in sin x is. */
  Formula innerAtom() {
    descend();
    Formula atom = atom();
    depth--;
    return atom;
  }

  private Formula atom() {
    if (!cursor.peek().startsOperand()) {
      throw cursor.unexpected("Put a number, a name or a bracket here.");
    }
    Token token = cursor.take();
    if (token.isNumber()) {
      Expression number = scope.graph().constant(Double.parseDouble(token.text()));
      return finite(token, Formula.atom(token.text(), number));
    }
    if (token.isName()) {
      return finite(token, calls.named(token));
    }
    if (token.is(Lexer.FRACTION)) {
      return quotient(token, partOfFraction(), partOfFraction());
    }
    Formula content = sum();
    cursor.close(token);
    return content;
  }

  /** Without braces TeX takes one character, so \frac12 is no twelve. */
  private Formula partOfFraction() {
    Token token = cursor.peek();
    if (!token.is("{") && token.text().length() > 1 && !token.text().startsWith("\\")) {
      throw phrase.error(token, "a fraction needs braces. Write it as in \\frac{1}{2}.");
    }
    return innerAtom();
  }

  private Formula quotient(Token at, Formula dividend, Formula divisor) {
    if (divisor.expression().is(0)) {
      throw phrase.error(at, "this divides by zero. Check the divisor and its constants.");
    }
    return finite(at, dividend.over(divisor));
  }

  Formula raised(Token at, Formula base, Formula exponent) {
    if (exponent.isConstant() && Math.abs(exponent.expression().value) > LARGEST_EXPONENT) {
      throw phrase.error(at, "the exponent is too large. Keep it within " + LARGEST_EXPONENT + ".");
    }
    return finite(at, base.power(exponent));
  }

  private Formula finite(Token at, Formula result) {
    if (result.isConstant() && !Double.isFinite(result.expression().value)) {
      throw phrase.error(at, "this has no finite value. Check the numbers and constants in it.");
    }
    return result;
  }

  private void descend() {
    if (++depth > DEEPEST) {
      throw phrase.error(
          cursor.peek(), "the formula is nested more than " + DEEPEST + " deep. Flatten it.");
    }
  }
}
