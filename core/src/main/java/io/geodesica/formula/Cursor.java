package io.geodesica.formula;

import io.geodesica.BadInputException;
import io.geodesica.formula.Token.Kind;

/** A place in a phrase, and what can be seen ahead of it. */
final class Cursor {
  private final Phrase phrase;
  private final Scope scope;
  private int next;

  Cursor(Phrase phrase, Scope scope) {
    this.phrase = Words.parted(phrase, scope);
    this.scope = scope;
  }

  Token peek() {
    return peek(0);
  }

  /** The token so many places after the next one; -1 gives the last that was taken. */
  Token peek(int ahead) {
    return phrase.get(next + ahead);
  }

  Token take() {
    return phrase.get(next++);
  }

  /** Takes the next token if it is this symbol. */
  boolean skip(String symbol) {
    boolean found = peek().is(symbol);
    if (found) {
      take();
    }
    return found;
  }

  /** Takes the bracket that closes this one. */
  void close(Token opener) {
    String closer = opener.is("(") ? ")" : opener.is("[") ? "]" : "}";
    if (!skip(closer)) {
      throw unexpected("Close the bracket with " + closer + ".");
    }
  }

  /** Whether a factor follows with no operator before it. A number cannot: x 2 may be x^2. */
  boolean atFactor() {
    return peek().startsOperand() && !peek().isNumber();
  }

  boolean atFunction(int ahead) {
    Token token = peek(ahead);
    return token.isName() && !scope.isOwn(token.text()) && Functions.find(token.text()).isPresent();
  }

  /** Whether the next factor has a differential, which no divisor, exponent or argument has. */
  boolean atDifferential() {
    int start = peek().is(Lexer.FRACTION) ? next + 1 : next;
    int end = phrase.get(start).opens() ? phrase.afterGroup(start) : start + 1;
    for (int i = start; i < end; i++) {
      if (phrase.get(i).isName() && scope.isDifferential(phrase.get(i).text())) {
        return true;
      }
    }
    return false;
  }

  /** Whether brackets follow with one name or number in them, as an argument or index has. */
  boolean atLoneBracket() {
    return peek().opens() && peek(2).closes();
  }

  BadInputException unexpected(String remedy) {
    Token token = peek();
    if (phrase.isDecimalComma(next)) {
      return phrase.error(token, "this looks like a decimal comma. Write a point, as in 0.5.");
    }
    if (token.kind() == Kind.END) {
      return phrase.error(token, "the formula ends too soon. " + remedy);
    }
    if (token.is("|")) {
      return phrase.error(token, "|x| is not smooth. For a length, write sqrt(x^2 + y^2).");
    }
    return token.startsOperand()
        ? phrase.error(
            token, "an operator is missing. Write * for a product, or a comma in a list.")
        : phrase.error(token, "'" + token.text() + "' is not expected. " + remedy);
  }
}
