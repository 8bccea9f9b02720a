package io.geodesica.formula;

/**
 * A number, name or symbol.
 *
 * @param start where it lies in the text as the user typed it
 * @param spaced whether a blank comes before it
 */
record Token(Kind kind, String text, int start, boolean spaced) {
  enum Kind {
    NUMBER,
    NAME,
    SYMBOL,
    END
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  boolean isName() {
    return kind == Kind.NAME;
  }

  boolean isNumber() {
    return kind == Kind.NUMBER;
  }

  boolean opens() {
    return is("(") || is("[") || is("{");
  }

  boolean closes() {
    return is(")") || is("]") || is("}");
  }

  /** Whether it parts the entries or the rows of a list. */
  boolean separates() {
    return is(",") || is(";");
  }

  /** Whether a formula can start with it, signs aside. */
  boolean startsOperand() {
    return isName() || isNumber() || opens() || is(Lexer.FRACTION);
  }
}
