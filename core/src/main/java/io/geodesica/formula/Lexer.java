package io.geodesica.formula;

import static java.util.Map.entry;

import io.geodesica.formula.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts text into tokens, and gives each symbol of LaTeX, MATLAB and the rest one spelling. */
final class Lexer {
  static final String FRACTION = "\\frac";
  static final String INFINITY = "∞";
  static final String ELEMENT = "∈";
  static final String TRANSPOSED = "'";

  private static final String SUBSCRIPT = "\\{[\\\\\\p{L}\\d, ]{1,40}+\\}";
  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
              "|",
              "(?<blank>[\\s\\p{Z}\\p{Cf}]++|\\\\[,;: ]|\\\\q?quad\\b)",
              // Sizes of brackets, the marks around TeX's formulas, and MATLAB's @(x, y).
              "(?<mute>\\\\(?:left|right|[bB]igg?[lr]?|displaystyle)(?![a-zA-Z])|\\\\!"
                  + "|^\\$++|\\$\\$?+$|@\\([\\p{L}\\d_, ]{1,999}+\\))",
              "(?<number>(?:\\d++\\.?+\\d*+|\\.\\d++)(?:(?:[eE]|\\*\\^)[-+−]?\\d++)?)",
              "(?<superscript>⁻?[⁰¹²³⁴-⁹]++)",
              "(?<begin>\\\\begin\\{(?:[pbB]?matrix\\}|array\\}\\{[lcr]++\\}))",
              "(?<end>\\\\end\\{(?:[pbB]?matrix|array)\\})",
              "\\\\(?:math(?:rm|it|bf)|operatorname|text|vec)\\{(?<styled>\\\\?\\p{L}++)\\}",
              "(?<name>(?:\\\\psi|ψ)['′]|\\\\\\[[a-zA-Z]++\\]\\d*+"
                  + ("|\\\\[a-zA-Z]++(?:_(?:[\\p{L}\\d]|" + SUBSCRIPT + "))?")
                  + ("|" + Names.MODULES + Names.PLAIN + "(?:(?<=_)" + SUBSCRIPT + ")?)"),
              "\\*\\*|[<>=:&]=|&&|\\.[*/^']|\\.T\\b|\\\\[\\\\{}]|."),
          Pattern.DOTALL);
  private static final Map<String, List<String>> SPELLINGS =
      Map.ofEntries(
          entry("-", List.of("−", "–", "—", "‐", "‑")),
          entry("*", List.of("×", "·", "⋅", "∗", "∙", "⊗", ".*", "\\cdot", "\\times", "\\otimes")),
          entry("/", List.of("÷", "∕", "⁄", "./", "\\div")),
          entry("^", List.of("**", ".^")),
          entry("=", List.of("==", ":=", "&=")),
          entry("<", List.of("\\lt")),
          entry(">", List.of("\\gt")),
          entry("<=", List.of("≤", "⩽", "\\le", "\\leq", "\\leqslant")),
          entry(">=", List.of("≥", "⩾", "\\ge", "\\geq", "\\geqslant")),
          entry(",", List.of("&", "&&", "∧", "\\land")),
          entry(";", List.of("\\\\")),
          entry("{", List.of("\\{")),
          entry("}", List.of("\\}")),
          entry(FRACTION, List.of(FRACTION, "\\dfrac", "\\tfrac")),
          entry(INFINITY, List.of("\\infty", "\\[Infinity]")),
          entry(ELEMENT, List.of("\\in")),
          entry(TRANSPOSED, List.of(".'", ".T", "ᵀ")));

  private final Matcher match;
  private final List<Token> tokens = new ArrayList<>();
  private boolean spaced;

  private Lexer(String text) {
    match = TOKEN.matcher(text);
  }

  static List<Token> tokens(String text) {
    Lexer lexer = new Lexer(text);
    while (lexer.match.find()) {
      lexer.read(lexer.match.group());
    }
    return lexer.tokens;
  }

  private void read(String text) {
    if (matched("blank") || matched("mute")) {
      spaced |= matched("blank");
    } else if (matched("number")) {
      add(Kind.NUMBER, text.replace('−', '-').replace("*^", "e").replaceFirst("\\.$", ""));
    } else if (matched("superscript")) {
      add(Kind.SYMBOL, "^");
      add(Kind.SYMBOL, "(");
      if (text.startsWith("⁻")) {
        add(Kind.SYMBOL, "-");
      }
      add(Kind.NUMBER, Names.plainLetters(text.replace("⁻", "")));
      add(Kind.SYMBOL, ")");
    } else if (matched("begin") || matched("end")) {
      add(Kind.SYMBOL, matched("begin") ? "(" : ")");
    } else if (matched("styled")) {
      add(Kind.NAME, match.group("styled"));
    } else if (text.equals("√")) {
      add(Kind.NAME, "sqrt");
    } else {
      SPELLINGS.entrySet().stream()
          .filter(spelling -> spelling.getValue().contains(text))
          .findAny()
          .ifPresentOrElse(
              spelling -> add(Kind.SYMBOL, spelling.getKey()),
              () -> add(matched("name") ? Kind.NAME : Kind.SYMBOL, text));
    }
  }

  private boolean matched(String group) {
    return match.start(group) >= 0;
  }

  private void add(Kind kind, String text) {
    tokens.add(new Token(kind, text, match.start(), spaced));
    spaced = false;
  }
}
