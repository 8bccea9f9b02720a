package io.geodesica.formula;

import io.geodesica.BadInputException;
import io.geodesica.formula.Functions.Binding;
import io.geodesica.formula.Functions.Definition;
import io.geodesica.formula.Scope.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads what starts with a name: x, sin(x), Sin[x], sin^2 x, \sqrt[3]{x} or the user's f(x). */
record Calls(Parser parser, Phrase phrase, Cursor cursor, Scope scope) {
  private static final int HIGHEST_ORDER = 20;
  private static final int HIGHEST_POWER = 9;

  /** The name has been taken. */
  Formula named(Token name) {
    String text = name.text();
    Optional<Template> template = scope.template(text);
    Optional<Definition> function = Functions.find(text);
    Optional<Formula> value = scope.find(text);
    if (template.isPresent() && cursor.peek().opens() && !cursor.atDifferential()) {
      if (value.isPresent() && cursor.peek().spaced() && !cursor.atLoneBracket()) {
        throw productOrCall(value.get());
      }
      return expanded(name, template.get());
    }
    boolean called = function.isPresent() && cursor.peek().is("(") && !Names.isGreekLetter(text);
    if (value.isPresent() && !called) {
      refuseCall(value.get(), function.isPresent());
      return value.get();
    }
    Definition known = function.orElseThrow(() -> unknown(name));
    return cursor.peek().is("^") ? raised(name, known) : applied(name, known);
  }

  BadInputException unknown(Token name) {
    String quoted = Spelling.quoted(name.text());
    String folded = Names.folded(name.text());
    Optional<String> withheld = scope.whyWithheld(name.text());
    if (withheld.isPresent()) {
      return phrase.error(name, quoted + " " + withheld.get());
    }
    if (Functions.NOT_SMOOTH.contains(folded) && cursor.peek().opens()) {
      return phrase.error(
          name, folded + " is not smooth, and geodesics need derivatives. Use a smooth formula.");
    }
    boolean letter = folded.length() == 1 || Names.isGreekLetter(folded);
    if (cursor.peek().opens() && !cursor.peek().spaced() && !letter) {
      return phrase.error(
          name,
          quoted + " is not a function." + Spelling.suggestion(folded, Functions.ALL.keySet()));
    }
    return phrase.error(
        name, quoted + " is neither a coordinate nor a constant." + scope.suggestion(name.text()));
  }

  /** Brackets after a value make a product, unless they look like its argument or index. */
  private void refuseCall(Formula value, boolean alsoFunction) {
    Token bracket = cursor.peek();
    boolean subformula = !value.isConstant() && !value.expression().operands.isEmpty();
    if (bracket.opens()
        && !cursor.atDifferential()
        && (cursor.atLoneBracket() || (!bracket.spaced() && (subformula || alsoFunction)))) {
      throw productOrCall(value);
    }
  }

  private BadInputException productOrCall(Formula value) {
    Token bracket = cursor.peek();
    Formula content = parser.innerAtom();
    return phrase.error(
        bracket,
        ("this has two readings, the product %s and the value of '%s' at %s. Write * for the"
                + " product. A function is named as in f(x) = x^2, and called with no blank.")
            .formatted(
                Spelling.quoted(value.times(content).text()),
                value.text(),
                Spelling.quoted(content.text())));
  }

  private Formula expanded(Token name, Template template) {
    List<Formula> arguments = arguments(template.parameters().size() > 1);
    checkCount(name, template.name(), template.parameters().size(), arguments);
    Expression result =
        scope.graph().substituted(template.body(), template.parameters(), expressions(arguments));
    return Formula.call(template.name(), arguments, result);
  }

  /** Reads sin^2(x) as sin(x)^2. */
  private Formula raised(Token name, Definition function) {
    if (function.binding() == Binding.NONE) {
      throw needsBrackets(name, function);
    }
    Token sign = cursor.take();
    Formula exponent = cursor.skip("-") ? parser.innerAtom().negated() : parser.innerAtom();
    Formula value = applied(name, function);
    if (exponent.expression().is(-1) && Functions.ALL.containsKey("arc" + function.name())) {
      throw phrase.twoReadings(sign, "arc" + value.text(), "1/" + value.text());
    }
    if (!isWhole(exponent, 2, HIGHEST_POWER)) {
      throw phrase.error(sign, "put this power last, as in " + value.powerText(exponent) + ".");
    }
    return value.power(exponent);
  }

  private Formula applied(Token name, Definition function) {
    Token bracket = cursor.peek();
    if (!bracket.opens()) {
      return withoutBrackets(name, function);
    }
    if (name.text().equals("\\sqrt") && bracket.is("[")) {
      Formula degree = parser.innerAtom();
      return degree.expression().is(3)
          ? call("cbrt", parser.innerAtom())
          : parser.raised(name, parser.innerAtom(), Formula.whole(scope.graph(), 1).over(degree));
    }
    boolean mathematica = bracket.is("[") && phrase.isMathematica();
    boolean takesSecond = List.of("ln", "arctan", "digamma").contains(function.name());
    List<Formula> arguments = arguments(function.arity() > 1 || takesSecond);
    if (takesSecond && arguments.size() == 2) {
      return withSecond(name, function, arguments.get(0), arguments.get(1), mathematica);
    }
    if (function.name().equals("polygamma") && arguments.size() == 1) {
      return call("digamma", arguments.get(0));
    }
    checkCount(name, function.name(), function.arity(), arguments);
    return switch (function.name()) {
      case "pow" -> parser.raised(name, arguments.get(0), arguments.get(1));
      case "polygamma" -> polygamma(name, arguments.get(0), arguments.get(1));
      default -> call(function, arguments);
    };
  }

