package io.geodesica.formula;

import io.geodesica.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads a line of equations, or of inequalities. */
public record Relations(Scope scope) {
  private static final Set<String> INFINITIES = Set.of(Lexer.INFINITY, "inf", "infinity", "oo");

  public record Equation(Formula left, Formula right) {}

  /**
   * One of its sides may be infinite.
   *
   * @param closed whether it was written to hold with equality too
   */
  public record Comparison(Formula less, Formula greater, boolean closed) {}

  /** Reads a = b, a bare a for a = 0, a chain a = b = c, SymPy's Eq(a, b), and lists of those. */
  public List<Equation> equations(Phrase line) {
    List<Equation> equations = new ArrayList<>();
    boolean listed = line.isBracketed() && line.inside().has(t -> t.separates() || t.is("="));
    for (Phrase clause : clauses(listed ? line.inside() : line)) {
      List<Formula> sides =
          new ArrayList<>(sides(clause).stream().map(side -> Parser.parse(side, scope)).toList());
      if (sides.size() == 1) {
        sides.add(Formula.whole(scope.graph(), 0));
      }
      for (int i = 1; i < sides.size(); i++) {
        equations.add(new Equation(sides.get(i - 1), sides.get(i)));
      }
    }
    return equations;
  }

  /** Reads lists of chains such as 0 &lt; s &lt; 1, of a, b &gt; 0, and of u in [0, 1). */
  public List<Comparison> inequalities(Phrase line) {
    List<Comparison> inequalities = new ArrayList<>();
    List<Phrase> waiting = new ArrayList<>();
    for (Phrase written : clauses(line)) {
      Phrase clause = written.isBracketed() ? written.inside() : written;
      if (clause.size() == 1 && clause.get(0).isName()) {
        waiting.add(clause);
        continue;
      }
      // The names in a, b > 0 share what follows the last of them.
      for (Phrase name : waiting) {
        if (!clause.get(0).isName() || !(compares(clause.get(1)) || isElement(clause.get(1)))) {
          throw noInequality(name);
        }
        List<Token> tokens = new ArrayList<>(clause.tokens());
        tokens.set(0, name.get(0));
        inequalities.addAll(chain(clause.with(tokens)));
      }
      waiting.clear();
      inequalities.addAll(chain(clause));
    }
    if (!waiting.isEmpty()) {
      throw noInequality(waiting.get(0));
    }
    return inequalities;
  }

  private List<Phrase> clauses(Phrase line) {
    line.refuseDecimalCommas(line.outer());
    return line.split(token -> token.separates() || isWord(token, "and"));
  }

  private List<Phrase> sides(Phrase clause) {
    if (isWord(clause.get(0), "eq") && clause.from(1).isBracketed()) {
      List<Phrase> arguments = clause.from(1).inside().split(token -> token.is(","));
      if (arguments.size() != 2) {
        throw clause.error(clause.get(0), "Eq takes two sides. Write a point in 0.5.");
      }
      return arguments;
    }
    List<Phrase> sides = clause.split(token -> token.is("="));
    // In F(x, y) = x^2 - y = 0 the first side only names the second.
    Phrase first = sides.get(0);
    boolean named =
        sides.size() > 2 && Label.isFunctionHead(first) && Label.isNew(first.get(0), scope);
    return named ? sides.subList(1, sides.size()) : sides;
  }

  private List<Comparison> chain(Phrase clause) {
    if (clause.has(this::isElement)) {
      return interval(clause, clause.split(this::isElement));
    }
    List<Formula> sides = clause.split(Relations::compares).stream().map(this::bound).toList();
    List<Token> signs = clause.outer().mapToObj(clause::get).filter(Relations::compares).toList();
    if (signs.isEmpty()) {
      throw noInequality(clause);
    }
    List<Comparison> chain = new ArrayList<>();
    for (int i = 0; i < signs.size(); i++) {
      String sign = signs.get(i).text();
      int less = sign.startsWith("<") ? i : i + 1;
      int greater = sign.startsWith("<") ? i + 1 : i;
      chain.add(new Comparison(sides.get(less), sides.get(greater), sign.endsWith("=")));
    }
    return chain;
  }

  private List<Comparison> interval(Phrase clause, List<Phrase> sides) {
    Phrase set = sides.get(1);
    List<Phrase> ends = set.isBracketed() ? set.inside().split(Token::separates) : List.of();
    if (sides.size() > 2 || ends.size() != 2 || set.get(0).is("{")) {
      throw clause.error(set.get(0), "this is no interval. Write one as in u in (0, 1).");
    }
    Formula member = Parser.parse(sides.get(0), scope);
    return List.of(
        new Comparison(bound(ends.get(0)), member, set.get(0).is("[")),
        new Comparison(member, bound(ends.get(1)), set.get(set.size() - 1).is("]")));
  }

  private Formula bound(Phrase side) {
    boolean negative = side.get(0).is("-");
    Token last = side.get(side.size() - 1);
    if (side.size() == (negative || side.get(0).is("+") ? 2 : 1)
        && INFINITIES.contains(Names.folded(last.text()))
        && !scope.isOwn(last.text())) {
      Formula infinity = Formula.atom("inf", scope.graph().constant(Double.POSITIVE_INFINITY));
      return negative ? infinity.negated() : infinity;
    }
    return Parser.parse(side, scope);
  }

  private boolean isElement(Token token) {
    return token.is(Lexer.ELEMENT) || isWord(token, "in");
  }

  private boolean isWord(Token token, String word) {
    return token.isName() && Names.folded(token.text()).equals(word) && !scope.isOwn(token.text());
  }

  private static boolean compares(Token token) {
    return token.is("<") || token.is(">") || token.is("<=") || token.is(">=");
  }

  private static BadInputException noInequality(Phrase clause) {
    return clause.error(
        clause.get(clause.size()),
        "the formula ends too soon. Write an inequality, such as s > 0.");
  }
}
