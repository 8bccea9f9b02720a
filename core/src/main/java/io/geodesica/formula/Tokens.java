package io.geodesica.formula;

import io.geodesica.BadInputException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A formula cut into numbers, names and symbols, with what word processors paste made plain. */
final class Tokens {
  enum Kind {
    NUMBER,
    NAME,
    SYMBOL,
    END
  }

  /** A token, and where it lies in the text as the user typed it. */
  record Token(Kind kind, String text, int start, int end) {
    boolean is(String symbol) {
      return kind == Kind.SYMBOL && text.equals(symbol);
    }
  }

  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}0-9_₀-₉]*+");

  private static final int LONGEST = 20_000;
  private static final int QUOTED_AROUND = 40;
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<space>[\\s\\p{Z}\\p{Cf}]++)"
              + "|(?<number>(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+−]?\\d++)?)"
              + ("|(?<name>" + NAME.pattern() + ")")
              + "|(?<superscript>⁻?[⁰¹²³⁴-⁹]++)"
              + "|\\*\\*|[<>=]=|.",
          Pattern.DOTALL);
  private static final Map<String, List<String>> SPELLINGS =
      Map.of(
          "-", List.of("−", "–", "—", "‐", "‑"),
          "*", List.of("×", "·", "⋅", "∗", "∙"),
          "/", List.of("÷", "∕", "⁄"),
          "^", List.of("**"),
          "=", List.of("=="),
          "<", List.of("<=", "≤"),
          ">", List.of(">=", "≥"));

  private final String place;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int next;

  Tokens(String place, String text) {
    this.place = place;
    this.text = text;
    if (text.length() > LONGEST) {
      throw new BadInputException(
          place + " has " + text.length() + " characters. Shorten it to " + LONGEST + ".");
    }
    Matcher match = TOKEN.matcher(text);
    while (match.find()) {
      if (match.group("number") != null) {
        add(Kind.NUMBER, match.group().replace('−', '-'), match);
      } else if (match.group("name") != null) {
        add(Kind.NAME, match.group(), match);
      } else if (match.group("superscript") != null) {
        add(Kind.SYMBOL, "^", match);
        String digits = plainLetters(match.group());
        add(Kind.NUMBER, digits.replace('−', '-'), match);
        if (text.startsWith("^", match.end())) {
          throw error(
              tokens.get(tokens.size() - 1),
              "two powers in a row have two readings. Add brackets.");
        }
      } else if (match.group().equals("√")) {
        add(Kind.NAME, "sqrt", match);
      } else if (match.group("space") == null) {
        add(Kind.SYMBOL, plain(match.group()), match);
      }
    }
    tokens.add(new Token(Kind.END, "", text.length(), text.length()));
  }

  /** Without the italics and the raised or lowered digits of equation editors. */
  static String plainLetters(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC);
  }

  Token peek() {
    return tokens.get(next);
  }

  Token afterNext() {
    return tokens.get(Math.min(next + 1, tokens.size() - 1));
  }

  Token take() {
    Token token = peek();
    next = Math.min(next + 1, tokens.size() - 1);
    return token;
  }

  /** Takes the next token if it is this symbol. */
  boolean skip(String symbol) {
    boolean found = peek().is(symbol);
    if (found) {
      take();
    }
    return found;
  }

  /** Whether the next token is a comma with a number touching it on either side. */
  boolean atDecimalComma() {
    if (!peek().is(",") || next == 0) {
      return false;
    }
    Token before = tokens.get(next - 1);
    Token after = tokens.get(next + 1);
    return before.kind == Kind.NUMBER && after.kind == Kind.NUMBER && after.start == before.end + 1;
  }

  /** Whether the last token taken was a number, and not an exponent. */
  boolean afterPlainNumber() {
    int before = next - 2;
    while (before >= 0 && (tokens.get(before).is("-") || tokens.get(before).is("+"))) {
      before--;
    }
    return tokens.get(next - 1).kind == Kind.NUMBER && (before < 0 || !tokens.get(before).is("^"));
  }

  BadInputException error(Token at, String problem) {
    int from = Math.max(0, at.start - QUOTED_AROUND);
    int to = Math.min(text.length(), at.start + QUOTED_AROUND);
    String quoted =
        (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    return new BadInputException(
        place + ", at position " + (at.start + 1) + " of '" + quoted + "': " + problem);
  }

  private void add(Kind kind, String plain, Matcher match) {
    tokens.add(new Token(kind, plain, match.start(), match.end()));
  }

  private static String plain(String symbol) {
    return SPELLINGS.entrySet().stream()
        .filter(spelling -> spelling.getValue().contains(symbol))
        .map(Map.Entry::getKey)
        .findAny()
        .orElse(symbol);
  }
}