  /** MATLAB's psi(n, x), and Mathematica's Log[b, x] and ArcTan[x, y], whose order others swap. */
  private Formula withSecond(
      Token name, Definition function, Formula first, Formula second, boolean mathematica) {
    if (function.name().equals("digamma")) {
      return polygamma(name, first, second);
    }
    Formula theirs = ofPair(function, second, first);
    if (!mathematica) {
      throw phrase.twoReadings(name, ofPair(function, first, second).text(), theirs.text());
    }
    return theirs;
  }

  private static Formula ofPair(Definition function, Formula first, Formula second) {
    return function.name().equals("ln")
        ? call("ln", first).over(call("ln", second))
        : call("atan2", first, second);
  }

  private Formula polygamma(Token name, Formula order, Formula x) {
    if (!isWhole(order, 0, HIGHEST_ORDER)) {
      throw phrase.error(
          name,
          "the order of polygamma is a whole number from 0 to %s. Put it first: polygamma(1, x)."
              .formatted(HIGHEST_ORDER));
    }
    return call("polygamma", order, x);
  }

  /** Reads r sin θ cos φ and cos 2πt, but not sin x/2, sin x^2 or sin x y. */
  private Formula withoutBrackets(Token name, Definition function) {
    if (function.binding() == Binding.NONE || !cursor.peek().startsOperand()) {
      throw needsBrackets(name, function);
    }
    Formula argument = parser.innerAtom();
    boolean multiples = function.binding() == Binding.MULTIPLE;
    while (multiples && argument.isConstant() && continuesMultiple()) {
      argument = argument.times(parser.innerAtom());
    }
    Formula value = call(function, List.of(argument));
    Token next = cursor.peek();
    if (cursor.skip("^")) {
      Formula exponent = parser.signed();
      String inside = function.name() + "(" + argument.powerText(exponent) + ")";
      throw phrase.twoReadings(next, inside, value.powerText(exponent));
    }
    if (next.is("/") && !cursor.atFunction(1)) {
      cursor.take();
      Formula divisor = parser.signed();
      Formula inside = call(function, List.of(argument.over(divisor)));
      throw phrase.twoReadings(next, inside.text(), value.over(divisor).text());
    }
    boolean starred = next.is("*") && multiples && argument.isConstant() && !cursor.atFunction(1);
    if (starred || (cursor.atFactor() && !cursor.atFunction(0) && !cursor.atDifferential())) {
      cursor.skip("*");
      Formula factor = parser.signed();
      Formula inside = call(function, List.of(argument.times(factor)));
      throw phrase.twoReadings(next, inside.text(), value.times(factor).text());
    }
    return value;
  }

  /** A blank after a named constant may end the argument, as in sin α r. */
  private boolean continuesMultiple() {
    Token last = cursor.peek(-1);
    return cursor.peek().isName()
        && !cursor.atFunction(0)
        && !cursor.atDifferential()
        && (!cursor.peek().spaced() || !scope.isOwn(last.text()));
  }

  private List<Formula> arguments(boolean several) {
    Token opener = cursor.take();
    List<Formula> arguments = new ArrayList<>();
    do {
      arguments.add(parser.sum());
    } while (several && cursor.skip(","));
    cursor.close(opener);
    return arguments;
  }

  private void checkCount(Token name, String function, int arity, List<Formula> arguments) {
    if (arguments.size() != arity) {
      throw phrase.error(
          name,
          "%s takes %s arguments, but has %s. Put commas between them, and a point in 0.5."
              .formatted(function, arity == 2 ? "two" : arity, arguments.size()));
    }
  }

  private BadInputException needsBrackets(Token name, Definition function) {
    return Names.isGreekLetter(name.text()) && !cursor.peek().is("^")
        ? unknown(name)
        : phrase.error(
            name,
            "%s is a function. Put its argument in brackets straight after it: %s(x)."
                .formatted(Spelling.quoted(name.text()), function.name()));
  }

  private static boolean isWhole(Formula formula, int least, int most) {
    double value = formula.expression().value;
    return formula.isConstant() && value == Math.rint(value) && least <= value && value <= most;
  }

  private static Formula call(String function, Formula... arguments) {
    return call(Functions.named(function), List.of(arguments));
  }

  private static Formula call(Definition function, List<Formula> arguments) {
    return Formula.call(function.name(), arguments, function.call().apply(expressions(arguments)));
  }

  private static List<Expression> expressions(List<Formula> formulas) {
    return formulas.stream().map(Formula::expression).toList();
  }
}
